import type { Layout, Problem } from '../../core/model/problem';
import { searchMoves, type PricedMove } from '../../core/whatif/moves';
import type { Job } from '../job';

const hint: Job<{ problem: Problem; layout: Layout }, { move?: PricedMove }> = {
  *run({ problem, layout }) {
    for (const move of searchMoves(problem, layout)) yield { move };
  },
};

export default hint;

declare module '../job' {
  interface Jobs {
    hint: typeof hint;
  }
}
