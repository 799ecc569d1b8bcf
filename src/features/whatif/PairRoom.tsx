import type { ReactNode } from 'react';

/** On a phone, makes a stage tall enough for two layouts to stand one above the other. */
export function PairRoom({ isPair, children }: { isPair: boolean; children: ReactNode }) {
  return (
    <div
      className={`flex flex-1 flex-col wide:min-h-0 presenting:min-h-0 ${isPair ? 'max-sm:min-h-190' : ''}`}
    >
      {children}
    </div>
  );
}
