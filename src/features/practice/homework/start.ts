import { looksLikeHomework } from '../../../io/homework/recognise';
import { addFileHandler } from '../../../state/fileHandlers';
import { trackAddress } from './shown';

async function followLink(event?: HashChangeEvent): Promise<void> {
  const fragment = location.hash;
  if (trackAddress(event ? new URL(event.oldURL).hash : ''))
    await (await import('./receive')).receiveLink(fragment);
}

export function startHomework(): Promise<void> {
  addFileHandler(async (file) => {
    if (!looksLikeHomework(await file.slice(0, 500).text())) return false;
    (await import('./receive')).receiveFile(file.name, await file.text());
    return true;
  });
  addEventListener('hashchange', followLink);
  return followLink();
}
