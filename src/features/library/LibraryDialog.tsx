import { Download, Trash2, TriangleAlert } from 'lucide-react';
import { useRef, useState } from 'react';
import { plural } from '../../core/format';
import type { LibraryEntry, UnreadableEntry } from '../../io/storage/plantLibrary';
import { useDocument } from '../../state/document';
import { notify } from '../../state/messages';
import { useOpening } from '../../state/opening';
import { Button, IconButton } from '../../ui/Button';
import { Dialog } from '../../ui/Dialog';
import { Hint, Note } from '../../ui/Note';
import { downloadDocument } from '../../widgets/downloadDocument';
import { copyPlant, deletePlant, openPlant, renamePlant } from './actions';
import { BackupPanel } from './BackupPanel';
import { useLibrary } from './library';
import { PlantRow, ROW_CLASS } from './PlantRow';
import { downloadUnreadable, STORAGE_ADVICE } from './notices';

/** Stays where its plant was, so that no other plant's Delete moves under the pointer. */
interface Deleted {
  readonly id: string;
  readonly savedAt: number;
  readonly title: string;
  readonly undo: () => void;
}

const sizeOf = (machines: number, parts: number) =>
  `${plural(machines, 'machine')} × ${plural(parts, 'part')}`;

function whenSaved({ savedAt, fault }: LibraryEntry): string {
  if (fault) return 'not saved';
  const date = new Date(savedAt);
  const isToday = date.toDateString() === new Date().toDateString();
  return isToday
    ? `today, ${date.toLocaleString('en-GB', { timeStyle: 'short' })}`
    : date.toLocaleString('en-GB', { dateStyle: 'medium' });
}

function UnreadableRow({ entry, onDelete }: { entry: UnreadableEntry; onDelete: () => void }) {
  return (
    <li className={ROW_CLASS}>
      <TriangleAlert aria-hidden className="mx-1.5 size-4 shrink-0 text-bad" />
      <div className="min-w-0 grow py-1.5">
        <p className="text-sm font-semibold">Could not be read</p>
        <Hint>{entry.reason}</Hint>
      </div>
      <IconButton
        icon={Download}
        label="Download what was stored"
        onClick={() => downloadUnreadable([entry])}
      />
      <IconButton icon={Trash2} label="Delete what was stored" onClick={onDelete} />
    </li>
  );
}

export default function LibraryDialog({ onClose }: { onClose: () => void }) {
  const { plants, unreadable, openId } = useLibrary();
  const { name, plant } = useDocument();
  const { temporary } = useOpening();
  const [deleted, setDeleted] = useState<readonly Deleted[]>([]);
  const list = useRef<HTMLUListElement>(null);
  const fault = plants.find((one) => one.fault)?.fault;

  const remove = (id: string, title: string, savedAt = -1) =>
    setDeleted([...deleted, { id, savedAt, title, undo: deletePlant(id) }]);

  function bringBack(entry: Deleted) {
    entry.undo();
    setDeleted(deleted.filter((other) => other !== entry));
    list.current!.focus();
  }

  function close() {
    onClose();
    if (deleted.length === 0) return;
    notify({
      text: `Deleted ${deleted.length === 1 ? deleted[0]!.title : plural(deleted.length, 'plant')}.`,
      action: { label: 'Undo', run: () => deleted.toReversed().forEach(({ undo }) => undo()) },
    });
  }

  const rowFor = (entry: LibraryEntry | Deleted) =>
    'undo' in entry ? (
      <li key={`deleted ${entry.id}`} className={`${ROW_CLASS} gap-3 pl-8.5 text-sm text-muted`}>
        <span className="truncate">Deleted {entry.title}.</span>
        <Button autoFocus className="text-ink" onClick={() => bringBack(entry)}>
          Undo
        </Button>
      </li>
    ) : (
      <PlantRow
        key={entry.id}
        name={entry.name}
        detail={`${sizeOf(entry.machines, entry.parts)} · ${whenSaved(entry)}`}
        isOpen={entry.id === openId}
        isProblem={entry.fault !== undefined}
        onOpen={() => openPlant(entry.id) && close()}
        onRename={(newName) => renamePlant(entry.id, newName)}
        onCopy={() => copyPlant(entry.id)}
        onDelete={() => remove(entry.id, `“${entry.name}”`, entry.savedAt)}
      />
    );

  return (
    <Dialog title="Your plants" onClose={close}>
      {fault && (
        <Note isProblem>
          <p>{STORAGE_ADVICE[fault]}</p>
          <Button icon={Download} onClick={downloadDocument}>
            Download this plant
          </Button>
        </Note>
      )}
      <ul ref={list} tabIndex={-1} aria-label="Your plants" className="-mx-2 outline-none">
        {!plants.some(({ id }) => id === openId) && (
          <PlantRow
            name={name}
            detail={`${sizeOf(plant.machines.length, plant.parts.length)} · ${temporary ? 'copy it to keep it' : 'saved once you change it'}`}
            isOpen
            onOpen={close}
            onRename={temporary ? undefined : (newName) => renamePlant(openId, newName)}
            onCopy={() => copyPlant(openId)}
          />
        )}
        {[...plants, ...deleted].sort((a, b) => b.savedAt - a.savedAt).map(rowFor)}
        {unreadable.map((entry) => (
          <UnreadableRow
            key={entry.id}
            entry={entry}
            onDelete={() => remove(entry.id, 'an unreadable plant')}
          />
        ))}
      </ul>
      <BackupPanel />
    </Dialog>
  );
}
