import { greatest } from '../arrays';
import { SIDES, type Side } from '../flow/floor';
import { formatPercent } from '../format';
import type { Curve } from './curves';
import { bottleneckOf, formatFactor, formatTime, nameOfStation } from './describe';
import type { Experiment } from './network';

const SUBJECTS: Record<Side, string> = { shop: 'one shop', cells: 'the cells' };

/** What a finished curve shows, in the numbers of its points. */
export function describeCurve(experiment: Experiment, { kind, points }: Curve): string {
  const steady = (side: Side) =>
    points.flatMap(({ x, [side]: { measures } }) => (measures ? [{ x, hours: measures.leadTime.mean }] : []));
  const sides = SIDES.filter((side) => steady(side).length > 0);
  if (sides.length === 0) return 'Neither floor has a steady lead time anywhere on this chart.';
  if (kind === 'utilisation') {
    const rises = sides.map((side) => {
      const [first, last] = [steady(side)[0]!, steady(side).at(-1)!];
      const at = ({ hours, x }: typeof first) => `${formatTime(hours)} at ${formatPercent(x, 0)}`;
      return `from ${at(first)} to ${at(last)} in ${SUBJECTS[side]}`;
    });
    return `On the same machines, more demand takes the lead time ${rises.join(', and ')}.`;
  }
  const bests = sides.map((side) => {
    const { x, hours } = greatest(steady(side), ({ hours }) => -hours)!;
    return `${formatFactor(x)} in ${SUBJECTS[side]} (${formatTime(hours)})`;
  });
  const [overload] = points
    .toReversed()
    .flatMap((point) =>
      SIDES.filter((side) => point[side].status === 'overloaded').map((side) => ({ point, side })),
    );
  const limit = overload
    ? ` At ${formatFactor(overload.point.x)}, ${nameOfStation(experiment, overload.side, bottleneckOf(overload.point[overload.side]))} is overloaded${overload.side === 'shop' ? ' in one shop' : ''}.`
    : '';
  return `Of these batch sizes, the quickest is ${bests.join(' and ')}.${limit}`;
}
