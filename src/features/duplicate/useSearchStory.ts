import { useMemo, useState } from 'react';
import { arrange, layoutOf, type Arrangement } from '../../core/model/arrange';
import { isCheaper, sameCost } from '../../core/model/cost';
import type { Problem } from '../../core/model/problem';
import type { Steps } from '../../figures/kit/figure';
import type { Place } from '../../figures/matrix/scene';
import { searchSteps, type SearchStory } from '../../figures/splitting/searchSteps';
import { useOfferLayouts } from '../../state/answer';
import { useBareProblem } from '../../state/bareProblem';
import { useJob } from '../../state/jobs';
import { useSetting } from '../../state/view';
import { EVERY_CUT, MAX_GROUPS, SEARCH } from './settings';
import { useBest, type Best } from './useBest';

export interface SearchState {
  /** Absent while it is being worked out. */
  readonly story?: SearchStory;
  /** Meanwhile these are the steps of the story before. */
  readonly steps?: Steps<Place>;
  readonly seconds: number;
  readonly error?: string;
  readonly retry: () => void;
}

/** The cheapest known layout, if it beats the search. On a tie the other search's says more about this one. */
function betterLayout(
  problem: Problem,
  { trace, other }: Pick<SearchStory, 'trace' | 'other'>,
  best?: Best,
): Arrangement | undefined {
  if (best && isCheaper(best.cost, Math.min(other.cost, trace.end.cost))) return best.layout;
  return isCheaper(other.cost, trace.end.cost) ? arrange(problem, other.layout) : undefined;
}

export function useSearchStory(isShown: boolean): SearchState {
  const problem = useBareProblem();
  const best = useBest();
  const search = useSetting(SEARCH);
  const mostGroups = useSetting(MAX_GROUPS);
  const everyCut = useSetting(EVERY_CUT);
  const [attempt, setAttempt] = useState(0);

  const searching = useJob(
    'splitSearch',
    useMemo(
      () => (isShown ? { problem, settings: { search, mostGroups }, attempt } : null),
      [isShown, problem, search, mostGroups, attempt],
    ),
  );
  const watched = searching.report;
  useOfferLayouts(
    problem.plant,
    useMemo(() => watched && [watched.trace.end.layout, watched.other.layout], [watched]),
  );
  const better = useMemo(() => watched && betterLayout(problem, watched, best), [problem, watched, best]);
  const escapeInput = useMemo(
    () => (watched && better ? { problem, splits: watched.trace.splits, target: layoutOf(better) } : null),
    [problem, watched, better],
  );
  const { report: escapePath, error: escapeError } = useJob('splitEscape', escapeInput);

  const story = useMemo((): SearchStory | undefined => {
    if (!watched || (better && !escapePath)) return undefined;
    return {
      ...watched,
      problem,
      search,
      everyCut,
      best,
      colour: 'accent',
      isOptimal: !!best?.isOptimal && sameCost(best.cost, watched.trace.end.cost),
      missed: better && escapePath && { layout: better, escapePath },
    };
  }, [problem, search, everyCut, best, watched, better, escapePath]);
  const fresh = useMemo(() => story && searchSteps(story), [story]);
  const [steps, setSteps] = useState(fresh);
  if (fresh && fresh !== steps) setSteps(fresh);

  return {
    story,
    steps: fresh ?? steps,
    seconds: searching.seconds,
    error: searching.error ?? escapeError,
    retry: () => setAttempt(attempt + 1),
  };
}
