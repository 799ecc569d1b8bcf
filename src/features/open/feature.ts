import type { Feature } from '../../widgets/feature';
import { OpenControl } from './OpenControl';

export default { order: 2, plantControl: OpenControl } satisfies Feature;
