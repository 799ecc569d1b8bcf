// Matches the names in a table of details to a plant's machines and parts.
import { greatest } from '../../../core/arrays';
import type { Plant } from '../../../core/model/plant';
import type { Axis } from '../../../core/roc/rankOrder';
import { cellAt } from '../lines';
import type { Roles } from '../records/frame';
import { Fit, fitOf, namesQuantity } from '../records/headings';
import type { Profile } from '../records/profile';
import { isMost } from '../separator';
import { axisNamedBy, axisOfLabel, keyOf, withoutPointZero } from '../words';
import { ROLES_ABOUT, type Details } from './details';

export const nameKey = (name: string): string => keyOf(withoutPointZero(name));

/** The share of the plant's machines or parts that are among the names. */
export function shareNamed(names: Iterable<string>, plant: Plant, axis: Axis): number {
  const keys = new Set([...names].map(nameKey));
  return plant[axis].filter(({ label }) => keys.has(nameKey(label))).length / plant[axis].length;
}

export const shareCovered = ({ body, nameColumn, axis }: Details, plant: Plant): number =>
  shareNamed(new Set(body.map((line) => cellAt(line, nameColumn))), plant, axis);

/** The column of names: the user's, the one that names what the plant has, the one so headed, or the first. */
export function findNames(
  profiles: readonly Profile[],
  given: Roles,
  plant: Plant | undefined,
): [Profile, Axis | undefined] | undefined {
  for (const [role, axis] of [
    ['part', 'parts'],
    ['machine', 'machines'],
  ] as const) {
    const chosen = profiles.find(({ column }) => given[column] === role);
    if (chosen) return [chosen, axis];
  }
  const free = profiles.filter(
    ({ column, heading }) => !given[column] && (axisNamedBy(heading) || !namesQuantity(heading)),
  );
  const axes = ['machines', 'parts'] as const;
  const pairs = free.flatMap((profile) => axes.map((axis): [Profile, Axis] => [profile, axis]));
  const describedAxes = axes.filter((axis) =>
    profiles.some(({ heading }) => ROLES_ABOUT[axis].some((role) => fitOf(heading, role) === Fit.exact)),
  );
  const isLabelled = ({ values }: Profile, axis: Axis) =>
    isMost(values.slice(0, 30), (value) => axisOfLabel(value) === axis);
  const found = greatest(
    pairs,
    ([profile, axis]) => {
      const share = plant ? shareNamed(profile.values, plant, axis) : 0;
      const score =
        (share > 0.3 ? 2 * share : 0) +
        (axisNamedBy(profile.heading) === axis ? 1.5 : 0) +
        (isLabelled(profile, axis) ? 0.5 : 0);
      return score && score + (describedAxes.includes(axis) ? 0.6 : 0) + (profile === free[0] ? 0.1 : 0);
    },
    0,
  );
  return found ?? (free[0] && [free.find(({ kind }) => kind === 'text') ?? free[0], undefined]);
}
