import { least } from 'd3';
import { plural } from '../../core/format';
import type { Arrangement } from '../../core/model/arrange';
import { inheritNumbers } from '../../core/model/cellNames';
import { costLayout, oneShopCost, sameCost } from '../../core/model/cost';
import { duplicatesText } from '../../core/model/explain';
import { rocLayout } from '../../core/model/layout';
import { hasLimits } from '../../core/model/limits';
import type { Layout } from '../../core/model/problem';
import { setSharedApart } from '../../core/model/sharedApart';
import { formatMoney } from '../../core/model/units';
import { rocOrder, rocTrace } from '../../core/roc/rankOrder';
import type { Steps } from '../kit/figure';
import { withRuleMarks } from '../whatif/ruleMarks';
import { dividedMachines, stepsTowardsLayout } from './layoutSteps';
import { matrixFigure } from './matrixFigure';
import { blocksStep, givenStep, passSteps } from './rocSteps';
import type { Place } from './scene';
import { layoutScene } from './scenes';

function verdictOn(best: Arrangement, isProven: boolean): string {
  const { problem, cells, cost, price, duplicateCount } = best;
  const oneShop = oneShopCost(problem);
  const money = (amount: number) => formatMoney(problem.plant, amount, 2);
  const bought = duplicatesText(duplicateCount);
  const against = sameCost(cost, oneShop) ? '' : `, against ${money(oneShop)} for one shop`;
  const result = `${plural(cells.length, 'cell')} with ${bought} ${cells.length === 1 ? 'costs' : 'cost'} ${money(cost)}${against}.`;
  if (dividedMachines(best).length > 0 || !isProven || hasLimits(problem.limits)) return result;
  if (problem.weights.growth === 'linear') return `${result} With linear growth a duplicate never pays.`;
  const dwarfs = price > 10 * (cost - price);
  return dwarfs
    ? `${result} Prices dwarf α and β, so nothing is worth duplicating; What if shows from which weight it is.`
    : result;
}

/** A block goes on as the lowest-numbered cell that it divides into, so that no cell is renamed on the way. */
function numbersLeadingTo({ cells }: Arrangement, blocks: Layout): number[] {
  const numberOf = new Map(cells.flatMap(({ parts, colour }) => parts.map((part) => [part, colour])));
  const heirs = blocks.map((parts) => [least(parts, (part) => numberOf.get(part))!]);
  return inheritNumbers(heirs, (part) => numberOf.get(part));
}

/** From the plant as given, through rank order clustering, to the cheapest cells. */
export function storySteps(best: Arrangement, isProven: boolean): Steps<Place> {
  const { problem } = best;
  const plant = setSharedApart(problem.plant);
  const trace = rocTrace(plant);
  const title = isProven ? 'The cheapest layout' : 'The cheapest layout found so far';
  return [
    () => givenStep(plant),
    ...passSteps(plant, trace),
    () =>
      blocksStep(
        plant,
        trace.order,
        `That costs ${formatMoney(plant, costLayout(problem, rocLayout(problem.plant)).cost, 2)}.`,
        undefined,
        (_, blocks) => numbersLeadingTo(best, blocks),
      ),
    ...stepsTowardsLayout(best, rocOrder(problem.plant)),
    () => ({
      sentence: verdictOn(best, isProven),
      figure: matrixFigure(withRuleMarks(layoutScene(best, title), problem)),
    }),
  ];
}
