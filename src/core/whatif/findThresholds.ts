import type { Problem } from '../model/problem';
import { readDial, type Dial } from './dial';
import { firstDuplicate, type FirstDuplicate } from './readSweep';
import type { Solve } from './solving';
import { ignoresBudget, sweepDial } from './sweep';

export interface Threshold extends FirstDuplicate {
  readonly dial: Dial;
}

const DIALS: readonly Dial[] = [{ kind: 'alpha' }, { kind: 'beta' }, { kind: 'prices' }];

/** Where nothing is duplicated: for each dial, the point at which that ends. A sweep goes no further than that. */
export async function* findThresholds(problem: Problem, solve: Solve): AsyncGenerator<readonly Threshold[]> {
  let thresholds: readonly Threshold[] = [];
  for (const dial of DIALS.filter((dial) => !ignoresBudget(problem, dial))) {
    let seen;
    for await (const sweep of sweepDial(problem, dial, solve)) {
      const first =
        sweep === seen ? undefined : firstDuplicate(problem, sweep.bands, readDial(problem, dial));
      seen = sweep;
      const isSettled = first && first.status !== 'open';
      if (isSettled) thresholds = [...thresholds, { ...first, dial }];
      yield thresholds;
      if (isSettled) break;
    }
  }
}
