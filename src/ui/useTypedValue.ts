import { useState, type ChangeEvent, type ClipboardEvent, type KeyboardEvent } from 'react';
import type { Typed } from '../core/typedNumber';
import { holdsSeveralCells, isComposing } from './keys';

export interface TextCodec<Value> {
  read: (text: string) => Typed<Value>;
  write: (value: Value) => string;
  /** A text that more typing can make right is not marked as wrong before it is committed. */
  isUnfinished?: (text: string) => boolean;
}

export interface TypedValueOptions<Value> {
  value: Value;
  /**
   * Called with each valid entry as it is typed. Pass `gesture` to `editDocument`, so that the entry is one undo step.
   * On Escape or an invalid text the gesture is aborted, and the old value is given back with it.
   */
  onChange: (value: Value, gesture: AbortSignal) => void;
  /** Enter was pressed on a valid text, or the field was left with one. */
  onCommit?: (note: string | undefined) => void;
  /** If false, `onChange` waits for the commit. For a change with effects that giving the old value back does not undo. */
  previews?: boolean;
}

interface Draft<Value> {
  readonly text: string;
  readonly result: Typed<Value>;
  readonly original: Value;
  /** The value that the owner holds because of this draft. */
  readonly applied: Value;
  readonly gesture: AbortController;
  readonly isSubmitted?: boolean;
}

const SEVERAL_CELLS = 'Several cells were pasted, but this field takes one.';

/** The behaviour of an input that edits a value as a spreadsheet does: Enter or leaving commits, and Escape cancels. */
export function useTypedValue<Value>(
  { read, write, isUnfinished }: TextCodec<Value>,
  { value, onChange, onCommit, previews = true }: TypedValueOptions<Value>,
) {
  const [lastDraft, setDraft] = useState<Draft<Value>>();
  const [committed, setCommitted] = useState<{ value: Value; note?: string }>();
  // A change from elsewhere, such as undo, replaces what was typed.
  const isCurrent = (other: Value) => write(other) === write(value);
  const draft = lastDraft && isCurrent(lastDraft.applied) ? lastDraft : undefined;

  function rollBack({ gesture, original, applied }: Draft<Value>) {
    gesture.abort();
    if (applied !== original) onChange(original, gesture.signal);
  }

  function type(text: string, result = read(text)) {
    const original = draft ? draft.original : value;
    const applied = previews && 'value' in result ? result.value : original;
    if (draft && applied === original) rollBack(draft);
    const gesture = draft && !draft.gesture.signal.aborted ? draft.gesture : new AbortController();
    setDraft({ text, result, original, applied, gesture });
    setCommitted(undefined);
    if (applied !== original) onChange(applied, gesture.signal);
  }

  /** Says whether the text was valid. */
  function commit(): boolean {
    if (!draft) {
      setDraft(undefined);
      return true;
    }
    const { result, applied, gesture } = draft;
    if ('fault' in result) {
      setDraft({ ...draft, isSubmitted: true });
      return false;
    }
    setDraft(undefined);
    setCommitted(result);
    if (result.value !== applied) onChange(result.value, gesture.signal);
    onCommit?.(result.note);
    return true;
  }

  const result = draft ? draft.result : committed && isCurrent(committed.value) ? committed : undefined;
  const isPending = draft && !draft.isSubmitted && isUnfinished?.(draft.text);
  const fault = result && 'fault' in result && !isPending ? result.fault : undefined;
  const inputProps = {
    value: draft?.text ?? write(value),
    'aria-invalid': fault !== undefined,
    'data-pristine': !draft,
    'data-readable': !draft || 'value' in draft.result,
    onChange: (event: ChangeEvent<HTMLInputElement>) => type(event.target.value),
    onBlur: () => void commit(),
    // A prevented key neither submits the form nor closes the dialog around the field.
    onKeyDown(event: KeyboardEvent) {
      if (isComposing(event.nativeEvent)) return;
      if (event.key === 'Enter' && !commit()) event.preventDefault();
      if (event.key !== 'Escape' || !draft) return;
      event.preventDefault();
      setDraft(undefined);
      rollBack(draft);
    },
    onPaste(event: ClipboardEvent) {
      if (!holdsSeveralCells(event.clipboardData.getData('text/plain'))) return;
      event.preventDefault();
      const original = draft ? draft.original : value;
      type(write(original), { fault: SEVERAL_CELLS });
      setDraft((now) => now && { ...now, isSubmitted: true });
    },
  };
  return { inputProps, fault, note: result && 'value' in result ? result.note : undefined };
}
