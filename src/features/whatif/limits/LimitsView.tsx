import { useMemo, useState } from 'react';
import { capitalise, formatNumber } from '../../../core/format';
import type { Progress as Outcome } from '../../../core/methods/method';
import { isCheaper } from '../../../core/model/cost';
import { hasLimits } from '../../../core/model/limits';
import type { Problem } from '../../../core/model/problem';
import { describeLimit, withoutLimit } from '../../../core/whatif/limitList';
import { describeCulprit, describeLimitsCost, type LimitsWeighed } from '../../../core/whatif/weighLimits';
import { limitsFigure } from '../../../figures/whatif/limitsFigure';
import {
  useAnswer,
  useAnswerIsProven,
  useAnswerIsStale,
  useOfferLayouts,
  type Answer,
} from '../../../state/answer';
import { currentProblem, editDocument } from '../../../state/document';
import { useJob } from '../../../state/jobs';
import { Button } from '../../../ui/Button';
import { Hint, Note } from '../../../ui/Note';
import { Progress } from '../../../ui/Progress';
import { Section } from '../../../ui/Section';
import { Sentence } from '../../../widgets/Player';
import { Stage } from '../../../widgets/Stage';
import { Thresholds } from '../dials/Thresholds';
import { PairRoom } from '../PairRoom';
import { Panel } from '../../../widgets/Panel';
import { LimitFields } from './LimitFields';

/** A quick weighing needs no progress bar flashing by. */
const SHOW_AFTER_SECONDS = 0.3;

function sentenceOf({ best: { problem }, report }: Answer, weighed: LimitsWeighed | undefined): string {
  if (!hasLimits(problem.limits))
    return 'Set a limit: the best layout keeps it, and this line says what that costs.';
  if (report?.fit === 'impossible')
    return `No layout keeps these limits. ${describeCulprit(problem, weighed) ?? 'Looking for the culprit…'}`;
  if (report?.fit) return 'No layout that keeps these limits has been found so far.';
  return report && weighed?.free
    ? describeLimitsCost(report, weighed.free)
    : 'Working out what the limits cost…';
}

/** The limits whose lifting alone would help, each with what it would bring. */
function Remedies({ answer: { best, report }, weighed }: { answer: Answer; weighed: LimitsWeighed }) {
  const helpful = weighed.lifted.filter(
    ({ fit, cost }) => !fit && (report?.fit || isCheaper(cost, best.cost)),
  );
  if (helpful.length === 0) return null;
  return (
    <Section title="If one limit gave way">
      <ul className="flex flex-col gap-1.5">
        {helpful.map(({ limit, cost, proven }) => {
          const name = describeLimit(best.problem.plant, limit);
          return (
            <li key={name} className="flex items-center justify-between gap-2 text-sm">
              <div className="min-w-0 wrap-anywhere">
                {capitalise(name)}
                <Hint>
                  Without it{' '}
                  {report?.fit
                    ? `a layout fits, and costs ${formatNumber(cost)}`
                    : `you save ${formatNumber(best.cost - cost)}`}
                  {!(proven && (report?.proven || report?.fit)) && ' so far (not proven)'}
                </Hint>
              </div>
              <Button
                aria-label={`Lift “${name}”`}
                onClick={() => editDocument({ limits: withoutLimit(currentProblem(), limit) })}
              >
                Lift
              </Button>
            </li>
          );
        })}
      </ul>
    </Section>
  );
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
  const figure = useMemo(
    () => limitsFigure(best, { fit: report?.fit, proven: isProven }, free),
    [best, report?.fit, isProven, free],
  );
  const found = useMemo(
    () => job.report?.free && [job.report.free, ...job.report.lifted].map(({ layout }) => layout),
    [job.report],
  );
  useOfferLayouts(best.problem.plant, found);
  return (
    <>
      <PairRoom isPair={figure.kind !== 'matrix'}>
        <Stage figure={figure} isStale={isStale} />
      </PairRoom>
      <Sentence>
        {job.status === 'stopped' && !free && fits
          ? 'The limits were not weighed.'
          : sentenceOf(answer, job.report)}
      </Sentence>
      <Panel>
        <LimitFields />
        {job.report && !isStale && <Remedies answer={answer} weighed={job.report} />}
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
