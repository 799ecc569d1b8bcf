import { capitalise, listOf, named, plural } from '../../core/format';
import { NOUN } from '../../core/model/edit';
import { hasOrder, hasTime } from '../../core/model/editRoutes';
import type { Machine, Part, Plant } from '../../core/model/plant';
import { dismiss, notify, type Message } from '../../state/messages';

const AXES = ['machines', 'parts'] as const;
const MAX_QUOTED = 30;
const MAX_NAMED = 4;

let lastMessage: Message | undefined;

/** What was said of an earlier edit no longer holds. */
export function replaceMessage(message?: Message): void {
  if (lastMessage) dismiss(lastMessage);
  lastMessage = message;
  if (message) notify(message);
}

export const quote = (text: string): string =>
  `“${text.length > MAX_QUOTED ? `${text.slice(0, MAX_QUOTED)}…` : text}”`;

const namesOf = (noun: string, items: readonly { label: string }[]) =>
  items.length > MAX_NAMED
    ? plural(items.length, noun)
    : named(
        noun,
        items.map(({ label }) => label),
      );

/** The items whose ids `others` lacks. */
function missingFrom<Item extends { id: number }>(items: readonly Item[], others: readonly Item[]): Item[] {
  const ids = new Set(others.map(({ id }) => id));
  return items.filter(({ id }) => !ids.has(id));
}

/** ", and added 2 parts", or nothing. */
export function describeGrowth(before: Plant, after: Plant): string {
  const added = AXES.flatMap((axis) => {
    const count = missingFrom<Machine | Part>(after[axis], before[axis]).length;
    return count > 0 ? [plural(count, NOUN[axis])] : [];
  });
  return added.length > 0 ? `, and added ${listOf(added)}` : '';
}

const partHasData = ({ steps, demand, batch }: Part) => (steps ?? demand ?? batch) !== undefined;
const machineHasData = ({ hours, owned, shared }: Machine) =>
  (hours ?? owned) !== undefined || shared === true;

/** Whether the plant holds more than a matrix and prices. */
export const hasProductionData = ({ machines, parts }: Plant): boolean =>
  machines.some(machineHasData) || parts.some(partHasData);

/** Names the machines and parts that are gone, if more than their squares went with them. */
export function describeRemovals(before: Plant, after: Plant): string {
  const machines = missingFrom(before.machines, after.machines);
  const parts = missingFrom(before.parts, after.parts);
  const isGone = new Set(machines);
  const steps =
    machines.length === 0
      ? []
      : before.parts.flatMap(({ steps = [] }) =>
          steps.filter(({ machine }) => isGone.has(before.machines[machine]!)),
        );
  return [
    (steps.length > 0 || machines.some(machineHasData)) &&
      `Removed ${namesOf('machine', machines)}${steps.length > 0 ? `, and ${plural(steps.length, 'step')} in the routes` : ''}.`,
    parts.some(partHasData) &&
      `Removed ${namesOf('part', parts)}, with ${parts.length === 1 ? 'its' : 'their'} steps and demand.`,
  ]
    .filter(Boolean)
    .join(' ');
}

/** What switching squares did to the routes, which the matrix does not show. */
export function describeSquares(before: Plant, after: Plant): string {
  const changed = before.parts.flatMap((old, index) => {
    const now = after.parts[index];
    return old.steps && now?.steps && now !== old ? [{ old, now, steps: old.steps }] : [];
  });
  const longer = changed.filter(({ old, now }) => now.needs.some((machine) => !old.needs.includes(machine)));
  const shorter = changed
    .map(({ now, steps }) => ({ now, lost: steps.filter(({ machine }) => !now.needs.includes(machine)) }))
    .filter(({ lost }) => lost.length > 0);
  const lost = shorter.flatMap((part) => part.lost);
  const partsIn = (list: readonly { now: Part }[]) =>
    namesOf(
      'part',
      list.map(({ now }) => now),
    );
  const isLast = longer.every(({ now }) => hasOrder(now));
  return [
    longer.length > 0 &&
      `${capitalise(partsIn(longer))} got a new ${isLast ? 'last ' : ''}step, with no time. Set it under Routes.`,
    lost.length > 0 &&
      `Removed ${plural(lost.length, 'step')} of ${partsIn(shorter)}${lost.some(hasTime) ? ', times included' : ''}.`,
  ]
    .filter(Boolean)
    .join(' ');
}
