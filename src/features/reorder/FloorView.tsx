import { useMemo } from 'react';
import { named, plural } from '../../core/format';
import { exceptionalOperations } from '../../core/grouping/measures';
import { labelsOf, type Plant } from '../../core/model/plant';
import { shopFloorFigure } from '../../figures/floor/shopFloorFigure';
import type { NamedGrouping } from '../../figures/grouping/groupingFigure';
import type { Step } from '../../figures/kit/figure';
import { Sentence } from '../../widgets/Player';
import { Stage } from '../../widgets/Stage';
import { Workspace } from '../../widgets/Workspace';
import { MeasuresPanel } from './MeasuresPanel';
import { MethodPanel } from './MethodPanel';
import { SourcePanel } from './SourcePanel';
import { waitingStep, type ViewProps } from './view';

function floorStep(plant: Plant, { grouping, madeBy }: NamedGrouping): Step {
  const exceptions = exceptionalOperations(plant, grouping);
  const travellers = [...new Set(exceptions.map(({ part }) => part))];
  const travel =
    travellers.length === 0
      ? 'and no part leaves its cell'
      : `but ${named('part', labelsOf(plant.parts, travellers))} must travel to other cells for ${plural(exceptions.length, 'operation')}`;
  return {
    sentence: `With ${plural(grouping.length, 'cell')} nothing is bought, ${travel}.`,
    figure: shopFloorFigure({ plant, grouping }, `${madeBy}: the shop floor`),
  };
}

export function FloorView({ views, reordering }: ViewProps) {
  const { plant, rowAxis, shown } = reordering;
  const { figure, sentence } = useMemo<Step>(
    () => (shown ? floorStep(plant, shown) : waitingStep({ plant, rowAxis })),
    [plant, rowAxis, shown],
  );
  const panel = (
    <>
      <MethodPanel reordering={reordering} isBrief />
      <MeasuresPanel reordering={reordering} />
      <SourcePanel />
    </>
  );
  return (
    <Workspace views={views} panel={panel}>
      <Stage figure={figure} isStale={!shown} />
      <Sentence>{sentence}</Sentence>
    </Workspace>
  );
}
