import type { ReactNode } from 'react';

interface ListEntryProps {
  /** A number or an icon. */
  badge: ReactNode;
  title: string;
  onClick: () => void;
  /** A line about it. */
  children: ReactNode;
}

/** Something to open from a list in a side panel, such as a lesson. */
export function ListEntry({ badge, title, onClick, children }: ListEntryProps) {
  return (
    <button
      type="button"
      tabIndex={0}
      onClick={onClick}
      className="-mx-2 flex w-[calc(100%+1rem)] cursor-pointer items-start gap-2.5 rounded-md px-2 py-1.5 text-left hover:bg-ink/6"
    >
      <span className="mt-0.5 grid size-6 shrink-0 place-items-center rounded-full bg-accent-tint text-xs font-semibold text-accent">
        {badge}
      </span>
      <span className="min-w-0">
        <span className="block text-sm font-semibold">{title}</span>
        <span className="block text-xs text-muted">{children}</span>
      </span>
    </button>
  );
}
