// Whether a change to a layout made by hand breaks the rules, without recounting the layout.
import { withoutSharedMachines } from '../model/capacity';
import type { Family, Layout, Problem } from '../model/problem';
import { groupRulesOf } from '../model/rules';

/** Each rule on a group, with the parts that bring each member into a cell: the part itself, or a machine's users. */
function rulesByParts(problem: Problem) {
  const { parts } = withoutSharedMachines(problem.plant);
  const usersOf = (machine: number) =>
    parts.flatMap(({ needs }, part) => (needs.includes(machine) ? part : []));
  return groupRulesOf(problem).map(({ kind, members }) => ({
    isTogether: kind === 'together',
    members: members.map((member) => (kind === 'machinesApart' ? usersOf(member) : [member])),
  }));
}

/** Tells whether moving parts from one cell to another, or to a new one, breaks a rule or breaks one further. */
export function createRuleCheck(problem: Problem, layout: Layout) {
  const { mostCells = Infinity, fewestParts = 0 } = problem.limits ?? {};
  const rules = rulesByParts(problem);
  const before: number[] = [];
  layout.forEach((family, cell) => family.forEach((part) => (before[part] = cell)));

  return (parts: Family, from: number, to: number): boolean => {
    const left = layout[from]!.length - parts.length;
    const isNewCell = to === layout.length;
    if (isNewCell && left === 0) return false;
    if (left > 0 && left < fewestParts) return true;
    if (isNewCell && (parts.length < fewestParts || layout.length >= mostCells)) return true;
    if (rules.length === 0) return false;
    const after = [...before];
    for (const part of parts) after[part] = to;
    return rules.some(({ isTogether, members }) => {
      const strain = (cellOf: readonly number[]) =>
        isTogether
          ? new Set(members.map(([part]) => cellOf[part!])).size
          : members.filter((bringers) => bringers.some((part) => cellOf[part] === to)).length;
      return strain(after) > Math.max(1, strain(before));
    });
  };
}

/** Counts the breaches of rules when a cell is cut in two. `side` is 0 or 1 for each part of `family`. */
export function createCutCheck(problem: Problem, family: Family) {
  const { fewestParts = 0 } = problem.limits ?? {};
  const places = new Map(family.map((part, place) => [part, place]));
  const rules = rulesByParts(problem).map(({ isTogether, members }) => ({
    isTogether,
    members: members.map((bringers) => bringers.flatMap((part) => places.get(part) ?? [])),
  }));

  return (side: Uint8Array): number => {
    let breaches = 0;
    if (fewestParts > 1) {
      const crossed = side.reduce((count, half) => count + half, 0);
      breaches += Math.max(0, fewestParts - Math.min(crossed, side.length - crossed));
    }
    for (const { isTogether, members } of rules) {
      const countIn = (half: number) =>
        members.filter((bringers) => bringers.some((place) => side[place] === half)).length;
      const [first, second] = [countIn(0), countIn(1)];
      breaches += isTogether ? Math.min(first, second) : Math.max(0, first - 1) + Math.max(0, second - 1);
    }
    return breaches;
  };
}
