import type { ComponentProps, KeyboardEvent } from 'react';
import { INPUT_CLASS } from '../../../ui/Field';
import { proceed, setAnswer } from '../answering';
import { takesFocus } from './step';

interface EntryProps extends ComponentProps<'input'> {
  answer: readonly string[];
  place: number;
  faulty: readonly number[];
}

/** Enter goes on to the next entry that needs work, and after the last one checks them all. */
function onKeyDown(event: KeyboardEvent<HTMLInputElement>) {
  if (event.key !== 'Enter') return;
  event.preventDefault();
  const entries = [...event.currentTarget.closest('[role=group]')!.querySelectorAll('input')];
  const next = entries
    .slice(entries.indexOf(event.currentTarget) + 1)
    .find((entry) => entry.value === '' || entry.ariaInvalid === 'true');
  if (next) next.focus();
  else proceed();
}

/** One typed number among those of a `group`. It is read only when the answer is checked. */
export function Entry({ answer, place, faulty, className = '', ...rest }: EntryProps) {
  return (
    <input
      autoFocus={place === 0 && takesFocus()}
      autoComplete="off"
      inputMode="decimal"
      enterKeyHint="next"
      maxLength={12}
      value={answer[place]}
      aria-invalid={faulty.includes(place)}
      onFocus={({ target }) => target.readOnly || target.select()}
      onChange={({ target }) => setAnswer(answer.with(place, target.value))}
      onKeyDown={onKeyDown}
      className={`${INPUT_CLASS} px-0! text-center font-semibold tabular-nums select-text read-only:border-good aria-invalid:border-2 aria-invalid:border-dashed aria-invalid:bg-bad-tint aria-invalid:ring-0! ${className}`}
      {...rest}
    />
  );
}
