import { useCallback, useMemo, useState } from 'react';
import { isEmptyPlant } from '../../../core/methods/proof';
import { layoutOf } from '../../../core/model/arrange';
import { isCheaper } from '../../../core/model/cost';
import type { Problem } from '../../../core/model/problem';
import { sameApartFrom, sameApartFromCosts, type Dial } from '../../../core/whatif/dial';
import { bandAt, bandOfLayout, valueInside } from '../../../core/whatif/readSweep';
import { withLayout } from '../../../core/whatif/sweep';
import { sweptLayouts, type SweepChart } from '../../../figures/whatif/sweptLayouts';
import { useAnswer, useOfferLayouts } from '../../../state/answer';
import { useProblem } from '../../../state/document';
import { useJob } from '../../../state/jobs';
import { useSetting } from '../../../state/view';
import { baseOf, valueOf } from '../dials/dialValues';
import { BAND, TIME_LIMIT, UNCHOSEN } from '../settings';

/** A sweep holds for every value of its own dial, so turning that one does not start it again. */
function useSweepInput(problem: Problem, dial: Dial) {
  const secondsPerSolve = useSetting(TIME_LIMIT);
  const fresh = { problem: baseOf(problem, dial), dial, near: valueOf(problem, dial), secondsPerSolve };
  const [input, setInput] = useState(fresh);
  const holds =
    input.dial === dial &&
    input.secondsPerSolve === secondsPerSolve &&
    sameApartFrom(dial, input.problem, fresh.problem);
  if (!holds) setInput(fresh);
  return { input, restart: () => setInput(fresh) };
}

/** Sweeps a dial (memoise it). `chart` is undefined until a layout within the limits has been found. */
export function useSweep(dial: Dial) {
  const problem = useProblem();
  const chosen = useSetting(BAND);
  const { input, restart } = useSweepInput(problem, dial);
  const job = useJob('sweep', isEmptyPlant(problem.plant) ? null : input);
  const best = useAnswer((answer) => answer.best);
  const fits = useAnswer(({ report }) => !!report && !report.fit);
  const swept = job.report?.bands;
  useOfferLayouts(
    problem.plant,
    useMemo(() => swept?.map(({ layout }) => layout), [swept]),
  );
  const unpicked = useMemo(() => {
    if (!swept?.length) return undefined;
    const value = valueOf(problem, dial);
    // Where layouts tie, the one shown for the present value is the one that every other view shows.
    const layout = layoutOf(best);
    const isComparable = sameApartFromCosts(best.problem, problem);
    const base = baseOf(problem, dial);
    const bands = isComparable && fits ? withLayout(base, dial, swept, layout) : swept;
    const own = isComparable ? bandOfLayout(base, dial, bands, layout) : undefined;
    const holdsAnswer = own !== undefined && !isCheaper(value, own.from) && !isCheaper(own.to, value);
    const present = bands.indexOf(holdsAnswer ? own : bandAt(bands, value)!);
    const layouts = sweptLayouts(problem, holdsAnswer ? bands.with(present, { ...own, layout }) : bands);
    return { problem, dial, layouts, value, present, holdsAnswer };
  }, [problem, dial, swept, best, fits]);
  const chart = useMemo((): SweepChart | undefined => {
    if (!unpicked) return undefined;
    const { layouts, present } = unpicked;
    return { ...unpicked, selected: chosen < 0 ? present : layouts.indexOf(bandAt(layouts, chosen)!) };
  }, [unpicked, chosen]);
  const [present, bands] = [unpicked?.present, unpicked?.layouts];
  const select = useCallback(
    (index: number) => BAND.set(index === present ? UNCHOSEN : valueInside(bands![index]!)),
    [present, bands],
  );
  return { job, chart, select, restart };
}

export type Swept = ReturnType<typeof useSweep>;
