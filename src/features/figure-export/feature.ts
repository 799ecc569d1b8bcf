import type { Feature } from '../../widgets/feature';
import { FigureButtons } from './FigureButtons';

export default { order: 91, figureAction: FigureButtons } satisfies Feature;
