import type { PartDuals, Progress } from '../core/methods/method';
import { layoutFromIds, layoutToIds } from '../core/model/layout';
import type { Plant } from '../core/model/plant';
import type { Layout } from '../core/model/problem';
import { useOpening } from './opening';

/** A smaller plant is solved afresh at once, and then gives the same layout however it was reached. */
const MIN_PARTS_FOR_WARM_START = 17;

/** Kept across searches that are cut short before they have duals of their own. */
let lastDuals: PartDuals | undefined;
useOpening.subscribe(() => (lastDuals = undefined));

/** What a search of `plant` can take over from the `report` on the `earlier` plant that it was edited from. */
export function warmStart(
  plant: Plant,
  earlier: Plant,
  report: Progress | undefined,
): { layouts: Layout[]; duals?: PartDuals } {
  if (!report || plant.parts.length < MIN_PARTS_FOR_WARM_START) return { layouts: [] };
  lastDuals = report.duals ?? lastDuals;
  return { layouts: [layoutFromIds(plant, layoutToIds(earlier, report.layout))], duals: lastDuals };
}
