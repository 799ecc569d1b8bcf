import { unhandledFiles } from '../../state/fileHandlers';
import { reportFailure } from '../../state/messages';

// The readers load on first use.
export function openFiles(files: readonly File[]): void {
  unhandledFiles(files)
    .then(async (left) => left.length > 0 && (await import('./receive')).receiveFiles(left))
    .catch(reportFailure);
}

export function openPasted(text: string): void {
  import('./receive').then(({ receivePaste }) => receivePaste(text)).catch(reportFailure);
}
