import { useMemo, useState } from 'react';
import type { Problem } from '../../../core/model/problem';
import { sameApartFrom, type Dial } from '../../../core/whatif/dial';
import { bandAt, valueInside } from '../../../core/whatif/readSweep';
import { sweptLayouts, type SweepChart } from '../../../figures/whatif/sweptLayouts';
import { useProblem } from '../../../state/document';
import { useJob } from '../../../state/jobs';
import { useSetting } from '../../../state/view';
import { baseOf, valueOf } from '../dials/turning';
import { BAND, PATIENCE, UNCHOSEN } from '../settings';

/** A sweep holds for every value of its own dial, so turning that one does not start it again. */
function useSweepInput(problem: Problem, dial: Dial) {
  const secondsPerSolve = useSetting(PATIENCE);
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
  const layouts = useMemo(() => sweptLayouts(problem, job.report?.bands ?? []), [problem, job.report]);
  const chart = useMemo((): SweepChart | undefined => {
    if (layouts.length === 0) return undefined;
    const value = valueOf(problem, dial);
    const placeOf = (at: number) => layouts.indexOf(bandAt(layouts, at)!);
    return {
      problem,
      dial,
      layouts,
      value,
      present: placeOf(value),
      selected: placeOf(chosen < 0 ? value : chosen),
    };
  }, [problem, dial, layouts, chosen]);
  const select = (index: number) =>
    BAND.set(index === chart?.present ? UNCHOSEN : valueInside(layouts[index]!));
  return { job, chart, select, restart };
}

export type Swept = ReturnType<typeof useSweep>;
