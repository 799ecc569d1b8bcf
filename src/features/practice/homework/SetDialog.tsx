import { ArrowLeft, Download } from 'lucide-react';
import { useMemo, useState, type FormEvent } from 'react';
import { deepEqual } from '../../../core/deepEqual';
import { plural } from '../../../core/format';
import { markSet, type MarkRow, type Submission } from '../../../core/homework/marking';
import { LEVEL_TEXTS } from '../../../core/practice/levels';
import { QUIZ_KINDS } from '../../../core/practice/quiz/kinds';
import type { Gradebook } from '../../../io/homework/forms';
import { submissionsInFile, submissionsInText } from '../../../io/homework/submissions';
import { Button } from '../../../ui/Button';
import { Dialog } from '../../../ui/Dialog';
import { Hint, Note } from '../../../ui/Note';
import { TextBox } from '../../../ui/TextBox';
import { downloadMarks } from './downloads';
import { DropTarget, FileButton } from './FileButton';
import { HandOut, type Printout } from './HandOut';
import { MarksTable } from './MarksTable';
import { addSubmissions, saveItem } from '../../../state/savedHomework';
import { SetPrintout } from './SetPrintout';
import { closeHomework, openHomework } from './shown';
import { UnsavedNote } from './UnsavedNote';

function tally(rows: readonly MarkRow[]): string {
  const statuses = rows.map(({ status }) => status);
  return [...new Set(statuses)]
    .map((status) => `${statuses.filter((other) => other === status).length} ${status}`)
    .join(', ');
}

/** What needs a look comes first, and the students who have handed in nothing last. */
const urgency = ({ status, note }: MarkRow) => (note ? 0 : status === 'marked' ? 1 : 2);

function PasteForm({ onSubmissions }: { onSubmissions: (submissions: Submission[]) => void }) {
  const [text, setText] = useState('');
  const [hasNone, setHasNone] = useState(false);
  async function submit(event: FormEvent) {
    event.preventDefault();
    const submissions = await submissionsInText(text);
    setHasNone(submissions.length === 0);
    if (submissions.length > 0) setText('');
    onSubmissions(submissions);
  }
  return (
    <>
      <form className="grid min-w-0 grow basis-80 grid-cols-[1fr_auto] items-end gap-2" onSubmit={submit}>
        <TextBox
          label="Drop the hand-ins here, or paste their links"
          rows={2}
          value={text}
          onChange={setText}
        />
        <Button type="submit" disabled={!text.trim()}>
          Mark the links
        </Button>
      </form>
      {hasNone && (
        <div className="order-last w-full">
          <Note isProblem>This text holds no hand-in. A student’s link has “#hand-in=” in it.</Note>
        </div>
      )}
    </>
  );
}

export function SetDialog({ gradebook }: { gradebook: Gradebook }) {
  const { set, submissions } = gradebook;
  const [printout, setPrintout] = useState<Printout>();
  const [removed, setRemoved] = useState<Submission>();
  const rows = useMemo(() => markSet(set, submissions), [set, submissions]);
  if (printout)
    return <SetPrintout set={set} isKey={printout === 'key'} onClose={() => setPrintout(undefined)} />;

  function add(added: Submission[]): void {
    addSubmissions(gradebook, added);
    setRemoved(undefined);
  }
  const addFiles = async (files: File[]) => add((await Promise.all(files.map(submissionsInFile))).flat());
  function remove({ submission }: MarkRow): void {
    saveItem({
      form: 'set',
      content: { set, submissions: submissions.filter((other) => !deepEqual(other, submission)) },
    });
    setRemoved(submission);
  }

  const actions = (
    <>
      <Button look="quiet" icon={ArrowLeft} className="mr-auto" onClick={openHomework}>
        All homework
      </Button>
      {removed && <Button onClick={() => add([removed])}>Undo taking out</Button>}
      <Button
        look="primary"
        icon={Download}
        disabled={submissions.length === 0}
        onClick={() => downloadMarks(set, rows)}
      >
        Marks (CSV)
      </Button>
    </>
  );
  return (
    <DropTarget onFiles={addFiles}>
      <Dialog title={set.title} size="large" actions={actions} onClose={closeHomework}>
        <Hint>
          {QUIZ_KINDS[set.kind].name}, {LEVEL_TEXTS[set.level].name}: {plural(set.variants.length, 'variant')}
          .
          {set.keyCount < set.variants.length &&
            ` They all differ, but have only ${set.keyCount} different sets of answers. Another level may have more.`}
        </Hint>
        <UnsavedNote>Press “Save the set” now, or a reload will lose it.</UnsavedNote>
        <HandOut gradebook={gradebook} onPrint={setPrintout} />
        <section className="flex flex-col gap-2.5 border-t border-line pt-4 text-sm">
          <div className="flex flex-wrap items-baseline gap-x-3">
            <h3 className="font-semibold">Marks</h3>
            <p role="status" data-testid="tally" className="text-muted">
              {submissions.length > 0 ? tally(rows) : 'Nothing is handed in yet.'}
            </p>
          </div>
          <div className="flex flex-wrap items-end gap-2">
            <PasteForm onSubmissions={add} />
            <FileButton multiple onFiles={addFiles}>
              Choose hand-ins
            </FileButton>
          </div>
          {submissions.length > 0 && (
            <MarksTable set={set} rows={rows.toSorted((a, b) => urgency(a) - urgency(b))} onRemove={remove} />
          )}
        </section>
      </Dialog>
    </DropTarget>
  );
}
