import { packBlock } from '../model/block';
import { isCheaper } from '../model/cost';
import { createIncrementalCost } from '../model/incrementalCost';
import type { Family, Layout, Problem } from '../model/problem';
import { createCutCheck } from './ruleCheck';

/** Up to this size every way of cutting a cell in two is tried. */
const MAX_TRIED_IN_FULL = 16;
const MAX_PASSES = 20;

/** The two halves of a cell and their cost, kept up as parts cross from one to the other. */
function createHalves(problem: Problem, family: Family, otherCells: Layout) {
  const halves = createIncrementalCost(packBlock(problem, family, otherCells), 2);
  const side = new Uint8Array(family.length);
  family.forEach((_, part) => halves.add(part, 0));
  const countBreaches = createCutCheck(problem, family);
  return {
    cross(part: number) {
      halves.remove(part, side[part]!);
      halves.add(part, (side[part]! ^= 1));
    },
    cost: () => halves.cost,
    breaches: () => (halves.partCounts.includes(0) ? Infinity : countBreaches(side)),
    crossed: () => family.filter((_, part) => side[part] === 1),
  };
}

/**
 * The parts to take out of a cell of two or more, to cut it in two most cheaply among the cuts that break fewest rules.
 * A large cell gets a good cut rather than the best: the best one along its order, improved part by part.
 */
export function cheapestSplit(problem: Problem, family: Family, otherCells: Layout = []): Family {
  const halves = createHalves(problem, family, otherCells);
  let least = { breaches: Number.MAX_VALUE, cost: Infinity };
  const crossingImproves = (part: number) => {
    halves.cross(part);
    const [breaches, cost] = [halves.breaches(), halves.cost()];
    const improves = breaches === least.breaches ? isCheaper(cost, least.cost) : breaches < least.breaches;
    if (improves) least = { breaches, cost };
    return improves;
  };

  if (family.length <= MAX_TRIED_IN_FULL) {
    let best: Family = [];
    // A Gray code reaches each cut from the last by one crossing. Part 0 never crosses.
    for (let step = 1; step < 1 << (family.length - 1); step++)
      if (crossingImproves(32 - Math.clz32(step & -step))) best = halves.crossed();
    return best;
  }

  let cut = 1;
  for (let part = family.length - 1; part > 0; part--) if (crossingImproves(part)) cut = part;
  for (let part = 1; part < cut; part++) halves.cross(part);
  for (let pass = 0, before; pass < MAX_PASSES && least !== before; pass++) {
    before = least;
    for (let part = 0; part < family.length; part++) if (!crossingImproves(part)) halves.cross(part);
  }
  return halves.crossed();
}
