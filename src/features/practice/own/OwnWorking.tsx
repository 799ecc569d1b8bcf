import { ClipboardPaste } from 'lucide-react';
import { useEffect, useMemo, useState } from 'react';
import { rowAxisOf } from '../../../core/model/plant';
import {
  OWN_METHOD_NAMES,
  OWN_METHODS,
  ownStepsOf,
  reviewWorking,
  type Answers,
  type OwnMethod,
} from '../../../core/practice/ownWorking';
import { Button } from '../../../ui/Button';
import { Select } from '../../../ui/Select';
import { Stage } from '../../../widgets/Stage';
import { Workspace } from '../../../widgets/Workspace';
import { usePractice } from '../attempt';
import { openOwnCheck } from '../opening';
import { saveOwnCheck, type OwnCheck } from './ownCheck';
import { ownFigure } from './ownFigure';
import { PasteDialog } from './PasteDialog';
import { RowsChoice } from './RowsChoice';
import { WorkingForm, type Checked } from './WorkingForm';

const METHOD_CHOICES = OWN_METHODS.map((value) => ({ value, label: OWN_METHOD_NAMES[value] }));

function changeOwn(change: { answers?: Answers; method?: OwnMethod }): void {
  const own = { ...usePractice.getState().own!, ...change };
  usePractice.setState({ own: { ...own, isUnsaved: !saveOwnCheck(own) } });
}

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
  const { plant, method, pasted, rowAxis } = own;
  const steps = useMemo(() => ownStepsOf(plant, method), [plant, method]);
  const [last, setLast] = useState<Checked & { steps: unknown }>();
  const checked = last?.steps === steps ? last : undefined;
  const review = checked?.review;
  const figure = useMemo(() => ownFigure(plant, steps, review), [plant, steps, review]);
  const [draft, setDraft] = useState<string>();
  usePastedMatrix(setDraft);

  function check() {
    // Enter may have just rewritten an entry.
    const { answers } = usePractice.getState().own!;
    setLast({ steps, answers, review: reviewWorking(plant, method, answers) });
  }

  const views = (
    <>
      <Button icon={ClipboardPaste} aria-haspopup="dialog" onClick={() => setDraft(pasted ?? '')}>
        Paste a matrix
      </Button>
      {pasted !== undefined && (
        <Button look="quiet" onClick={() => openOwnCheck({ pasted: undefined, rowAxis: undefined })}>
          Use my plant
        </Button>
      )}
      <RowsChoice value={rowAxisOf(plant)} onChange={(axis) => openOwnCheck({ rowAxis: axis })} />
      <Select
        label="Method"
        choices={METHOD_CHOICES}
        value={method}
        onChange={(next) => changeOwn({ method: next })}
      />
    </>
  );
  return (
    <Workspace
      hidesAnswer
      views={views}
      panel={<WorkingForm {...{ own, steps, checked }} onChange={changeOwn} onCheck={check} />}
    >
      <Stage figure={figure} />
      {draft !== undefined && (
        <PasteDialog
          text={draft}
          rowAxis={draft === pasted ? rowAxis : undefined}
          onClose={() => setDraft(undefined)}
        />
      )}
    </Workspace>
  );
}
