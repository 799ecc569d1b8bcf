import { capitalise, listOf, named, plural } from '../format';
import type { ArrangedCell, Arrangement } from '../model/arrange';
import { capacityOf } from '../model/capacity';
import { idsOf } from '../model/plant';

export interface CopyChange {
  readonly id: number;
  readonly label: string;
  readonly before: number;
  readonly after: number;
  /** Whether some of the copies are duplicates, as against what one shop would have. */
  readonly wasDuplicated: boolean;
  readonly isDuplicated: boolean;
}

/** Parts, as indices in the later plant, that came to a cell of the later layout. */
export interface Arrival {
  readonly cell: ArrangedCell;
  readonly parts: readonly number[];
  readonly isNewCell: boolean;
}

export interface LayoutChanges {
  readonly copies: readonly CopyChange[];
  readonly arrivals: readonly Arrival[];
}

/** Spare copies count: a layout that starts to use one has gained nothing. */
function copiesById({ problem: { plant }, totals }: Arrangement) {
  const { baseline } = capacityOf(plant);
  return new Map(
    plant.machines.map(({ id }, machine) => {
      const [total, paidFor] = [totals[machine]!, baseline[machine]!];
      return [id, { count: Math.max(total, paidFor), isDuplicated: total > paidFor }];
    }),
  );
}

function changedCopies(before: Arrangement, after: Arrangement): CopyChange[] {
  const [earlier, later] = [copiesById(before), copiesById(after)];
  const machines = [...before.problem.plant.machines, ...after.problem.plant.machines];
  const none = { count: 0, isDuplicated: false };
  return [...new Map(machines.map(({ id, label }) => [id, label]))]
    .map(([id, label]) => {
      const [was, is] = [earlier.get(id) ?? none, later.get(id) ?? none];
      const duplication = { wasDuplicated: was.isDuplicated, isDuplicated: is.isDuplicated };
      return { id, label, before: was.count, after: is.count, ...duplication };
    })
    .filter(({ before, after }) => before !== after);
}

/** A later cell continues the earlier one with which it shares most parts; its other parts have moved. */
function findArrivals(before: Arrangement, after: Arrangement): Arrival[] {
  const homeOfId = new Map(
    before.cells.flatMap(({ parts }, home) =>
      idsOf(before.problem.plant.parts, parts).map((id) => [id, home]),
    ),
  );
  const homeOf = (part: number) => homeOfId.get(after.problem.plant.parts[part]!.id);
  const overlaps = after.cells.flatMap((cell) => {
    const shared = new Map<number, number>();
    for (const home of cell.parts.flatMap((part) => homeOf(part) ?? []))
      shared.set(home, (shared.get(home) ?? 0) + 1);
    // On a tie the cell that kept its colour is the one that seems to have stayed.
    const keepsColour = (home: number) => before.cells[home]!.colour === cell.colour;
    return [...shared].map(([home, count]) => ({
      cell,
      home,
      weight: count + (keepsColour(home) ? 0.5 : 0),
    }));
  });
  const continued = new Map<ArrangedCell, number>();
  const taken = new Set<number>();
  for (const { cell, home } of overlaps.sort((a, b) => b.weight - a.weight)) {
    if (continued.has(cell) || taken.has(home)) continue;
    continued.set(cell, home);
    taken.add(home);
  }
  return after.cells
    .map((cell) => ({
      cell,
      parts: cell.parts.filter((part) => !continued.has(cell) || homeOf(part) !== continued.get(cell)),
      isNewCell: !continued.has(cell),
    }))
    .filter(({ parts }) => parts.length > 0);
}

/** Machines and parts are matched by id, so the two layouts may belong to different states of a plant. */
export const compareLayouts = (before: Arrangement, after: Arrangement): LayoutChanges => ({
  copies: changedCopies(before, after),
  arrivals: findArrivals(before, after),
});

const MAX_CLAUSES = 3;

const COPY_PHRASES: readonly [one: string, many: string, applies: (change: CopyChange) => boolean][] = [
  ['is no longer needed', 'are no longer needed', ({ after }) => after === 0],
  ['is now needed', 'are now needed', ({ before, after }) => before === 0 && after === 1],
  ['is now duplicated', 'are now duplicated', ({ before, isDuplicated }) => before <= 1 && isDuplicated],
  [
    'is no longer duplicated',
    'are no longer duplicated',
    ({ after, wasDuplicated }) => after === 1 && wasDuplicated,
  ],
  ['gains a copy', 'each gain a copy', ({ before, after }) => after === before + 1],
  ['loses a copy', 'each lose a copy', ({ before, after }) => after === before - 1],
  ['gains copies', 'gain copies', ({ before, after }) => after > before],
  ['loses copies', 'lose copies', () => true],
];

function copyClauses(copies: readonly CopyChange[]): string[] {
  const phraseOf = (change: CopyChange) => COPY_PHRASES.find(([, , applies]) => applies(change));
  return COPY_PHRASES.flatMap((phrase) => {
    const labels = copies.filter((change) => phraseOf(change) === phrase).map(({ label }) => label);
    return labels.length === 0 ? [] : `${named('machine', labels)} ${phrase[labels.length === 1 ? 0 : 1]}`;
  });
}

function arrivalClauses({ problem }: Arrangement, arrivals: readonly Arrival[]): string[] {
  const clauses = arrivals.slice(0, MAX_CLAUSES).map(({ cell, parts, isNewCell }, index) => {
    const labels = parts.map((part) => problem.plant.parts[part]!.label);
    const verb = (isNewCell ? 'form' : 'join') + (parts.length === 1 ? 's' : '');
    // Labels may be numbers, so the first clause says what they label.
    return `${index === 0 ? named('part', labels) : listOf(labels)} ${verb} ${cell.name.toLowerCase()}`;
  });
  const others = arrivals.slice(MAX_CLAUSES).flatMap(({ parts }) => parts).length;
  return others === 0 ? clauses : [...clauses, plural(others, 'more part moves', 'more parts move')];
}

/** "Machine 6 is no longer duplicated; parts B and F join cell 1." Undefined when nothing changed. */
export function describeChanges(before: Arrangement, after: Arrangement): string | undefined {
  const { copies, arrivals } = compareLayouts(before, after);
  const clauses = [...copyClauses(copies), ...arrivalClauses(after, arrivals)];
  return clauses.length === 0 ? undefined : `${capitalise(clauses.join('; '))}.`;
}
