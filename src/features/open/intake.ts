import { messageOf } from '../../core/format';
import { notify } from '../../state/messages';
import { openDocument } from '../../state/opening';

export function openFiles([file]: File[]): void {
  if (!file) return;
  Promise.all([import('../../io/import/readFile'), file.arrayBuffer()])
    .then(([{ readFile }, bytes]) => openDocument(readFile(file.name, new Uint8Array(bytes))))
    .catch((error) => notify({ text: messageOf(error), isProblem: true }));
}
