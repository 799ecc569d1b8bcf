import { useMemo } from 'react';
import { listOf } from '../../../core/format';
import type { Arrangement } from '../../../core/model/arrange';
import { explainComparison } from '../../../core/simulation/describe';
import { describeMissing, missingData } from '../../../core/simulation/missingData';
import { useAnswer, useAnswerIsStale } from '../../../state/answer';
import { useFloors, type PlacedCells } from '../../../state/floor';
import { useJob } from '../../../state/jobs';
import { useDials } from '../../../state/simulation';
import { showTabAt, useSetting } from '../../../state/view';
import { Button } from '../../../ui/Button';
import { Panel } from '../../../widgets/Panel';
import { PlacingFloors } from '../../../widgets/PlacingFloors';
import { MissingData } from '../MissingData';
import { OneCellNote } from '../OneCellNote';
import { VIEW } from '../settings';
import { ChartStage } from './ChartStage';
import { DialsSection, MoreDials } from './DialsSection';
import { ResultsSection } from './ResultsSection';
import { RunningStage } from './RunningStage';
import { useResult } from './useResult';
import { SIMULATING, Waiting } from './Waiting';

function Simulation({ cells, floors, isStale }: PlacedCells<Arrangement>) {
  const [dials, view] = [useDials(), useSetting(VIEW)];
  const scenario = useMemo(
    () => ({ cells, experiment: { plant: cells.problem.plant, floors, dials } }),
    [cells, floors, dials],
  );
  const job = useJob('simulation', scenario.experiment);
  const result = useResult(scenario, job);
  const isAnswerStale = useAnswerIsStale();
  const shown = result && { ...result, isStale: result.isStale || isStale || isAnswerStale };
  const explanation = useMemo(() => result && explainComparison(result.experiment, result.result), [result]);
  const sentence = job.error ?? ((!shown?.isStale && explanation) || `${SIMULATING}…`);
  return (
    <>
      {view === 'run' ? (
        <RunningStage scenario={scenario} sentence={sentence} />
      ) : shown ? (
        <ChartStage shown={shown} sentence={sentence} />
      ) : (
        <Waiting error={job.error} />
      )}
      <Panel>
        <OneCellNote cells={cells} />
        <DialsSection dials={dials} />
        {shown && (
          <ResultsSection shown={shown}>
            <MoreDials dials={dials} />
          </ResultsSection>
        )}
      </Panel>
    </>
  );
}

function PlacedSimulation({ cells }: { cells: Arrangement }) {
  const placed = useFloors(cells);
  return placed ? <Simulation {...placed} /> : <PlacingFloors />;
}

/** Both "Watch it run" and "Lead time", which share their dials and results. */
export function SimulationView() {
  const best = useAnswer((answer) => answer.best);
  const missing = useMemo(() => missingData(best.problem.plant), [best]);
  const [first] = missing;
  if (!first) return <PlacedSimulation cells={best} />;
  return (
    <MissingData
      title={`This plant has no ${listOf(missing).replace(' and ', ' or ')}`}
      actions={
        <Button onClick={() => showTabAt('plant', first === 'hours' ? 'machines' : 'routes')}>
          Add {first}
        </Button>
      }
    >
      {describeMissing(missing)} It never makes them up.
    </MissingData>
  );
}
