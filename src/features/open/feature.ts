import type { Feature } from '../../widgets/feature';
import { OpenControl } from './OpenControl';
import { OpenOverlay } from './OpenOverlay';

export default { order: 2, plantControl: OpenControl, overlay: OpenOverlay } satisfies Feature;
