import { Check, Copy, Pencil, Trash2 } from 'lucide-react';
import { useRef, useState, type KeyboardEvent } from 'react';
import { flushSync } from 'react-dom';
import { IconButton } from '../../ui/Button';
import { INPUT_CLASS } from '../../ui/Field';
import { isComposing } from '../../ui/keys';

const MAX_NAME_LENGTH = 120;

export const ROW_CLASS = 'flex min-h-13 items-center gap-0.5 rounded-lg px-1';

interface PlantRowProps {
  name: string;
  detail: string;
  isOpen: boolean;
  isProblem?: boolean;
  onOpen: () => void;
  onRename?: (name: string) => void;
  onCopy?: () => void;
  onDelete?: () => void;
}

export function PlantRow({
  name,
  detail,
  isOpen,
  isProblem,
  onOpen,
  onRename,
  onCopy,
  onDelete,
}: PlantRowProps) {
  const [draft, setDraft] = useState<string>();
  const renameButton = useRef<HTMLButtonElement>(null);

  function finishRenaming() {
    setDraft(undefined);
    if (draft?.trim() && draft.trim() !== name) onRename!(draft.trim());
  }

  function onKeyDown(event: KeyboardEvent) {
    if (!['Enter', 'Escape'].includes(event.key) || isComposing(event.nativeEvent)) return;
    // Escape ends the renaming, not the dialog.
    event.preventDefault();
    if (event.key === 'Escape') flushSync(() => setDraft(name));
    renameButton.current!.focus();
  }

  return (
    <li className={`${ROW_CLASS} ${isOpen ? 'bg-accent-tint' : 'hover:bg-ink/4'}`}>
      {draft === undefined ? (
        <button
          type="button"
          aria-current={isOpen}
          onClick={onOpen}
          className="flex min-w-0 grow cursor-pointer items-center gap-2 rounded-md px-1.5 py-1.5 text-left"
        >
          <Check aria-hidden className={`size-4 shrink-0 text-accent ${isOpen ? '' : 'invisible'}`} />
          <span className="min-w-0">
            <span className="block truncate text-sm font-semibold">{name}</span>
            <span className={`block text-xs ${isProblem ? 'text-bad' : 'text-muted'}`}>{detail}</span>
          </span>
        </button>
      ) : (
        <input
          autoFocus
          aria-label="Name of the plant"
          maxLength={MAX_NAME_LENGTH}
          value={draft}
          onFocus={(event) => event.target.select()}
          onChange={(event) => setDraft(event.target.value)}
          onBlur={finishRenaming}
          onKeyDown={onKeyDown}
          className={`${INPUT_CLASS} mr-1 ml-5 grow`}
        />
      )}
      {onRename && (
        <IconButton
          ref={renameButton}
          icon={Pencil}
          label={`Rename ${name}`}
          onClick={() => setDraft(name)}
        />
      )}
      {onCopy && <IconButton icon={Copy} label={`Copy ${name}`} onClick={onCopy} />}
      {onDelete ? (
        <IconButton icon={Trash2} label={`Delete ${name}`} onClick={onDelete} />
      ) : (
        <span className="w-8 shrink-0" />
      )}
    </li>
  );
}
