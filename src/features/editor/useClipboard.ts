import type { RefObject } from 'react';
import { writeRange } from '../../core/clipboardRange';
import { listOf, plural } from '../../core/format';
import type { Plant } from '../../core/model/plant';
import { editDocument, stepHistory, useDocument } from '../../state/document';
import { openPastedTable } from '../../state/pastedTable';
import { holdsSeveralCells, isTyping } from '../../ui/keys';
import { DECIMAL_MARK } from '../../ui/locale';
import { useClipboardEvents } from '../../ui/useClipboardEvents';
import { fillSquares } from './actions';
import type { Editor } from './editor';
import { describeGrowth, describeSquares, replaceMessage } from './messages';
import { planPaste } from './planPaste';
import { byMachine, copyRange, type Pasted } from './ranges';

function describePaste(before: Plant, { plant, counts, leftOver, note }: Pasted): string {
  const some = (count: number, noun: string) => (count > 0 ? [plural(count, noun)] : []);
  const pasted = [
    ...some(counts.names, 'name'),
    ...some(counts.squares, 'square'),
    ...some(counts.prices, 'price'),
  ];
  return [
    `Pasted ${listOf(pasted) || 'nothing'}${describeGrowth(before, plant)}.`,
    leftOver > 0 && `No machine was left for ${plural(leftOver, 'more price')}.`,
    describeSquares(before, plant),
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
  useClipboardEvents((event) => {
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
}
