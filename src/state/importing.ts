import { create } from 'zustand';
import type { GivenFile, Preview } from '../io/import/preview';
import type { SavedMapping } from '../io/import/savedMappings';
import { startImporter, type Importer } from '../workers/importer';
import { useDocument } from './document';

/** The files that are being opened. */
interface Importing {
  readonly files: readonly GivenFile[];
  /** What waits for the user to look at it. While `isReading`, it is that of earlier choices. */
  readonly preview?: Preview;
  readonly isReading: boolean;
  readonly fraction?: number;
}

const IDLE: Importing = { files: [], isReading: false };

export const useImporting = create<Importing>(() => IDLE);

let importer: Importer | undefined;

export function stopImporting(): void {
  importer?.close();
  importer = undefined;
  useImporting.setState(IDLE, true);
}

/** Resolves to undefined if other files or choices have come since. */
export async function readInBackground(
  files: readonly GivenFile[],
  saved: readonly SavedMapping[],
): Promise<Preview | undefined> {
  const isLatest = () => useImporting.getState().files === files;
  useImporting.setState({ files, isReading: true, fraction: undefined });
  importer ??= startImporter();
  try {
    const request = { files, saved, present: useDocument.getState().plant };
    const preview = await importer.read(
      request,
      (fraction) => isLatest() && useImporting.setState({ fraction }),
    );
    return isLatest() ? preview : undefined;
  } catch (error) {
    stopImporting();
    throw error;
  }
}

export const showPreview = (preview: Preview): void => useImporting.setState({ preview, isReading: false });
