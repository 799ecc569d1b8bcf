// Why no layout keeps the limits.
import { range } from '../arrays';
import { DisjointSets } from '../disjointSets';
import { listOf, named, plural } from '../format';
import { capacityOf } from '../model/capacity';
import { machinesFor } from '../model/cost';
import { labelsOf } from '../model/plant';
import type { Family, Problem } from '../model/problem';
import { familiesOf } from '../model/layout';
import { groupRulesOf } from '../model/rules';
import { listLimits, quoteLimit, type Limit } from './limitList';
import type { LimitsWeighed } from './weighLimits';

/** Limits that cannot all be kept, for a reason that needs no search. */
export interface Contradiction {
  readonly limits: readonly Limit[];
  readonly reason: string;
}

const needs = (parts: Family) => (parts.length === 1 ? 'needs' : 'need');

/** A limit that the plant itself rules out. */
function* impossibleLimits(problem: Problem): Generator<Contradiction> {
  const { inCells, oneShop } = capacityOf(problem.plant);
  const { parts, machines } = inCells;
  const partsWhere = (test: (needed: readonly number[]) => boolean) =>
    range(parts.length).filter((part) => test(parts[part]!.needs));
  for (const limit of listLimits(problem)) {
    const because = (reason: string) => ({ limits: [limit], reason });
    if (limit.kind === 'machinesPerCell') {
      const long = partsWhere(({ length }) => length > limit.most);
      const longest = plural(Math.max(0, ...long.map((part) => parts[part]!.needs.length)), 'machine');
      if (long.length > 0)
        yield because(
          `${named('part', labelsOf(parts, long))} ${long.length === 1 ? 'needs' : 'need up to'} ${longest}`,
        );
    }
    if (limit.kind === 'copies') {
      const least = oneShop.get(limit.machine)?.copies ?? 0;
      if (least > limit.most) yield because(`its load needs ${least} copies, even in one shop`);
    }
    if (limit.kind === 'fewestParts' && limit.most > parts.length && parts.length > 0)
      yield because(`the plant has only ${plural(parts.length, 'part')}`);
    if (limit.kind === 'machinesApart') {
      const users = partsWhere(
        (needed) => limit.members.filter((machine) => needed.includes(machine)).length > 1,
      );
      const which =
        limit.members.length === 2 ? 'both' : `more than one of ${listOf(labelsOf(machines, limit.members))}`;
      if (users.length > 0)
        yield because(`${named('part', labelsOf(parts, users))} ${needs(users)} ${which}`);
    }
  }
}

/** Limits on the number and size of cells that leave no room for each other. */
function* countingClashes(problem: Problem): Generator<Contradiction> {
  const { mostCells = Infinity, partsPerCell = Infinity, fewestParts = 0 } = problem.limits ?? {};
  const { length: count } = problem.plant.parts;
  const cells: Limit = { kind: 'mostCells', most: mostCells };
  const largest: Limit = { kind: 'partsPerCell', most: partsPerCell };
  const smallest: Limit = { kind: 'fewestParts', most: fewestParts };
  if (mostCells * partsPerCell < count)
    yield {
      limits: [cells, largest],
      reason: `they hold only ${mostCells * partsPerCell} of the ${count} parts`,
    };
  if (Math.ceil(count / partsPerCell) * fewestParts > count)
    yield { limits: [largest, smallest], reason: `${plural(count, 'part')} cannot be divided in that way` };
  for (const rule of groupRulesOf(problem).filter(({ kind }) => kind === 'apart')) {
    const reason = `keeping them apart takes ${rule.members.length} cells`;
    if (rule.members.length > mostCells) yield { limits: [cells, rule], reason };
    if (rule.members.length * fewestParts > count)
      yield { limits: [smallest, rule], reason: `${reason}, and the plant has only ${count} parts` };
  }
}

/** Parts that the rules tie into one cell, where that cell breaks another limit. */
function* tiedClashes(problem: Problem): Generator<Contradiction> {
  const { plant } = problem;
  const ties = groupRulesOf(problem).filter(({ kind }) => kind === 'together');
  const sets = new DisjointSets(plant.parts.length);
  for (const { members } of ties) for (const part of members) sets.union(members[0]!, part);
  for (const family of familiesOf(sets.roots(), range(plant.parts.length)).filter(
    ({ length }) => length > 1,
  )) {
    const own = ties.filter(({ members }) => family.includes(members[0]!));
    const machines = machinesFor(plant, family);
    for (const limit of listLimits(problem)) {
      const because = (reason: string) => ({ limits: [...own, limit], reason });
      if (limit.kind === 'partsPerCell' && family.length > limit.most)
        yield because(`one cell would hold ${family.length} parts`);
      if (limit.kind === 'machinesPerCell' && machines.length > limit.most)
        yield because(`one cell would need ${machines.length} machines`);
      if (limit.kind !== 'apart' && limit.kind !== 'machinesApart') continue;
      const [inCell, items] = limit.kind === 'apart' ? [family, plant.parts] : [machines, plant.machines];
      const met = limit.members.filter((member) => inCell.includes(member));
      if (met.length > 1) yield because(`one cell would hold ${listOf(labelsOf(items, met))}`);
    }
  }
}

export function findContradiction(problem: Problem): Contradiction | undefined {
  for (const find of [impossibleLimits, countingClashes, tiedClashes])
    for (const found of find(problem)) return found;
  return undefined;
}

/** The limits that, lifted alone, let some layout fit. */
export const culpritsIn = ({ lifted }: LimitsWeighed): Limit[] =>
  lifted.filter(({ fit }) => !fit).map(({ limit }) => limit);

/** Undefined while that is still being worked out. */
export function describeCulprit(problem: Problem, weighed: LimitsWeighed | undefined): string | undefined {
  const list = (limits: readonly Limit[]) => listOf(limits.map((limit) => quoteLimit(problem.plant, limit)));
  const contradiction = findContradiction(problem);
  if (contradiction) {
    const { limits, reason } = contradiction;
    return limits.length === 1
      ? `The culprit is ${list(limits)}: ${reason}.`
      : `The limits ${list(limits)} clash: ${reason}.`;
  }
  if (!weighed || weighed.lifted.length < listLimits(problem).length) return undefined;
  const culprits = culpritsIn(weighed);
  const isSure = weighed.lifted.every(({ fit }) => fit !== 'unfound');
  if (culprits.length > 1)
    return `The limits ${list(culprits)} clash: lift any one of them and a layout fits.`;
  if (culprits.length === 1)
    return isSure
      ? `The culprit is ${list(culprits)}: lift it and a layout fits.`
      : `Lift ${list(culprits)} and a layout fits.`;
  if (!isSure) return 'No single limit was found whose lifting lets a layout fit.';
  const start = weighed.clash ? ` Start with ${list(weighed.clash)}, which cannot hold together.` : '';
  return `No single limit is to blame: at least two must give way.${start}`;
}
