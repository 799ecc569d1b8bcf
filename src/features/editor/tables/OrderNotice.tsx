import { useMemo } from 'react';
import { plural } from '../../../core/format';
import { hasOrder } from '../../../core/model/editRoutes';
import type { Part, Plant } from '../../../core/model/plant';
import { Button } from '../../../ui/Button';
import type { Area } from '../../../ui/grid/selection';
import { replacePlant } from '../actions';
import type { RouteRow } from './routeTable';
import { confirmOrder } from './writeRoutes';

const withoutOrder = (parts: readonly Part[]) => parts.filter((part) => !hasOrder(part));

/** Says that the rows of some parts are no route yet. */
export function OrderNotice({ plant, rows, area }: { plant: Plant; rows: readonly RouteRow[]; area: Area }) {
  const all = useMemo(() => withoutOrder(plant.parts), [plant]);
  if (all.length === 0) return null;
  const partAt = (row: number) => rows[row]?.part ?? plant.parts.length;
  const selected = withoutOrder(plant.parts.slice(partAt(area.top), partAt(area.bottom) + 1));
  const nameOf = (parts: readonly Part[]) =>
    parts.length === 1 ? `part ${parts[0]!.label}` : plural(parts.length, 'part');
  const confirm = (parts: readonly Part[]) =>
    replacePlant(
      confirmOrder(plant, rows, parts),
      `The rows of ${nameOf(parts)} now count as ${parts.length === 1 ? 'its route' : 'their routes'}.`,
    );
  return (
    <div className="mb-2 flex flex-wrap items-center gap-x-2 gap-y-1.5 rounded-md bg-accent-tint px-2.5 py-1.5 text-sm presenting:hidden">
      <p className="min-w-0 grow basis-72 wrap-anywhere">
        The order of steps is not known for {nameOf(all)}. Type a number over each “?”, or move the rows and
        confirm.
      </p>
      <Button disabled={selected.length === 0} onClick={() => confirm(selected)}>
        Confirm selected
      </Button>
      <Button onClick={() => confirm(all)}>Confirm all</Button>
    </div>
  );
}
