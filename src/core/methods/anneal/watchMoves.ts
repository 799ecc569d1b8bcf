import { familiesOf } from '../../model/layout';
import type { Watcher } from '../trial';
import type { LocalSearch } from './localSearch';

/** Tells the watcher of a search's moves. `countNow` gives the run's evaluations, with the move on trial. */
export function watchMoves(search: LocalSearch, watcher: Watcher, countNow: () => number): void {
  const { cells } = search;
  const { parts } = cells.block;
  const tell = (held: Int32Array, tried: Int32Array, allowance: number, isKept: boolean) =>
    watcher.see({
      kind: 'move',
      evaluations: countNow(),
      held: familiesOf(held, parts),
      tried: familiesOf(tried, parts),
      allowance,
      isKept,
    });
  search.onMove = (allowed, allowance) => {
    if (watcher.wants(countNow()))
      tell(search.cellsBeforeMove(), cells.cellOf, allowance, cells.cost <= allowed);
  };
  search.onRefusal = (allowance, part, to) => {
    if (watcher.wants(countNow())) tell(cells.cellOf, cells.cellOf.with(part, to), allowance, false);
  };
}
