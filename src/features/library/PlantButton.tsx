import { ChevronDown, TriangleAlert } from 'lucide-react';
import { lazy } from 'react';
import { useDocument } from '../../state/document';
import { DialogButton } from '../../ui/DialogButton';
import { useLibrary } from './library';

const LibraryDialog = lazy(() => import('./LibraryDialog'));

export function PlantButton() {
  const name = useDocument((document) => document.name);
  const hasUnsaved = useLibrary(({ plants }) => plants.some(({ fault }) => fault));
  return (
    <DialogButton
      dialog={LibraryDialog}
      title="Your plants"
      className="min-w-0 shrink! max-sm:grow max-sm:basis-[calc(100%-12.5rem)] max-sm:justify-start sm:max-w-80"
    >
      <span className="sr-only">Your plants: </span>
      <span data-testid="plant-name" className="truncate font-semibold">
        {name}
      </span>
      {hasUnsaved && (
        <span className="flex shrink-0 items-center gap-1 text-xs text-bad">
          <TriangleAlert aria-hidden className="size-4" />
          <span className="max-sm:sr-only">Not saved</span>
        </span>
      )}
      <ChevronDown aria-hidden className="size-4 shrink-0 text-muted" />
    </DialogButton>
  );
}
