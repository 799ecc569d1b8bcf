import { range } from '../arrays';
import { packBlock } from '../model/block';
import { isCheaper } from '../model/cost';
import type { Family, Problem } from '../model/problem';

/** Up to this size every way of cutting a cell in two is tried. */
const MAX_TRIED_IN_FULL = 16;
const MAX_PASSES = 20;

/** The two halves of a cell and their cost, kept up as parts cross from one to the other. */
function createHalves(problem: Problem, family: Family) {
  const { firstNeed, needs, prices, machineTerm, partTerm } = packBlock(problem, family);
  const side = new Uint8Array(family.length);
  const halves = range(2).map(() => ({ users: new Int32Array(prices.length), machines: 0, parts: 0 }));
  const count = (part: number, step: 1 | -1) => {
    const half = halves[side[part]!]!;
    half.parts += step;
    for (let need = firstNeed[part]!; need < firstNeed[part + 1]!; need++) {
      const users = (half.users[needs[need]!]! += step);
      if (users === (step > 0 ? 1 : 0)) half.machines += step;
    }
  };
  family.forEach((_, part) => count(part, 1));
  return {
    cross(part: number) {
      count(part, -1);
      side[part]! ^= 1;
      count(part, 1);
    },
    cost() {
      let cost = 0;
      for (const { users, machines, parts } of halves) {
        if (parts === 0) return Infinity;
        cost += machineTerm[machines]! + partTerm[parts]!;
        for (let machine = 0; machine < prices.length; machine++)
          if (users[machine]) cost += prices[machine]!;
      }
      return cost;
    },
    crossed: () => family.filter((_, part) => side[part] === 1),
  };
}

/**
 * The parts to take out of a cell of two or more, to cut it in two most cheaply. A large cell gets a good
 * cut rather than the best: the best one along its order, improved part by part.
 */
export function cheapestSplit(problem: Problem, family: Family): Family {
  const halves = createHalves(problem, family);
  let least = Infinity;
  const crossingImproves = (part: number) => {
    halves.cross(part);
    const cost = halves.cost();
    const improves = isCheaper(cost, least);
    if (improves) least = cost;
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
  for (let pass = 0, before = Infinity; pass < MAX_PASSES && least < before; pass++) {
    before = least;
    for (let part = 0; part < family.length; part++) if (!crossingImproves(part)) halves.cross(part);
  }
  return halves.crossed();
}
