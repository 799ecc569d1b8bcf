import { proxy, wrap } from 'comlink';
import type { createPreviewer } from '../io/import/preview';
import ImportWorker from './importWorker?worker';

export interface Importer {
  readonly read: ReturnType<typeof createPreviewer>;
  /** Takes effect at once. A reading that is under way never answers. */
  readonly close: () => void;
}

/** Reads files on a worker of their own: reading cannot pause, so the only way to cancel it is to end the worker. */
export function startImporter(): Importer {
  const worker = new ImportWorker();
  const read = wrap<Importer['read']>(worker);
  // A Comlink call would stay pending for ever.
  const crashed = new Promise<never>((_, reject) =>
    worker.addEventListener('error', (event) => {
      event.preventDefault();
      reject(new Error(`The file could not be read: ${event.message || 'the reader could not be loaded'}.`));
    }),
  );
  return {
    read: (request, onProgress) => Promise.race([read(request, onProgress && proxy(onProgress)), crashed]),
    close: () => worker.terminate(),
  };
}
