import type { Feature } from '../../widgets/feature';
import { PlantButton } from './PlantButton';
import { startKeeping } from './start';

export default { order: 1, start: startKeeping, plantControl: PlantButton } satisfies Feature;
