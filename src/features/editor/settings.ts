import { choiceSetting } from '../../state/view';

export const VIEW = choiceSetting('plant.view', ['matrix', 'routes', 'machines']);
