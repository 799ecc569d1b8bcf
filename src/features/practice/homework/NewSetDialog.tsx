import { useEffect, useMemo, useRef, useState } from 'react';
import { range } from '../../../core/arrays';
import { listOf, messageOf, plural } from '../../../core/format';
import { MAX_VARIANTS } from '../../../core/homework/homework';
import { LEVEL_TEXTS, LEVELS, type ExerciseId, type Level } from '../../../core/practice/levels';
import { KINDS, QUIZ_KINDS, type Kind } from '../../../core/practice/quiz/kinds';
import { classListText, readClassList, type ClassList } from '../../../io/homework/classList';
import { Button } from '../../../ui/Button';
import { Dialog } from '../../../ui/Dialog';
import { NumberField } from '../../../ui/Field';
import { Hint, Note } from '../../../ui/Note';
import { Progress } from '../../../ui/Progress';
import { Segmented } from '../../../ui/Segmented';
import { Select } from '../../../ui/Select';
import { TextBox } from '../../../ui/TextBox';
import { usePractice } from '../attempt';
import { createSet } from './createSet';
import { DropTarget, FileButton } from './FileButton';
import { addSubmissions } from '../../../state/savedHomework';
import { closeHomework, showHomework } from './shown';

const KIND_CHOICES = KINDS.map((value) => ({ value, label: QUIZ_KINDS[value].name }));
const LEVEL_CHOICES = LEVELS.map((value) => ({ value, label: LEVEL_TEXTS[value].name }));
const COUNT_RULE = { min: 1, max: MAX_VARIANTS, whole: true };

function describe({ students }: ClassList): string {
  const names = students.map(({ student }) => student);
  const twice = [...new Set(names.filter((name, index) => names.indexOf(name) < index))];
  const warning =
    twice.length > 0 ? ` More than once: ${listOf(twice, 4)}. Each line gets its own variant.` : '';
  return `${plural(names.length, 'student')}: ${listOf(
    names.map((name) => `“${name}”`),
    3,
  )}.${warning}`;
}

export function NewSetDialog() {
  const [title, setTitle] = useState('');
  const practised: Partial<ExerciseId> = usePractice.getState().attempt?.exercise ?? {};
  const [kind, setKind] = useState<Kind>(practised.kind ?? 'roc');
  const [level, setLevel] = useState<Level>(practised.level ?? 1);
  const [listText, setListText] = useState('');
  const [count, setCount] = useState(30);
  const [progress, setProgress] = useState<number>();
  const [fault, setFault] = useState<string>();
  const drawing = useRef<AbortController>(undefined);
  const form = useRef<HTMLDivElement>(null);
  useEffect(() => () => drawing.current?.abort(), []);
  const list = useMemo(() => readClassList(listText), [listText]);
  const students =
    list.students.length > 0 ? list.students : range(count).map(() => ({ student: '', details: [] }));
  const isTooLong = students.length > MAX_VARIANTS;

  async function takeList([file]: File[]) {
    try {
      if (file) setListText(classListText(new Uint8Array(await file.arrayBuffer())));
      setFault(undefined);
    } catch (error) {
      setFault(messageOf(error));
    }
  }

  async function make() {
    if (form.current!.querySelector('[aria-invalid=true]')) return;
    const { signal } = (drawing.current = new AbortController());
    const fields = {
      title: title.trim() || QUIZ_KINDS[kind].name,
      kind,
      level,
      detailHeadings: list.detailHeadings,
    };
    setFault(undefined);
    try {
      const set = await createSet(fields, students, signal, setProgress);
      addSubmissions({ set }, []);
      showHomework(set.id);
      // The set is the only way to the marks, so the browser is asked not to clear it.
      navigator.storage?.persist?.().catch(() => {});
    } catch (error) {
      if (!signal.aborted) setFault(messageOf(error));
      setProgress(undefined);
    }
  }

  const actions =
    progress === undefined ? (
      <Button look="primary" disabled={isTooLong} onClick={make}>
        Make {plural(students.length, 'variant')}
      </Button>
    ) : (
      <div className="grow">
        <Progress label="Drawing variants" fraction={progress} onStop={() => drawing.current!.abort()} />
      </div>
    );
  return (
    <DropTarget onFiles={takeList}>
      <Dialog title="Set homework" actions={actions} onClose={closeHomework}>
        <TextBox label="Title" placeholder={QUIZ_KINDS[kind].name} value={title} onChange={setTitle} />
        <div className="flex flex-col gap-2">
          <Select label="Exercise" choices={KIND_CHOICES} value={kind} onChange={setKind} />
          <Segmented label="Level" choices={LEVEL_CHOICES} value={level} onChange={setLevel} />
          <Hint>{QUIZ_KINDS[kind].levels[level]}</Hint>
        </div>
        <div ref={form} className="flex flex-col gap-2">
          <TextBox
            label="Class list"
            placeholder="One student a line, or columns from a spreadsheet"
            rows={5}
            value={listText}
            onChange={setListText}
          />
          <div className="flex flex-wrap items-start justify-between gap-2">
            <FileButton onFiles={takeList}>Choose a file</FileButton>
            {list.students.length === 0 && (
              <NumberField
                label="Or a number of students"
                rule={COUNT_RULE}
                value={count}
                onChange={setCount}
              />
            )}
          </div>
          {isTooLong ? (
            <Note isProblem>
              The list has {plural(students.length, 'student')}, and a set takes up to {MAX_VARIANTS}. Divide
              the class.
            </Note>
          ) : (
            list.students.length > 0 && <Hint>{describe(list)}</Hint>
          )}
        </div>
        {fault && <Note isProblem>{fault}</Note>}
      </Dialog>
    </DropTarget>
  );
}
