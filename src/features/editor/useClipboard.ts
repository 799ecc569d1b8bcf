import { useEffect, useEffectEvent, type RefObject } from 'react';
import { writeRange } from '../../core/clipboardRange';
import { listOf, plural } from '../../core/format';
import { NOUN } from '../../core/model/edit';
import type { Plant } from '../../core/model/plant';
import { editDocument, stepHistory, useDocument } from '../../state/document';
import { dismiss, notify, type Message } from '../../state/messages';
import { openPastedTable } from '../../state/pastedTable';
import { holdsSeveralCells, isTyping } from '../../ui/keys';
import { DECIMAL_MARK } from '../../ui/locale';
import { fillSquares } from './actions';
import type { Editor } from './editor';
import { planPaste } from './planPaste';
import { byMachine, copyRange, type Pasted } from './ranges';

let lastMessage: Message | undefined;

/** What was said of an earlier paste no longer holds. */
function replaceMessage(message?: Message): void {
  if (lastMessage) dismiss(lastMessage);
  lastMessage = message;
  if (message) notify(message);
}

function describePaste(before: Plant, { plant, counts, leftOver, note }: Pasted): string {
  const some = (count: number, noun: string) => (count > 0 ? [plural(count, noun)] : []);
  const pasted = [
    ...some(counts.names, 'name'),
    ...some(counts.squares, 'square'),
    ...some(counts.prices, 'price'),
  ];
  const added = (['machines', 'parts'] as const).flatMap((axis) =>
    some(plant[axis].length - before[axis].length, NOUN[axis]),
  );
  return [
    `Pasted ${listOf(pasted) || 'nothing'}${added.length > 0 ? `, and added ${listOf(added)}` : ''}.`,
    leftOver > 0 && `No machine was left for ${plural(leftOver, 'more price')}.`,
    note,
  ]
    .filter(Boolean)
    .join(' ');
}

function paste(editor: Editor, text: string): void {
  const plan = planPaste(editor, text, DECIMAL_MARK);
  if (plan === 'open') {
    replaceMessage();
    return openPastedTable(text);
  }
  if ('fault' in plan) return replaceMessage({ text: `Nothing was pasted. ${plan.fault}`, isProblem: true });
  const { plant, selection, mayBePlant } = plan;
  editDocument({ plant });
  editor.select(selection.last, selection.first);
  const openInstead = () => {
    if (plant !== editor.plant && useDocument.getState().plant === plant) stepHistory('undo');
    openPastedTable(text);
  };
  replaceMessage({
    text: describePaste(editor.plant, plan),
    action: mayBePlant ? { label: 'Open as a new plant instead', run: openInstead } : undefined,
  });
}

/** Copy, cut and paste act on the editor's cells while `grid` or the field over it has the focus. */
export function useClipboard(editor: Editor, grid: RefObject<HTMLElement | null>): void {
  const onEvent = useEffectEvent((event: ClipboardEvent) => {
    // Browsers differ in where they send these events when the focus is not in a text field.
    if (!grid.current?.parentElement?.contains(document.activeElement)) return;
    const { type, clipboardData } = event;
    if (type === 'paste') {
      const text = clipboardData?.getData('text/plain') ?? '';
      const hasFile = [...(clipboardData?.files ?? [])].some((file) => !file.type.startsWith('image/'));
      if (hasFile || text.trim() === '' || (isTyping(event) && !holdsSeveralCells(text))) return;
      paste(editor, text);
    } else if (isTyping(event)) return;
    else if (type === 'copy' || type === 'cut') {
      const { plant, selection, rowAxis } = editor;
      clipboardData?.setData(
        'text/plain',
        writeRange(byMachine(copyRange(plant, selection, DECIMAL_MARK), rowAxis)),
      );
      if (type === 'cut') fillSquares(selection, false);
    }
    event.preventDefault();
    event.stopPropagation();
  });
  useEffect(() => {
    const listening = new AbortController();
    // With no text selected, Safari offers Copy and Cut only if their "before" events are prevented.
    for (const type of ['paste', 'copy', 'cut', 'beforecopy', 'beforecut'])
      addEventListener(type, (event) => onEvent(event as ClipboardEvent), {
        capture: true,
        signal: listening.signal,
      });
    return () => listening.abort();
  }, []);
}
