import { useLayoutEffect, useRef, useState, type ChangeEvent, type KeyboardEvent } from 'react';
import { Button } from '../Button';
import { isComposing } from '../keys';
import { ARROWS } from './keyboard';
import type { Refusal } from './source';
import type { GridControl } from './useGrid';

/** Completes the text if just one suggestion begins with it. The added letters are selected, so typing on replaces them. */
function complete(input: HTMLInputElement, suggestions: readonly string[]): void {
  const typed = input.value.toLowerCase();
  const [match, another] = suggestions.filter((text) => text.toLowerCase().startsWith(typed));
  if (match !== undefined && another === undefined && input.selectionEnd === typed.length)
    input.setRangeText(match.slice(typed.length), typed.length, typed.length, 'select');
}

/** The field in the active cell. What is refused stays in it, with the reason, until it is corrected or left. */
export function CellEditor({ grid }: { grid: GridControl }) {
  const { source, editMode } = grid;
  const { active } = grid.selection;
  const column = source.columns[active.column]!;
  const original = active.row < source.rowCount ? source.cellAt(active).text : '';
  const [refusal, setRefusal] = useState<Refusal>();
  const input = useRef<HTMLInputElement>(null);
  const message = useRef<HTMLDivElement>(null);
  /** Leaving the cell blurs the field, which must not write again. */
  const isDone = useRef(false);

  useLayoutEffect(() => {
    input.current!.focus({ preventScroll: true });
    input.current!.select();
  }, []);
  useLayoutEffect(() => {
    message.current?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }, [refusal]);

  function write() {
    const text = input.current!.value.trim();
    return text === original ? {} : source.write({ at: active, cells: [[text]], by: 'typing' });
  }

  function leave(go: () => void): void {
    isDone.current = true;
    go();
  }

  function commit(go: (row: number) => void): void {
    const result = write();
    if ('fault' in result) setRefusal(result);
    else leave(() => go(result.row ?? active.row));
  }

  const applyRemedy = () =>
    leave(() => {
      refusal!.remedy!.run();
      grid.select(active);
    });

  function onKeyDown(event: KeyboardEvent): void {
    if (isComposing(event.nativeEvent)) return;
    const direction = event.shiftKey ? -1 : 1;
    const arrow = ARROWS[event.key];
    if (event.key === 'Escape') leave(() => grid.select(active));
    else if (event.key === 'Enter' && refusal?.remedy) applyRemedy();
    else if (event.key === 'Enter') commit((row) => grid.enter(direction, row));
    else if (event.key === 'Tab') commit((row) => grid.tab(direction, row) || grid.select(active));
    else if (arrow && (arrow.row !== 0 || (editMode === 'replace' && !refusal && !event.shiftKey)))
      commit((row) => grid.select({ row: row + arrow.row, column: active.column + arrow.column }));
    else return;
    event.preventDefault();
  }

  function onChange({ target, nativeEvent }: ChangeEvent<HTMLInputElement>): void {
    setRefusal(undefined);
    if (column.suggestions && (nativeEvent as InputEvent).inputType === 'insertText')
      complete(target, column.suggestions);
  }

  function onBlur(): void {
    // Going to another window leaves the cell open.
    if (isDone.current || document.activeElement === input.current) return;
    const result = write();
    if ('fault' in result) source.report(result);
    leave(grid.stopEditing);
  }

  return (
    <>
      <input
        ref={input}
        defaultValue={original}
        aria-label={`${column.title}, row ${active.row + 1}`}
        aria-invalid={refusal !== undefined}
        inputMode={column.kind === 'number' ? 'decimal' : 'text'}
        enterKeyHint="next"
        autoComplete="off"
        spellCheck={false}
        onKeyDown={onKeyDown}
        onChange={onChange}
        onBlur={onBlur}
        className="absolute inset-0 size-full bg-paper px-2 [text-align:inherit] font-normal text-ink outline-2 -outline-offset-2 outline-accent select-text aria-invalid:outline-bad pointer-coarse:text-[16px]"
      />
      {refusal && (
        <div
          ref={message}
          // The field keeps the focus.
          onMouseDown={(event) => event.preventDefault()}
          className={`absolute top-full mt-1 flex w-56 flex-col items-start gap-1.5 rounded-md border border-bad bg-paper p-2 text-left font-normal wrap-anywhere text-ink shadow-lg ${active.column > 2 ? 'right-0' : 'left-0'}`}
        >
          <p role="alert">
            {refusal.fault}{' '}
            {refusal.remedy && <span className="sr-only">Enter: {refusal.remedy.label}.</span>}
          </p>
          {refusal.remedy && (
            <Button look="primary" tabIndex={-1} onClick={applyRemedy}>
              {refusal.remedy.label}
            </Button>
          )}
        </div>
      )}
    </>
  );
}
