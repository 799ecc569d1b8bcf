import { messageOf } from '../../core/format';
import { notify } from '../../state/messages';

/** The readers load on first use. */
export function openFiles(files: readonly File[]): void {
  if (files.length === 0) return;
  import('./receive')
    .then(({ receive }) => receive(files))
    .catch((error) => notify({ text: messageOf(error), isProblem: true }));
}
