import { FileUp } from 'lucide-react';
import { lazy, useEffect, useState } from 'react';
import { useImporting } from '../../state/importing';
import { onPastedTable } from '../../state/pastedTable';
import { isTyping } from '../../ui/keys';
import { openFiles, openPasted } from './intake';
import { ReadingDialog } from './ReadingProgress';

const PreviewDialog = lazy(() => import('./PreviewDialog'));

function paste(event: ClipboardEvent): void {
  if (event.defaultPrevented || isTyping(event) || document.querySelector('dialog[open]')) return;
  const text = event.clipboardData?.getData('text/plain') ?? '';
  const files = [...(event.clipboardData?.files ?? [])];
  // A spreadsheet copies a picture of the cells beside their text, and a file manager a name beside the file.
  const tables = files.filter(({ type }) => !type.startsWith('image/'));
  if (tables.length === 0 && text.trim() !== '') openPasted(text);
  else openFiles(tables.length > 0 ? tables : files);
}

const carriesFiles = (event: DragEvent): boolean => event.dataTransfer?.types.includes('Files') ?? false;

/** Takes files dropped and tables pasted anywhere on the page, and says whether a file is being held over it. */
function useIntake(): boolean {
  // Entering a child fires before leaving its parent, so only a count tells when the page itself is left.
  const [depth, setDepth] = useState(0);
  useEffect(() => {
    const listening = new AbortController();
    const on = (name: 'dragenter' | 'dragover' | 'dragleave' | 'drop', act?: (event: DragEvent) => void) =>
      addEventListener(
        name,
        (event) => {
          if (!carriesFiles(event)) return;
          event.preventDefault();
          act?.(event);
        },
        listening,
      );
    on('dragenter', () => setDepth((depth) => depth + 1));
    on('dragover');
    on('dragleave', () => setDepth((depth) => Math.max(0, depth - 1)));
    on('drop', (event) => {
      setDepth(0);
      openFiles([...event.dataTransfer!.files]);
    });
    // No pointer moves during a drag, so one that does has ended without a word.
    addEventListener('pointermove', () => setDepth(0), listening);
    addEventListener('paste', paste, listening);
    return () => listening.abort();
  }, []);
  return depth > 0;
}

export function OpenOverlay() {
  const isHeld = useIntake();
  useEffect(() => onPastedTable(openPasted), []);
  const { preview, isReading } = useImporting();
  return (
    <>
      {preview ? <PreviewDialog preview={preview} /> : isReading && <ReadingDialog />}
      {isHeld && (
        <div className="pointer-events-none fixed inset-0 z-50 bg-paper/90 p-4">
          <div className="flex size-full flex-col items-center justify-center gap-2 rounded-2xl border-2 border-dashed border-accent text-center">
            <FileUp aria-hidden className="size-10 text-accent" />
            <p className="text-xl font-semibold">Drop to open</p>
            <p className="text-muted">
              A plant, and its machines, times or demand: CSV, text, xlsx, ods or a Cellwright document
            </p>
          </div>
        </div>
      )}
    </>
  );
}
