import { createContext, use, type ReactNode } from 'react';
import { createPortal } from 'react-dom';

export const PanelContext = createContext<HTMLElement | null>(null);

/** Puts a view's controls beside the stage. The views share one workspace, so that switching keeps the focus. */
export function Panel({ children }: { children: ReactNode }) {
  const element = use(PanelContext);
  return element && createPortal(children, element);
}
