import { X } from 'lucide-react';
import { useId, useLayoutEffect, useRef, type ReactNode } from 'react';
import { IconButton } from './Button';

const WIDTHS = { small: 'w-[28rem]', medium: 'w-[42rem]', large: 'w-[64rem]' };

interface DialogProps {
  title: string;
  onClose: () => void;
  size?: keyof typeof WIDTHS;
  /** Buttons along the bottom, the main one last. */
  actions?: ReactNode;
  children: ReactNode;
}

/** The one opened last comes last. */
const openDialogs = new Set<HTMLDialogElement>();

/** Does what Escape does, and tells whether a dialog was open. */
export function cancelTopDialog(): boolean {
  const dialog = [...openDialogs].at(-1);
  dialog?.dispatchEvent(new Event('cancel'));
  return dialog !== undefined;
}

/** A modal dialog, open for as long as it is rendered. */
export function Dialog({ title, onClose, size = 'small', actions, children }: DialogProps) {
  const ref = useRef<HTMLDialogElement>(null);
  const titleId = useId();
  useLayoutEffect(() => {
    const dialog = ref.current!;
    dialog.showModal();
    openDialogs.add(dialog);
    return () => {
      openDialogs.delete(dialog);
      // Closing before removal hands the focus back to where it was.
      dialog.close();
    };
  }, []);

  return (
    <dialog
      ref={ref}
      aria-labelledby={titleId}
      onCancel={(event) => {
        if (event.target !== ref.current) return;
        event.preventDefault();
        onClose();
      }}
      onPointerDown={(event) => event.target === ref.current && onClose()}
      className={`m-auto max-h-[calc(100dvh-1.5rem)] max-w-[calc(100vw-1rem)] flex-col rounded-xl border border-line bg-paper text-ink shadow-2xl backdrop:bg-black/45 open:flex ${WIDTHS[size]}`}
    >
      <div className="flex items-center justify-between gap-3 py-3 pr-3 pl-5">
        <h2 id={titleId} className="min-w-0 text-lg font-semibold wrap-anywhere">
          {title}
        </h2>
        <IconButton icon={X} label="Close" onClick={onClose} />
      </div>
      <div className="relative flex min-h-0 flex-col gap-4 overflow-y-auto px-5 pt-1 pb-5">{children}</div>
      {actions && (
        <div className="flex flex-wrap justify-end gap-2 border-t border-line px-5 py-3">{actions}</div>
      )}
    </dialog>
  );
}
