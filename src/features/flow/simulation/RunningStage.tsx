import { useMemo } from 'react';
import type { Recording } from '../../../core/simulation/recording';
import { runningSteps } from '../../../figures/simulation/runningSteps';
import { useJob } from '../../../state/jobs';
import { usePlayback } from '../../../state/playback';
import { TallOnPhone } from '../../../ui/TallOnPhone';
import { Player, useStep } from '../../../widgets/Player';
import { Stage } from '../../../widgets/Stage';
import { Animation } from './Animation';
import { MOMENT } from './settings';
import { useResult, type Scenario, type Shown } from './useResult';
import { Waiting } from './Waiting';

const STEP_MS = 700;
/** A step by hand, or the rest of one after Pause. */
const QUICK_STEP_MS = 300;

function Replay({ shown, sentence }: { shown: Shown<Recording>; sentence: string }) {
  const { cells, experiment, result, isStale } = shown;
  const steps = useMemo(
    () => runningSteps(cells, experiment, result, sentence),
    [cells, experiment, result, sentence],
  );
  const { figure, index } = useStep(MOMENT, steps);
  const stepMs = usePlayback(({ playing, speed }) =>
    playing === MOMENT.name ? STEP_MS / speed : QUICK_STEP_MS,
  );
  return (
    <>
      <TallOnPhone>
        <Stage
          figure={figure}
          steps={steps}
          isStale={isStale}
          glide={0}
          overlay={(drawing) => <Animation drawing={drawing} step={index} stepMs={stepMs} />}
        />
      </TallOnPhone>
      <Player cursor={MOMENT} count={steps.length} sentence={sentence} stepMs={STEP_MS} />
    </>
  );
}

/** Both floors at work. A worker records a stretch of one run, and the player is a cursor into it. */
export function RunningStage({ scenario, sentence }: { scenario: Scenario; sentence: string }) {
  const job = useJob('recording', scenario.experiment);
  const shown = useResult(scenario, job);
  const error =
    job.status === 'done' && !job.report?.result
      ? 'Too many machines are at work here to watch them. Lower the demand.'
      : job.error;
  return shown && !error ? <Replay shown={shown} sentence={sentence} /> : <Waiting error={error} />;
}
