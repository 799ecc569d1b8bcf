import { Info, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';

/** Something that the user should know, or with `isProblem` something that went wrong. */
export function Note({ isProblem, children }: { isProblem?: boolean; children: ReactNode }) {
  const Icon = isProblem ? TriangleAlert : Info;
  return (
    <div
      role={isProblem ? 'alert' : undefined}
      className={`flex gap-2 rounded-md px-2.5 py-2 text-sm ${isProblem ? 'bg-bad-tint' : 'bg-accent-tint'}`}
    >
      <Icon aria-hidden className={`mt-0.5 size-4 shrink-0 ${isProblem ? 'text-bad' : 'text-accent'}`} />
      <div className="flex min-w-0 flex-col items-start gap-1.5 wrap-anywhere">{children}</div>
    </div>
  );
}

/** A quiet line of help. */
export function Hint({ children }: { children: ReactNode }) {
  return <p className="text-xs leading-relaxed wrap-anywhere text-muted">{children}</p>;
}
