import { Note } from '../../../ui/Note';
import { useSaved } from '../../../state/savedHomework';

export function UnsavedNote({ children }: { children: string }) {
  const isUnsaved = useSaved(({ unsaved }) => unsaved.size > 0);
  return isUnsaved && <Note isProblem>The browser’s storage is full or blocked. {children}</Note>;
}
