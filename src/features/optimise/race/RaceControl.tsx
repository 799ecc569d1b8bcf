import { rollup, sum } from 'd3';
import { Play } from 'lucide-react';
import { formatCount, formatDuration } from '../../../core/format';
import { isUnderWay, stopRace, useRace, type Run } from '../../../state/race';
import { Button } from '../../../ui/Button';
import { Note } from '../../../ui/Note';
import { Progress } from '../../../ui/Progress';
import { runChosenMethods, useChosenMethods } from './settings';
import type { Forecast } from './useExhaustiveSeconds';

const LONG_SECONDS = 60;

/** The race ends with its slowest method, so that one's progress is the race's. */
function slowestLane(runs: readonly Run[]): { fraction?: number; seconds?: number } {
  const doneOf = (run: Run) => (isUnderWay(run) ? (run.report?.fraction ?? 0) : 1);
  const stops = rollup(
    runs,
    (own) => ({ fraction: sum(own, doneOf) / own.length, seconds: sum(own, ({ seconds }) => seconds) }),
    ({ method }) => method,
  );
  const [slowest] = [...stops.values()]
    .filter(({ fraction }) => fraction > 0 && fraction < 1)
    .sort((a, b) => a.fraction - b.fraction);
  return slowest ?? {};
}

/** The button that starts the race, or its progress and the button that stops it. */
export function RaceControl({ exhaustive: { seconds, partitions } }: { exhaustive: Forecast }) {
  const { runs } = useRace();
  const methods = useChosenMethods();
  return (
    <>
      {seconds !== undefined && seconds > LONG_SECONDS && (
        <Note>
          Exhaustive search would take {seconds < 1e17 && 'about '}
          {formatDuration(seconds)} for {formatCount(partitions)} partitions. Stop keeps the best so far.
        </Note>
      )}
      {runs.some(isUnderWay) ? (
        <Progress label="Racing" {...slowestLane(runs)} onStop={stopRace} />
      ) : (
        <Button
          look="primary"
          icon={Play}
          disabled={seconds === undefined || methods.length === 0}
          onClick={runChosenMethods}
        >
          Run
        </Button>
      )}
    </>
  );
}
