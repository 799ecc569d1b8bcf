import { named } from '../../../core/format';
import { isEmptyPlant } from '../../../core/methods/proof';
import { costLayout } from '../../../core/model/cost';
import { labelsOf } from '../../../core/model/plant';
import { formatDialValue } from '../../../core/whatif/dial';
import type { Threshold } from '../../../core/whatif/findThresholds';
import { valueInside } from '../../../core/whatif/readSweep';
import { useAnswer, useAnswerIsProven, useOfferLayouts } from '../../../state/answer';
import { useProblem } from '../../../state/document';
import { useJob } from '../../../state/jobs';
import { Button } from '../../../ui/Button';
import { Hint, Note } from '../../../ui/Note';
import { Progress } from '../../../ui/Progress';
import { Section } from '../../../ui/Section';
import { BAND, DIAL, VIEW } from '../settings';
import { valueOf } from './dialValues';

const SUBJECTS = { alpha: 'α', beta: 'β', prices: 'Prices', price: 'Price' };

function ThresholdItem({ dial, band, end, status }: Threshold) {
  const problem = useProblem();
  // The search took the present prices as ×1, whatever the dial for all prices reads.
  const scale = dial.kind === 'prices' ? valueOf(problem, dial) : 1;
  const machines = costLayout(problem, band.layout).duplicates.map(({ machine }) => machine);
  const passes = `${SUBJECTS[dial.kind]} ${end === 'from' ? 'above' : 'below'} ${formatDialValue(dial, band[end] * scale)}`;
  const show = () => {
    DIAL.set(dial.kind);
    BAND.set(valueInside(band, end) * scale);
    VIEW.set('sweep');
  };
  return (
    <li className="flex items-center justify-between gap-2 text-sm">
      <div className="min-w-0">
        <span className="font-semibold tabular-nums">{passes}</span>
        {status !== 'proven' && ' (not proven)'}
        <Hint>
          {dial.kind === 'prices' &&
            band[end] > 0 &&
            `or α and β both above ${formatDialValue(dial, 1 / band[end])}; `}
          first {named('machine', labelsOf(problem.plant.machines, machines))}
        </Hint>
      </div>
      <Button aria-label={`Show ${passes}`} onClick={show}>
        Show
      </Button>
    </li>
  );
}

function titleOf(isFruitless: boolean, isProven: boolean): string {
  if (isFruitless) return isProven ? 'No duplicate pays' : 'No duplicate has paid so far';
  return isProven ? 'Duplicates start to pay with' : 'So far, duplicates start to pay with';
}

/** While the best layout duplicates nothing: how far each dial must turn for that to change. */
export function Thresholds() {
  const problem = useProblem();
  const buysNothing = useAnswer(({ best, report }) => best.duplicateCount === 0 && !!report && !report.fit);
  const isSettled = useAnswer(({ best, status }) => best.problem === problem && status !== 'running');
  const isProven = useAnswerIsProven();
  const isAsked = buysNothing && !isEmptyPlant(problem.plant);
  const { report, status, error, stop } = useJob('thresholds', isAsked && isSettled ? problem : null);
  useOfferLayouts(problem.plant, report?.layouts);
  if (!isAsked) return null;
  const thresholds = report?.thresholds ?? [];
  const soFar = isProven && report?.isProven ? '' : ' so far';
  const idle = (['alpha', 'beta'] as const).filter(
    (kind) => !thresholds.some(({ dial }) => dial.kind === kind),
  );
  const isFruitless = status === 'done' && thresholds.length === 0;
  return (
    <Section title={titleOf(isFruitless, isProven)}>
      {isFruitless && (
        <Hint>
          {problem.weights.growth === 'linear'
            ? 'With linear growth, a duplicate only adds to the cost.'
            : `No turn of one dial was found${soFar} to give a best layout with a duplicate.`}
        </Hint>
      )}
      <ul className="flex flex-col gap-1.5 empty:hidden">
        {thresholds.map((threshold) => (
          <ThresholdItem key={threshold.dial.kind} {...threshold} />
        ))}
      </ul>
      {status === 'done' &&
        !isFruitless &&
        idle.map((kind) => (
          <Hint key={kind}>
            No value of {SUBJECTS[kind]} alone was found{soFar} to do it.
          </Hint>
        ))}
      {(status === 'running' || status === 'idle') && (
        <Progress label="Looking for the first breakpoints" onStop={stop} />
      )}
      {status === 'stopped' && <Hint>The search was stopped.</Hint>}
      {error && <Note isProblem>{error}</Note>}
    </Section>
  );
}
