import { useMemo } from 'react';
import { compareTravel } from '../../core/flow/describeFloor';
import { named, plural } from '../../core/format';
import { inWholePlant } from '../../core/grouping/bridge';
import { exceptionalOperations } from '../../core/grouping/measures';
import { labelsOf, type Plant } from '../../core/model/plant';
import type { NamedGrouping } from '../../figures/grouping/groupingFigure';
import { useProblem } from '../../state/document';
import { useFloors } from '../../state/floor';
import { FloorStage } from '../../widgets/FloorStage';
import { PlacingFloors } from '../../widgets/PlacingFloors';
import { Sentence } from '../../widgets/Player';
import { Stage } from '../../widgets/Stage';
import { Workspace } from '../../widgets/Workspace';
import { MeasuresPanel } from './MeasuresPanel';
import { MethodPanel } from './MethodPanel';
import { SourcePanel } from './SourcePanel';
import { waitingStep, type ViewProps } from './view';

function GroupingFloor({ plant, grouping, madeBy }: NamedGrouping & { plant: Plant }) {
  // `plant` is the matrix without its shared machines, which stand on the floor too.
  const whole = useProblem().plant;
  const cells = useMemo(() => ({ plant: whole, grouping: inWholePlant(whole, grouping) }), [whole, grouping]);
  const placed = useFloors(cells);
  if (!placed) return <PlacingFloors />;
  const { floors, isStale } = placed;
  const exceptions = exceptionalOperations(plant, grouping);
  const travellers = [...new Set(exceptions.map(({ part }) => part))];
  const travel =
    travellers.length === 0
      ? 'and no part goes to another cell'
      : `but ${named('part', labelsOf(plant.parts, travellers))} must travel to other cells for ${plural(exceptions.length, 'operation')}`;
  return (
    <>
      <FloorStage
        cells={placed.cells}
        floors={floors}
        isStale={isStale}
        title={`${madeBy}: the shop floor`}
      />
      <Sentence>
        {`With ${plural(grouping.length, 'cell')} nothing is bought, ${travel}. ${isStale ? '' : compareTravel(whole, floors)}`.trim()}
      </Sentence>
    </>
  );
}

function Waiting({ plant, rowAxis }: Parameters<typeof waitingStep>[0]) {
  const { figure, sentence } = useMemo(() => waitingStep({ plant, rowAxis }), [plant, rowAxis]);
  return (
    <>
      <Stage figure={figure} isStale />
      <Sentence>{sentence}</Sentence>
    </>
  );
}

export function FloorView({ views, reordering }: ViewProps) {
  const { plant, rowAxis, shown } = reordering;
  const panel = (
    <>
      <MethodPanel reordering={reordering} isBrief />
      <MeasuresPanel reordering={reordering} />
      <SourcePanel />
    </>
  );
  return (
    <Workspace views={views} panel={panel}>
      {shown ? <GroupingFloor plant={plant} {...shown} /> : <Waiting plant={plant} rowAxis={rowAxis} />}
    </Workspace>
  );
}
