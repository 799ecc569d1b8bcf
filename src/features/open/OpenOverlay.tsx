import { FileUp } from 'lucide-react';
import { lazy, useEffect, useState } from 'react';
import { onPastedTable } from '../../state/pastedTable';
import { isTyping } from '../../ui/keys';
import { openFiles, openPasted } from './intake';
import { usePending } from './pending';

const PreviewDialog = lazy(() => import('./PreviewDialog'));
const PricesDialog = lazy(() => import('./PricesDialog'));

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
  const { plant, prices } = usePending();
  return (
    <>
      {plant ? <PreviewDialog arrival={plant} prices={prices} /> : prices && <PricesDialog prices={prices} />}
      {isHeld && (
        <div className="pointer-events-none fixed inset-0 z-50 bg-paper/90 p-4">
          <div className="flex size-full flex-col items-center justify-center gap-2 rounded-2xl border-2 border-dashed border-accent text-center">
            <FileUp aria-hidden className="size-10 text-accent" />
            <p className="text-xl font-semibold">Drop to open</p>
            <p className="text-muted">
              A plant, a price list or both: CSV, text, xlsx or a Cellwright document
            </p>
          </div>
        </div>
      )}
    </>
  );
}
