import type { Layout, Problem } from '../../core/model/problem';
import { otherSearch, type SplitSettings } from '../../core/splitting/cuts';
import { searchSplits } from '../../core/splitting/searchSplits';
import { traceSplits, type SplitTrace } from '../../core/splitting/traceSplits';
import type { Job } from '../job';

interface Watched {
  readonly trace: SplitTrace;
  /** Where the search that is not watched ends. */
  readonly other: { readonly layout: Layout; readonly cost: number };
}

/** Records one search for the player, then runs the other to compare. */
const splitSearch: Job<{ problem: Problem; settings: SplitSettings }, Watched | undefined> = {
  *run({ problem, settings }) {
    const trace = yield* traceSplits(problem, settings);
    let other = { layout: trace.start.layout, cost: trace.start.cost };
    for (const { layout, cost } of searchSplits(problem, {
      ...settings,
      search: otherSearch(settings.search),
    })) {
      other = { layout, cost };
      yield undefined;
    }
    yield { trace, other };
  },
};

export default splitSearch;

declare module '../job' {
  interface Jobs {
    splitSearch: typeof splitSearch;
  }
}
