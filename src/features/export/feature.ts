import type { Feature } from '../../widgets/feature';
import { ExportButton } from './ExportButton';

export default { order: 90, headerControl: ExportButton } satisfies Feature;
