import type { Highs } from 'highs';
import type { LoadSolver } from '../core/methods/method';

let solver: Promise<Highs> | undefined;

export const loadSolver: LoadSolver = () => (solver ??= import('highs').then((highs) => highs.default()));
