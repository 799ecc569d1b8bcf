import { useCallback, useMemo, useState } from 'react';
import { layoutOf } from '../../../core/model/arrange';
import { isCheaper } from '../../../core/model/cost';
import type { Problem } from '../../../core/model/problem';
import { sameApartFrom, type Dial } from '../../../core/whatif/dial';
import { bandAt, bandOfLayout, valueInside } from '../../../core/whatif/readSweep';
import { sweptLayouts, type SweepChart } from '../../../figures/whatif/sweptLayouts';
import { useAnswer } from '../../../state/answer';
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
  const job = useJob('sweep', input);
  const best = useAnswer((answer) => answer.best);
  const bands = job.report?.bands;
  const unpicked = useMemo(() => {
    if (!bands?.length) return undefined;
    const value = valueOf(problem, dial);
    // Where layouts tie, the one shown for the present value is the one that every other view shows.
    const layout = layoutOf(best);
    const isComparable =
      best.problem.plant.parts === problem.plant.parts && best.problem.limits === problem.limits;
    const own = isComparable ? bandOfLayout(baseOf(problem, dial), dial, bands, layout) : undefined;
    const holdsAnswer = own !== undefined && !isCheaper(value, own.from) && !isCheaper(own.to, value);
    const present = bands.indexOf(holdsAnswer ? own : bandAt(bands, value)!);
    const layouts = sweptLayouts(problem, holdsAnswer ? bands.with(present, { ...own, layout }) : bands);
    return { problem, dial, layouts, value, present, holdsAnswer };
  }, [problem, dial, bands, best]);
  const chart = useMemo((): SweepChart | undefined => {
    if (!unpicked) return undefined;
    const { layouts, present } = unpicked;
    return { ...unpicked, selected: chosen < 0 ? present : layouts.indexOf(bandAt(layouts, chosen)!) };
  }, [unpicked, chosen]);
  const present = chart?.present;
  const select = useCallback(
    (index: number) => BAND.set(index === present ? UNCHOSEN : valueInside(bands![index]!)),
    [present, bands],
  );
  return { job, chart, select, restart };
}

export type Swept = ReturnType<typeof useSweep>;
