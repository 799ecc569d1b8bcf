import { ChevronRight } from 'lucide-react';
import type { ReactNode } from 'react';

/** A titled group in a side panel. */
export function Section({
  title,
  aside,
  children,
}: {
  title?: string;
  aside?: ReactNode;
  children: ReactNode;
}) {
  return (
    <section className="flex flex-col gap-2 border-t border-line px-4 py-3">
      {title && (
        <div className="flex flex-wrap items-center justify-between gap-x-2 text-sm">
          <h2 className="font-semibold">{title}</h2>
          {aside}
        </div>
      )}
      {children}
    </section>
  );
}

/** Expert options, folded away. */
export function More({ label = 'More', children }: { label?: string; children: ReactNode }) {
  return (
    <details className="group">
      <summary className="flex min-h-7 w-fit cursor-pointer list-none items-center gap-1 rounded pr-1 text-sm text-muted hover:text-ink">
        <ChevronRight aria-hidden className="size-4 transition-transform group-open:rotate-90" />
        {label}
      </summary>
      <div className="mt-1 flex flex-col gap-2">{children}</div>
    </details>
  );
}
