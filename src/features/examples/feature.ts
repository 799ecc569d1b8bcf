import type { Feature } from '../../widgets/feature';
import { PlantButtons } from './PlantButtons';

export default { order: 3, plantControl: PlantButtons } satisfies Feature;
