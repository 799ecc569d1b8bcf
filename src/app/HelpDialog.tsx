import { DataTable } from '../ui/DataTable';
import { Dialog } from '../ui/Dialog';
import { useHelp } from './shortcuts';

const SHORTCUTS = [
  ['→  ←', 'Next or previous step'],
  [
    'Page Down, Page Up',
    'The same for a clicker; past the end, on to the next tab. When presenting, it also runs the race',
  ],
  ['Space', 'Play or pause'],
  ['Home, End', 'First or last step'],
  ['P', 'Present; Esc leaves'],
  ['H', 'Hide the answer until the next click'],
  ['Ctrl+Z, Ctrl+Y', 'Undo or redo (⌘ on a Mac)'],
  ['Ctrl+V', 'Paste a table from a spreadsheet'],
  ['Arrows, Space', 'In the Plant tab: move about, and switch an operation'],
  ['Shift+arrows, Ctrl+A', 'Select a range, or everything; 1 or 0 fills its squares'],
  ['Ctrl+C, Ctrl+V', 'Copy the range, or paste cells at the cursor'],
  ['Alt+arrows', 'Move the machine or part'],
  ['Enter, Delete', 'On a name or price: edit it, or remove the machine or part'],
  [
    'Ctrl+D, Ctrl+Delete',
    'In Routes and Machines: fill down, or remove the rows; Esc and then Tab leaves the table',
  ],
  ['?', 'This list'],
] as const;

export function HelpDialog() {
  if (!useHelp(({ isOpen }) => isOpen)) return null;
  const rows = SHORTCUTS.map(([keys, action]) => [
    <kbd className="font-sans font-semibold whitespace-pre">{keys}</kbd>,
    action,
  ]);
  return (
    <Dialog title="Keyboard shortcuts" size="medium" onClose={() => useHelp.setState({ isOpen: false })}>
      <DataTable label="Shortcuts" columns={['Keys', 'Action']} textColumns={2} rows={rows} />
    </Dialog>
  );
}
