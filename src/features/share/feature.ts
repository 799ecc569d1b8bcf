import type { Feature } from '../../widgets/feature';
import { ShareButton } from './ShareButton';

export default { order: 80, headerControl: ShareButton } satisfies Feature;
