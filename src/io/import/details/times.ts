import { greatest } from '../../../core/arrays';
import { isAmount } from '../amounts';
import type { Roles } from '../records/frame';
import { assignByHeading } from '../records/guess';
import { fitOf, namesQuantity } from '../records/headings';
import { countsUp, groupsOf, isNumeric, type Profile } from '../records/profile';
import { splitTimes } from '../records/stepTimes';
import { isMost } from '../separator';
import { quantityNamedIn } from '../subject';
import { namesStep } from '../words';

/** Times stand a step to a row, a step to a column, or as a list in one cell. */
export function assignTimes(
  names: Profile,
  profiles: readonly Profile[],
  roles: Roles,
  subject: string,
  isExpected: boolean,
): void {
  const free = profiles.filter(({ column }) => !roles[column]);
  const groups = groupsOf(names);
  const step = roles.includes('step')
    ? undefined
    : greatest(free, (profile) => (namesQuantity(profile.heading) ? 0 : countsUp(groups, profile) - 0.6), 0);
  if (step) roles[step.column] = 'step';
  if (roles.includes('step')) return assignByHeading(profiles, roles, ['setup', 'time']);
  for (const role of ['setup', 'time'] as const) {
    const headed = free.filter(({ heading, column }) => !roles[column] && fitOf(heading, role));
    const numbered = headed.filter((profile) => isNumeric(profile) && /\d/.test(profile.heading));
    const listed = headed.filter(({ values }) =>
      isMost(values, (text) => !isAmount(text) && splitTimes(text).every(isAmount), 0.3),
    );
    for (const { column } of numbered.length > 1 ? numbered : listed.slice(0, 1)) roles[column] = role;
  }
  const steps = free.filter(
    ({ heading, column }) => !roles[column] && (namesStep(heading) || (isExpected && /^\d*$/.test(heading))),
  );
  const role = quantityNamedIn(subject);
  const areTimes =
    steps.length > 1 &&
    steps.every(isNumeric) &&
    (role ?? (isExpected || steps.some(({ kind }) => kind === 'decimal')));
  if (areTimes) for (const { column } of steps) roles[column] = role ?? 'time';
}
