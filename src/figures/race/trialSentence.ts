import { formatCount, named, plural } from '../../core/format';
import type { WholeTrial } from '../../core/methods/replay';
import type { Arrangement } from '../../core/model/arrange';
import { isCheaper, sameCost } from '../../core/model/cost';
import { labelsOf } from '../../core/model/plant';
import { formatMoney } from '../../core/model/units';

export interface Comparison {
  readonly held: Arrangement;
  readonly tried: Arrangement;
}

const MAX_PARTS_NAMED = 4;

/** The parts that are in another cell than before, with the names of both cells. */
export function movesIn({ held, tried }: Comparison) {
  const homeOf = new Map(held.cells.flatMap(({ parts, name }) => parts.map((part) => [part, name])));
  return tried.cells.flatMap(({ parts, name: to }) =>
    parts.flatMap((part) => (homeOf.get(part) === to ? [] : { part, from: homeOf.get(part)!, to })),
  );
}

function describeMove(comparison: Comparison): string {
  const { problem, cells } = comparison.held;
  const moves = movesIn(comparison);
  const labels = labelsOf(
    problem.plant.parts,
    moves.map(({ part }) => part),
  );
  const parts = moves.length > MAX_PARTS_NAMED ? plural(moves.length, 'part') : named('part', labels);
  const { from, to } = moves[0]!;
  if (moves.every((move) => move.from === from && move.to === to))
    return `Moving ${parts} from ${from} to ${cells.some(({ name }) => name === to) ? to : 'a new cell'}`;
  const isSwap = moves.length === 2 && moves[1]!.from === to && moves[1]!.to === from;
  return isSwap ? `Swapping ${parts}` : `Moving ${parts} to other cells`;
}

/** What was tried, what it costs, and why it was kept or dropped. */
export function trialSentence(trial: WholeTrial, comparison: Comparison): string {
  const { held, tried } = comparison;
  const { plant } = held.problem;
  const money = (amount: number) => formatMoney(plant, amount, Math.abs(amount) < 0.01 ? 4 : 2);
  const [cost, change] = [money(tried.cost), money(Math.abs(tried.cost - held.cost))];
  const [isTie, saves] = [sameCost(tried.cost, held.cost), isCheaper(tried.cost, held.cost)];
  const verdict = isTie
    ? 'the same as the best so far, so it is dropped'
    : `${change} ${saves ? 'less' : 'more'} than the best so far, so it is ${trial.isKept ? 'kept' : 'dropped'}`;
  const cells = plural(tried.cells.length, 'cell');

  switch (trial.kind) {
    case 'draw':
      return `A random draw gives ${cells} and costs ${cost}: ${verdict}.`;
    case 'partition':
      return `The next partition in the list gives ${cells} and costs ${cost}: ${verdict}.`;
    case 'division':
      return `Dividing one cell around a few parts drawn at random gives a cost of ${cost}: ${verdict}.`;
    case 'small cell':
      return trial.isKept
        ? `One cell is small enough to try every division, and the best gives a cost of ${cost}: ${verdict}.`
        : 'One cell is small enough to try every division, and none is cheaper, so it stays whole.';
    case 'machine moves':
      return `After cooling, moving whole machines into and out of cells ends at ${cost}: ${verdict}.`;
    case 'move': {
      const move = describeMove(comparison);
      if (isTie) return `${move} leaves the cost as it is, so it is ${trial.isKept ? 'kept' : 'dropped'}.`;
      if (saves) return `${move} saves ${change}, so it is kept.`;
      if (trial.allowance === 0)
        return `${move} adds ${change}, and at zero temperature no rise is allowed, so it is dropped.`;
      const allowed = `the temperature allows up to ${money(trial.allowance)} this time`;
      return trial.isKept
        ? `${move} adds ${change}, but ${allowed}, so it is kept: a step up may lead somewhere cheaper.`
        : `${move} adds ${change}, and ${allowed}, so it is dropped.`;
    }
    case 'child': {
      const parents = trial.parentCosts.map((parent) => money(parent + tried.cost - trial.cost));
      const child = [
        'A layout of the first generation, built part by part,',
        `A copy of the layout at ${parents[0]}, with machines moved,`,
        `A ${trial.isMutated ? 'mutated ' : ''}child of the layouts at ${parents.join(' and ')}`,
      ][parents.length];
      if (!trial.isKept)
        return `${child} costs ${cost}, the same as another of its generation, so it is dropped as a twin.`;
      return saves
        ? `${child} costs ${cost}: ${verdict}.`
        : `${child} costs ${cost}: no new best, but it is kept to compete for a place as a parent.`;
    }
    case 'cut': {
      const copy = `A second machine ${plant.machines[trial.machine]!.label}`;
      if (tried.cells.length === held.cells.length)
        return `${copy} divides no cell with any cut tried, so it is dropped.`;
      const result = `${copy} divides a cell, and its best cut`;
      if (!saves) return `${result} ${isTie ? 'saves nothing' : `adds ${change}`}, so it is dropped.`;
      return trial.isKept
        ? `${result} saves ${change}, the most in this cell so far, so it is kept in mind.`
        : `${result} saves ${change}, but another saves as much or more, so it is dropped.`;
    }
    case 'split':
      return `Of all the cuts, that of machine ${plant.machines[trial.machine]!.label} saves most, ${change}, so it is made.`;
    case 'progress': {
      const bound = trial.lowerBound ? `no layout can cost less than ${money(trial.lowerBound)}` : '';
      if (trial.isProven)
        return `${trial.isKept ? `It finds ${cells} for ${cost}, and` : 'Now'} the lower bound meets the cost, which proves that no layout is cheaper than ${cost}.`;
      if (!trial.isKept)
        return `After ${formatCount(trial.evaluations)} evaluations the lower bound shows that ${bound || 'more work is needed'}, so the search goes on.`;
      return `It finds ${cells} for ${cost}: ${saves ? verdict : 'more than before, but nearer the limits, so it is kept'}.`;
    }
  }
}
