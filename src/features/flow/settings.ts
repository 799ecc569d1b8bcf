import { choiceSetting } from '../../state/view';

export const VIEW = choiceSetting('flow.view', ['floor']);
