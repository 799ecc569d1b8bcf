import { ClipboardPaste, Grid3x3 } from 'lucide-react';
import { useEffect, useMemo, useState } from 'react';
import { reviewWorking } from '../../../core/practice/ownWorking';
import { Button } from '../../../ui/Button';
import { Note } from '../../../ui/Note';
import { Stage } from '../../../widgets/Stage';
import { Workspace } from '../../../widgets/Workspace';
import { usePractice } from '../attempt';
import { canEnter, EnterDialog } from './EnterDialog';
import type { OwnCheck } from './ownCheck';
import { ownFigure } from './ownFigure';
import { PasteDialog } from './PasteDialog';
import { useOwnSteps } from './useOwnSteps';
import { WorkingForm, type Checked } from './WorkingForm';

/** A table pasted on the page is a matrix to practise on. Elsewhere in the app it would be opened as a plant. */
function usePastedMatrix(onPaste: (text: string) => void): void {
  useEffect(() => {
    function take(event: ClipboardEvent) {
      const text = event.clipboardData?.getData('text/plain');
      if (!text || (event.target as Element).closest?.('input, textarea, dialog')) return;
      event.stopImmediatePropagation();
      onPaste(text);
    }
    addEventListener('paste', take, true);
    return () => removeEventListener('paste', take, true);
  }, [onPaste]);
}

export function OwnWorking(own: OwnCheck) {
  const { plant, weights, method, matrix } = own;
  const { steps, note } = useOwnSteps(own);
  const [last, setLast] = useState<Checked>();
  const isCurrent = last?.own.plant === plant && last.own.weights === weights && last.own.method === method;
  const checked = isCurrent ? last : undefined;
  const figure = useMemo(() => ownFigure(plant, checked?.steps ?? [], checked?.review), [plant, checked]);
  const [draft, setDraft] = useState<string>();
  const [isEntering, setEntering] = useState(false);
  usePastedMatrix(setDraft);

  function check() {
    // Enter may have just rewritten an entry.
    const now = usePractice.getState().own!;
    setLast({ own: now, steps, review: reviewWorking(plant, method, now.answers, steps) });
  }

  const editable = matrix && canEnter(plant) ? plant : undefined;
  const views = (
    <>
      <Button
        look={matrix ? 'plain' : 'primary'}
        icon={Grid3x3}
        aria-haspopup="dialog"
        onClick={() => setEntering(true)}
      >
        {editable ? 'Edit the matrix' : 'Enter a matrix'}
      </Button>
      <Button icon={ClipboardPaste} aria-haspopup="dialog" onClick={() => setDraft('')}>
        Paste a matrix
      </Button>
      {!matrix && Object.keys(own.answers).length === 0 && (
        <Note>Start with the matrix on your sheet. Until then, this is the plant that was open.</Note>
      )}
    </>
  );
  return (
    <Workspace
      hidesAnswer
      views={views}
      panel={<WorkingForm {...{ own, steps, note, checked, figure }} onCheck={check} />}
    >
      <Stage figure={figure} />
      {isEntering && <EnterDialog given={editable} onClose={() => setEntering(false)} />}
      {draft !== undefined && <PasteDialog text={draft} onClose={() => setDraft(undefined)} />}
    </Workspace>
  );
}
