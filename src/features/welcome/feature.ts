import type { Feature } from '../../widgets/feature';
import { startWelcome } from './visit';
import { Welcome } from './Welcome';

// Before the library, which clears a link from the address and starts to fill the storage.
export default { order: 0, start: startWelcome, banner: Welcome } satisfies Feature;
