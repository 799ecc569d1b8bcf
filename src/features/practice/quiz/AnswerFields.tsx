import { Delete } from 'lucide-react';
import { capitalise } from '../../../core/format';
import type { BlankItems, BlankNumbers, BlankQuestion } from '../../../core/homework/assignment';
import type { Answer } from '../../../core/practice/quiz/quiz';
import { readGroups, writeGroups } from '../../../core/practice/quiz/typedNames';
import { Button, IconButton } from '../../../ui/Button';
import { INPUT_CLASS } from '../../../ui/Field';
import { isComposing } from '../../../ui/keys';
import { Table } from '../../../ui/Table';
import { Entry } from '../steps/Entry';

export interface AnswerFieldsProps {
  question: BlankQuestion;
  answer: Answer;
  onChange: (answer: Answer) => void;
  /** Enter was pressed in the last field that needs work. */
  onDone?: () => void;
  faulty?: readonly number[];
  readOnly?: boolean;
  autoFocus?: boolean;
  /** For a side panel: labels stand above their fields, and on a wide screen names are only typed. */
  isCompact?: boolean;
}

/** More names than this are quicker typed than found. */
const MAX_NAME_BUTTONS = 30;

function NumberFields({ form, ...props }: AnswerFieldsProps & { form: BlankNumbers }) {
  const { answer, onChange, onDone, faulty = [], readOnly, autoFocus, isCompact } = props;
  const { entries, grid } = form;
  const field = (place: number, className: string) => (
    <Entry
      {...{ answer, place, faulty, onDone, readOnly }}
      onAnswer={onChange}
      autoFocus={autoFocus && place === 0}
      aria-label={entries[place]!.label}
      className={`presenting:text-xl ${className}`}
    />
  );
  if (grid && !isCompact) {
    const fieldAt = (row: number, column: number) => {
      const place = entries.findIndex(({ at }) => at![0] === row && at![1] === column);
      return place < 0 ? (
        <span className="text-muted">–</span>
      ) : (
        field(place, 'w-12 wide:w-14 presenting:w-18')
      );
    };
    return (
      <div className="max-w-full overflow-x-auto p-0.5">
        <Table
          className="text-center"
          columns={[grid.corner, ...grid.columns]}
          rows={grid.rows.map((heading, row) => [
            heading,
            ...grid.columns.map((_, column) => fieldAt(row, column)),
          ])}
          look={{ head: 'text-muted', cell: (column) => (column === 0 ? 'pr-1.5 text-right' : 'p-0.5') }}
        />
      </div>
    );
  }
  // One field a line would push the matrix that they are about off a phone's screen.
  if (isCompact || entries.every(({ label, unit }) => !unit && /^(Machine|Part) \S{1,3}$/.test(label)))
    return (
      <div className="grid w-full grid-cols-[repeat(auto-fit,minmax(4.2rem,1fr))] max-w-xl items-end gap-1.5">
        {entries.map(({ label }, place) => (
          <label key={label} className="text-center text-xs wrap-anywhere">
            <span className="text-muted">{label.replace(/^(Machine|Part|Similarity of) /, '')}</span>
            {field(place, 'w-full')}
          </label>
        ))}
      </div>
    );
  return (
    <div className="flex flex-wrap justify-center gap-x-5 gap-y-1.5 max-sm:flex-col">
      {entries.map(({ label, unit }, place) => (
        <label key={label} className="flex items-center justify-end gap-1.5">
          {label}
          {field(place, 'w-20 presenting:w-28')}
          {unit && <span className="text-muted">{unit}</span>}
        </label>
      ))}
    </div>
  );
}

/** Names are typed, or tapped where a keyboard would cover the question. */
function NamesField({ form, ...props }: AnswerFieldsProps & { form: BlankItems }) {
  const { question, answer, onChange, onDone, faulty = [], readOnly, autoFocus, isCompact } = props;
  const { type, noun, items } = form;
  const text = answer[0]!;
  const read = readGroups(text, items, noun);
  const groups = 'value' in read ? read.value : [];
  const startsGroup = /(^|\|)\s*$/.test(text);
  const hasButtons = !readOnly && items.length <= MAX_NAME_BUTTONS;
  const buttonsClass = isCompact ? 'wide:hidden' : '';

  function takeBack() {
    if (!('value' in read)) return onChange([text.replace(/\S+\s*$/, '')]);
    const kept = startsGroup || groups.length === 0 ? groups : groups.with(-1, groups.at(-1)!.slice(0, -1));
    onChange([writeGroups(kept, items)]);
  }

  return (
    <div className="flex w-full max-w-xl flex-col gap-1.5">
      <div className="flex items-center gap-1">
        <input
          aria-label={question.name}
          aria-invalid={faulty.length > 0}
          placeholder={
            type === 'order' ? `${capitalise(noun)}s in order` : `${capitalise(noun)}s, with | between groups`
          }
          {...{ readOnly, autoFocus }}
          autoComplete="off"
          autoCapitalize="off"
          spellCheck={false}
          value={text}
          onChange={({ target }) => onChange([target.value])}
          onKeyDown={(event) => {
            if (event.key !== 'Enter' || isComposing(event.nativeEvent)) return;
            event.preventDefault();
            onDone?.();
          }}
          className={`${INPUT_CLASS} w-full text-center font-semibold select-text placeholder:font-normal read-only:border-good presenting:h-10 presenting:text-xl`}
        />
        {hasButtons && (
          <IconButton icon={Delete} label="Take the last back" className={buttonsClass} onClick={takeBack} />
        )}
      </div>
      {hasButtons && (
        <div className={`flex flex-wrap justify-center gap-1 ${buttonsClass}`}>
          {items.map((name, item) => {
            const isPlaced = groups.some((group) => group.includes(item));
            return (
              <Button
                key={item}
                aria-label={`Add ${noun} ${name}`}
                aria-disabled={isPlaced}
                className="min-w-9 touch-manipulation aria-disabled:cursor-default aria-disabled:opacity-40"
                onClick={() => isPlaced || onChange([`${text}${startsGroup ? '' : ', '}${name}`])}
              >
                {name}
              </Button>
            );
          })}
          {type === 'partition' && (
            <Button onClick={() => startsGroup || onChange([`${text} | `])}>Next group</Button>
          )}
        </div>
      )}
    </div>
  );
}

/** The fields of one question. It keeps no state, and judges nothing. */
export function AnswerFields(props: AnswerFieldsProps) {
  const { form, name } = props.question;
  return (
    <div role="group" aria-label={name} className="flex w-full justify-center text-sm presenting:text-xl">
      {form.type === 'numbers' ? (
        <NumberFields {...props} form={form} />
      ) : (
        <NamesField {...props} form={form} />
      )}
    </div>
  );
}
