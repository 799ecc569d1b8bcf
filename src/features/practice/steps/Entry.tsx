import { useRef, type ClipboardEvent, type ComponentProps, type KeyboardEvent } from 'react';
import { parseRange } from '../../../core/clipboardRange';
import { readTypedNumber, writeNumber } from '../../../core/typedNumber';
import { INPUT_CLASS } from '../../../ui/Field';
import { holdsSeveralCells, isComposing } from '../../../ui/keys';
import { DECIMAL_MARK } from '../../../ui/locale';
import { takesFocus } from './step';

const MAX_LENGTH = 24;

interface EntryProps extends ComponentProps<'input'> {
  answer: readonly string[];
  place: number;
  faulty: readonly number[];
  onAnswer: (answer: readonly string[]) => void;
  /** Enter was pressed in the last entry that needs work. */
  onDone?: () => void;
}

/** Rewrites a spelling with two meanings, such as 1.024, so that the student sees how it will be checked. */
function disambiguate(text: string, whole: boolean): string {
  const typed = readTypedNumber(text, '', { min: 0, max: Infinity, whole }, DECIMAL_MARK);
  return 'value' in typed && typed.note ? writeNumber(typed.value, '.') : text;
}

/** Goes on to the next entry that needs work, and after the last one checks them all. */
function goOn(input: HTMLInputElement, onDone?: () => void): void {
  const entries = [...input.closest('[role=group]')!.querySelectorAll('input')];
  const next = entries
    .slice(entries.indexOf(input) + 1)
    .find((entry) => entry.value === '' || entry.ariaInvalid === 'true');
  if (next) next.focus();
  else onDone?.();
}

/** One typed number among those of a `group`. It is judged only when the answer is checked. */
export function Entry({
  answer,
  place,
  faulty,
  onAnswer,
  onDone,
  className = '',
  onBlur,
  ...rest
}: EntryProps) {
  /** The text before the present typing began. */
  const original = useRef<string>(undefined);
  const isWhole = rest.inputMode === 'numeric';

  function finish(text: string) {
    if (original.current !== undefined && text !== answer[place]) onAnswer(answer.with(place, text));
    original.current = undefined;
  }
  const commit = () => finish(disambiguate(answer[place]!, isWhole));

  function onKeyDown(event: KeyboardEvent<HTMLInputElement>) {
    if (isComposing(event.nativeEvent)) return;
    if (event.key === 'Escape' && original.current !== undefined) finish(original.current);
    if (event.key !== 'Enter') return;
    event.preventDefault();
    commit();
    goOn(event.currentTarget, onDone);
  }

  function onPaste(event: ClipboardEvent) {
    const text = event.clipboardData.getData('text/plain');
    if (rest.readOnly || !holdsSeveralCells(text)) return;
    event.preventDefault();
    original.current = undefined;
    const cells = parseRange(text).flatMap((row) => row.map((cell) => disambiguate(cell, isWhole)));
    onAnswer(answer.map((entry, at) => cells[at - place] ?? entry));
  }

  return (
    <input
      autoFocus={place === 0 && takesFocus()}
      autoComplete="off"
      inputMode="decimal"
      enterKeyHint="next"
      maxLength={MAX_LENGTH}
      value={answer[place]}
      aria-invalid={faulty.includes(place)}
      onFocus={({ target }) => target.readOnly || target.select()}
      onChange={({ target }) => {
        original.current ??= answer[place];
        onAnswer(answer.with(place, target.value));
      }}
      onBlur={(event) => {
        commit();
        onBlur?.(event);
      }}
      onKeyDown={onKeyDown}
      onPaste={onPaste}
      className={`${INPUT_CLASS} px-0! text-center font-semibold tabular-nums select-text read-only:border-good aria-invalid:border-2 aria-invalid:border-dashed aria-invalid:bg-bad-tint aria-invalid:ring-0! ${className}`}
      {...rest}
    />
  );
}
