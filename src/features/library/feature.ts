import type { Feature } from '../../widgets/feature';
import { PlantButton } from './PlantButton';
import { startLibrary } from './start';

export default { order: 1, start: startLibrary, plantControl: PlantButton } satisfies Feature;
