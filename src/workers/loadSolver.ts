import type { Highs } from 'highs';
import wasmUrl from 'highs/runtime?url';
import type { LoadSolver } from '../core/methods/method';

let solver: Promise<Highs> | undefined;

export const loadSolver: LoadSolver = () =>
  (solver ??= import('highs').then((highs) => highs.default({ locateFile: () => wasmUrl })));
