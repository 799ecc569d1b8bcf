import {
  ArrowDown,
  ArrowDownToLine,
  ArrowUp,
  ArrowUpDown,
  ClipboardPaste,
  Copy,
  Eraser,
  Trash2,
} from 'lucide-react';
import { IconButton } from '../Button';
import type { GridControl } from './useGrid';

const NO_CLIPBOARD = 'The browser did not allow that. Open a cell, and copy or paste there.';

/** Every command of the keyboard, for a finger or a mouse. */
export function GridToolbar({ grid }: { grid: GridControl }) {
  const { source, selection, hasData } = grid;
  const { column } = selection.active;
  async function withClipboard(act: (clipboard: Clipboard) => Promise<void>) {
    try {
      await act(navigator.clipboard);
    } catch {
      source.report({ fault: NO_CLIPBOARD });
    }
  }
  return (
    <div
      // The grid keeps the focus, unless a cell is open and has to be left.
      onMouseDown={(event) => !grid.editMode && event.preventDefault()}
      className="flex flex-wrap items-center text-muted"
    >
      <IconButton icon={ArrowUp} label="Move up" disabled={!hasData} onClick={() => grid.move(-1)} />
      <IconButton icon={ArrowDown} label="Move down" disabled={!hasData} onClick={() => grid.move(1)} />
      <IconButton
        icon={ArrowUpDown}
        label={`Sort by ${source.columns[column]!.title.toLowerCase()}`}
        onClick={() => grid.sort(column)}
      />
      <IconButton icon={ArrowDownToLine} label="Fill down" onClick={grid.fillDown} />
      <span className="hidden pointer-coarse:contents">
        <IconButton
          icon={Copy}
          label="Copy"
          onClick={() => void withClipboard((clipboard) => clipboard.writeText(grid.copy()))}
        />
        <IconButton
          icon={ClipboardPaste}
          label="Paste"
          onClick={() => void withClipboard(async (clipboard) => grid.paste(await clipboard.readText()))}
        />
      </span>
      <IconButton icon={Eraser} label="Clear cells" disabled={!hasData} onClick={grid.clear} />
      <IconButton icon={Trash2} label="Remove rows" disabled={!hasData} onClick={grid.remove} />
    </div>
  );
}
