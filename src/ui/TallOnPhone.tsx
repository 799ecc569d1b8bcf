import type { ReactNode } from 'react';

/** On a phone, gives a stage the height to stack figures that would be too small side by side. */
export function TallOnPhone({ isOn = true, children }: { isOn?: boolean; children: ReactNode }) {
  const height = isOn ? 'max-sm:min-h-[40rem]' : '';
  return <div className={`flex flex-1 flex-col wide:min-h-0 presenting:min-h-0 ${height}`}>{children}</div>;
}
