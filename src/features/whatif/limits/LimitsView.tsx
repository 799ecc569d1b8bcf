import { useMemo, useState } from 'react';
import type { Progress as Outcome } from '../../../core/methods/method';
import { isCheaper } from '../../../core/model/cost';
import { hasLimits } from '../../../core/model/limits';
import type { Problem } from '../../../core/model/problem';
import { describeCulprit, findContradiction } from '../../../core/whatif/culprits';
import { describeLimitsCost, type LimitsWeighed } from '../../../core/whatif/weighLimits';
import { limitsFigure } from '../../../figures/whatif/limitsFigure';
import { pickable } from '../../../figures/whatif/picking';
import {
  useAnswer,
  useAnswerIsProven,
  useAnswerIsStale,
  useOfferLayouts,
  type Answer,
} from '../../../state/answer';
import { useJob } from '../../../state/jobs';
import { Button } from '../../../ui/Button';
import { Note } from '../../../ui/Note';
import { Progress } from '../../../ui/Progress';
import { Section } from '../../../ui/Section';
import { Sentence } from '../../../widgets/Player';
import { Stage } from '../../../widgets/Stage';
import { Thresholds } from '../dials/Thresholds';
import { PairRoom } from '../PairRoom';
import { Panel } from '../../../widgets/Panel';
import { LimitCosts } from './LimitCosts';
import { LimitFields } from './LimitFields';
import { PickBar } from './PickBar';
import { usePicking } from './usePicking';

/** A quick weighing needs no progress bar flashing by. */
const SHOW_AFTER_SECONDS = 0.3;
/** Two matrices side by side do not zoom, so beyond this a part is too small to point at. */
const MAX_PARTS_IN_PAIR = 40;

function sentenceOf({ best: { problem }, report }: Answer, weighed: LimitsWeighed | undefined): string {
  if (!hasLimits(problem.limits))
    return 'Set a limit: the best layout keeps it, and this line says what that costs.';
  if (report?.fit === 'impossible' || findContradiction(problem))
    return `No layout keeps these limits. ${describeCulprit(problem, weighed) ?? 'Looking for the culprit…'}`;
  if (report?.fit) return 'No layout that keeps these limits has been found so far.';
  return report && weighed?.free
    ? describeLimitsCost(report, weighed.free, problem.plant)
    : 'Working out what the limits cost…';
}

/** The optimum without limits outlasts a change of limits, so the figure holds still while one is typed. */
function useFreeOptimum({ plant, weights }: Problem, found: Outcome | undefined): Outcome | undefined {
  const [last, setLast] = useState({ plant, weights, found });
  if (found && found !== last.found) setLast({ plant, weights, found });
  return found ?? (last.plant === plant && last.weights === weights ? last.found : undefined);
}

export function LimitsView() {
  const answer = useAnswer();
  const { best, report } = answer;
  // The answer's own problem, so that both sides of the comparison always belong together.
  const job = useJob('weighLimits', hasLimits(best.problem.limits) ? best.problem : null);
  const isStale = useAnswerIsStale();
  const free = useFreeOptimum(best.problem, job.report?.free);
  const fits = !report?.fit;
  const isProven = useAnswerIsProven();
  const picking = usePicking();
  const [asksForPair, setAsksForPair] = useState(false);
  const isLarge = best.problem.plant.parts.length > MAX_PARTS_IN_PAIR;
  const beside = !isLarge || asksForPair || !fits ? free : undefined;
  const layouts = useMemo(
    () => limitsFigure(best, { fit: report?.fit, proven: isProven }, beside),
    [best, report?.fit, isProven, beside],
  );
  const figure = useMemo(() => pickable(layouts, picking.target), [layouts, picking.target]);
  const pairButton = isLarge && fits && free && isCheaper(free.cost, best.cost) && (
    <Button aria-pressed={asksForPair} className="text-ink" onClick={() => setAsksForPair(!asksForPair)}>
      Compare with no limits
    </Button>
  );
  const found = useMemo(
    () => job.report?.free && [job.report.free, ...job.report.lifted].map(({ layout }) => layout),
    [job.report],
  );
  useOfferLayouts(best.problem.plant, found);
  return (
    <>
      <PairRoom isPair={figure.kind !== 'matrix'}>
        <Stage figure={figure} isStale={isStale} onPick={picking.pick} tools={pairButton} />
      </PairRoom>
      <div className="relative grid">
        <Sentence>
          {job.status === 'stopped' && !free && fits
            ? 'The limits were not weighed.'
            : sentenceOf(answer, job.report)}
        </Sentence>
        {picking.target && <PickBar picking={picking} />}
      </div>
      <Panel>
        <LimitFields />
        <LimitCosts
          weighed={isStale ? undefined : job.report}
          isWeighing={isStale || job.status === 'running'}
        />
        {job.status === 'running' && job.seconds > SHOW_AFTER_SECONDS && (
          <Section>
            <Progress label="Weighing the limits" onStop={job.stop} />
          </Section>
        )}
        {job.error && (
          <Section>
            <Note isProblem>{job.error}</Note>
          </Section>
        )}
        <Thresholds />
      </Panel>
    </>
  );
}
