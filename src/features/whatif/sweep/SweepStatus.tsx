import { formatPercent, plural } from '../../../core/format';
import type { Dial } from '../../../core/whatif/dial';
import { ignoresBudget, largestGap } from '../../../core/whatif/sweep';
import { useProblem } from '../../../state/document';
import { useSetting } from '../../../state/view';
import { Button } from '../../../ui/Button';
import { NumberField } from '../../../ui/Field';
import { Note } from '../../../ui/Note';
import { Progress } from '../../../ui/Progress';
import { TIME_LIMIT, TIME_LIMIT_RULE } from '../settings';
import type { Swept } from './useSweep';

/** How far a sweep has got, and what it does not vouch for. */
export function SweepStatus({ swept: { job, restart }, dial }: { swept: Swept; dial: Dial }) {
  const problem = useProblem();
  const { bands = [], solves = 0, waiting = 1 } = job.report ?? {};
  const doubtful = bands.filter(({ status }) => status !== 'proven').length;
  const gap = largestGap(bands);
  return (
    <>
      {job.status === 'running' && (
        <Progress
          label={`Sweeping: ${plural(bands.length, 'layout')} after ${plural(solves, 'solve')}`}
          fraction={solves / (solves + waiting)}
          onStop={job.stop}
        />
      )}
      {(job.status === 'stopped' || job.status === 'failed') && (
        <Note isProblem={job.status === 'failed'}>
          {job.error ?? 'The sweep was stopped. Better layouts may lie in the bands marked “?”.'}
          <Button onClick={restart}>Sweep again</Button>
        </Note>
      )}
      {job.status === 'done' && doubtful > 0 && (
        <Note>
          {plural(doubtful, 'band is', 'bands are')} not proven, as time ran out.{' '}
          {gap !== undefined &&
            `No layout shown is more than ${formatPercent(gap, 2)} above the best possible. `}
          Allow more seconds under More.
        </Note>
      )}
      {ignoresBudget(problem, dial) && (
        <Note>This sweep leaves out your budget, since what a budget buys changes with the prices.</Note>
      )}
    </>
  );
}

export function TimeLimitField() {
  return (
    <NumberField
      label="Seconds for each solve"
      rule={TIME_LIMIT_RULE}
      value={useSetting(TIME_LIMIT)}
      onChange={TIME_LIMIT.set}
    />
  );
}
