import type { Order, Plant } from '../model/plant';
import { linesOf } from '../ordering/lines';
import { otherAxis } from '../roc/rankOrder';
import { bestBoundaries } from './boundaries';
import { membershipOf, orderOf, type Grouping } from './grouping';
import { measureGrouping } from './measures';
import { reassignStrays, separateCells } from './reassign';

/** Each round draws all the boundaries again, which takes seconds on the largest plants. */
const MAX_REDRAWS = 2;

/** Whether some cell holds no operation, or some working machine or part has none in its own cell. */
function hasStrays(plant: Plant, grouping: Grouping): boolean {
  const cellOf = membershipOf(grouping);
  return (['machines', 'parts'] as const).some((axis) => {
    const lines = linesOf(plant, axis);
    return grouping.some((members, cell) => {
      const working = members[axis].map((item) => lines[item]!).filter(({ length }) => length > 0);
      const isStray = (line: readonly number[]) =>
        line.every((other) => cellOf[otherAxis(axis)][other] !== cell);
      return working.length === 0 || working.some(isStray);
    });
  });
}

/**
 * The cells that a person would draw on an ordered matrix. They are the best boundaries along the order, unless the
 * order has mixed two blocks or left strays between them: then the lines move to their cells, and the boundaries are drawn again.
 */
export function* proposeCells(plant: Plant, order: Order): Generator<undefined, Grouping> {
  const alongOrder = yield* bestBoundaries(plant, order);
  const isMixed = separateCells(plant, alongOrder).length > alongOrder.length;
  if (!isMixed && !hasStrays(plant, alongOrder)) return alongOrder;
  const efficacyOf = (grouping: Grouping) => measureGrouping(plant, grouping).efficacy;
  let best = yield* reassignStrays(plant, alongOrder);
  for (let round = 0; round < MAX_REDRAWS; round++) {
    const redrawn = yield* reassignStrays(plant, yield* bestBoundaries(plant, orderOf(best)));
    if (efficacyOf(redrawn) <= efficacyOf(best)) break;
    best = redrawn;
  }
  return best;
}
