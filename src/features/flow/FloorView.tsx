import { compareTravel, formatTravel } from '../../core/flow/describeFloor';
import { SIDES, SPACING_RULE } from '../../core/flow/floor';
import { hasRoutes } from '../../core/flow/fromTo';
import type { Arrangement } from '../../core/model/arrange';
import { useAnswer, useAnswerIsStale } from '../../state/answer';
import { CELL_SHAPE, SPACING, useFloors, type PlacedCells } from '../../state/floor';
import { cancellable } from '../../state/cancellable';
import { useSetting } from '../../state/view';
import { NumberField } from '../../ui/Field';
import { Hint } from '../../ui/Note';
import { Section } from '../../ui/Section';
import { Segmented } from '../../ui/Segmented';
import { FloorStage } from '../../widgets/FloorStage';
import { Panel } from '../../widgets/Panel';
import { PlacingFloors } from '../../widgets/PlacingFloors';
import { Sentence } from '../../widgets/Player';
import { AddRoutesButton, GearShopButton } from './MissingData';
import { OneCellNote } from './OneCellNote';

const SHAPES = [
  { value: 'u', label: 'U-shaped' },
  { value: 'line', label: 'Straight' },
] as const;
const SIDE_NAMES = { shop: 'One shop', cells: 'Cells' };

function Travel({ cells, floors, unmoved }: PlacedCells<Arrangement>) {
  const { plant } = cells.problem;
  return (
    <Section title="Travel">
      <dl className="grid grid-cols-[auto_1fr] gap-x-3 gap-y-1 text-sm">
        {SIDES.map((side) => (
          <div key={side} className="contents">
            <dt>{SIDE_NAMES[side]}</dt>
            <dd className="text-right tabular-nums">
              <span data-testid={`travel-${side}`}>{formatTravel(plant, floors[side].travel!)}</span>
              {floors[side].isOwn && (
                <span className="block text-xs text-muted">
                  before your moves: {formatTravel(plant, unmoved[side].travel!)}
                </span>
              )}
            </dd>
          </div>
        ))}
      </dl>
      <Hint>
        Batches × distance, along right angles. The same search places both floors, and it may miss a better
        plan.
      </Hint>
    </Section>
  );
}

export function FloorView() {
  const placed = useFloors(useAnswer((answer) => answer.best));
  const isAnswerStale = useAnswerIsStale();
  const [shape, spacing] = [useSetting(CELL_SHAPE), useSetting(SPACING)];
  if (!placed) return <PlacingFloors />;
  const { cells: best, floors } = placed;
  const isRouted = hasRoutes(best.problem.plant);
  return (
    <>
      <FloorStage cells={best} floors={floors} isStale={placed.isStale || isAnswerStale} />
      <div className="border-t border-line">
        <Sentence>
          {compareTravel(best.problem.plant, floors) ||
            'This plant has no routes, so its travel is not known. The floor shows only which machines stand together.'}
        </Sentence>
      </div>
      <Panel>
        <OneCellNote cells={best} />
        {isRouted ? (
          <Travel {...placed} />
        ) : (
          <Section title="Travel">
            <Hint>
              To measure it, each part needs a route: its machines in the order that it visits them.
            </Hint>
            <GearShopButton />
            <AddRoutesButton />
          </Section>
        )}
        <Section title="The floor">
          <div className="flex items-center justify-between text-sm">
            Cells are
            <Segmented label="Cells are" choices={SHAPES} value={shape} onChange={CELL_SHAPE.set} />
          </div>
          {isRouted && (
            <NumberField
              label="Spacing of machines"
              unit="m"
              rule={SPACING_RULE}
              value={spacing}
              onChange={cancellable(SPACING.set)}
            />
          )}
          <Hint>Drag a department, a cell by its name, or a machine within its cell.</Hint>
        </Section>
      </Panel>
    </>
  );
}
