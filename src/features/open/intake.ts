import { reportFailure } from '../../state/messages';

// The readers load on first use.
export function openFiles(files: readonly File[]): void {
  if (files.length > 0)
    import('./receive').then(({ receiveFiles }) => receiveFiles(files)).catch(reportFailure);
}

export function openPasted(text: string): void {
  import('./receive').then(({ receivePaste }) => receivePaste(text)).catch(reportFailure);
}
