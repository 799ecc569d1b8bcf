import { expose } from 'comlink';
import { createPreviewer } from '../io/import/preview';

expose(createPreviewer());
