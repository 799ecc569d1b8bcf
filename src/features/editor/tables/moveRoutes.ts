// Moving and removing rows of the routes table.
import { range, shiftBlock } from '../../../core/arrays';
import { select } from '../../../core/model/edit';
import { hasOrder, stepsOf, withRoute } from '../../../core/model/editRoutes';
import type { Plant } from '../../../core/model/plant';
import { heightOf, type Area } from '../../../ui/grid/selection';
import { COLUMN, type RouteRow } from './routeTable';

/**
 * Steps move within their route. Whole parts move when the area holds one, reaches into several, or lies in a part's
 * own columns. `by` counts the rows that the area went.
 */
export function moveRouteRows(
  plant: Plant,
  rows: readonly RouteRow[],
  area: Area,
  direction: number,
): { plant: Plant; by: number } {
  const [first, last] = [rows[area.top]!, rows[area.bottom]!];
  const part = plant.parts[first.part]!;
  const steps = stepsOf(part);
  const isOnSteps = area.right >= COLUMN.step && area.left <= COLUMN.setup;
  if (isOnSteps && first.part === last.part && heightOf(area) < steps.length) {
    const moved = shiftBlock(steps, first.offset, last.offset, direction);
    if (!moved) return { plant, by: 0 };
    return {
      plant: { ...plant, parts: plant.parts.with(first.part, withRoute(part, moved, hasOrder(part))) },
      by: direction,
    };
  }
  const parts = shiftBlock(plant.parts, first.part, last.part, direction);
  if (!parts) return { plant, by: 0 };
  const passed = plant.parts[direction < 0 ? first.part - 1 : last.part + 1]!;
  return { plant: { ...plant, parts }, by: direction * Math.max(1, stepsOf(passed).length) };
}

/** A part goes with its last row. */
export function removeRouteRows(plant: Plant, rows: readonly RouteRow[], { top, bottom }: Area): Plant {
  const [first, last] = [rows[top]!.part, rows[bottom]!.part];
  const keptOf = (part: number) =>
    rows.filter((row, index) => row.part === part && (index < top || index > bottom));
  const kept = new Map([first, last].map((part) => [part, keptOf(part)]));
  const parts = plant.parts.map((part, index) => {
    const steps = kept.get(index)?.flatMap(({ step }) => step ?? []);
    return steps && steps.length < stepsOf(part).length ? withRoute(part, steps, hasOrder(part)) : part;
  });
  const stays = (part: number) => part < first || part > last || Boolean(kept.get(part)?.length);
  return select({ ...plant, parts }, 'parts', range(parts.length).filter(stays));
}
