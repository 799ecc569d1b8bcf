import { plural } from '../format';
import { arrange, type Arrangement } from '../model/arrange';
import { costLayout, oneShopLayout } from '../model/cost';
import { hasLimits, limitsBrokenBy } from '../model/limits';
import { letterLabel } from '../model/plant';
import type { Layout, Problem, Weights } from '../model/problem';
import { shoppingListOf, type ShoppingList } from '../model/report';
import { lowerEnvelope, sameLine, type CostLine } from '../whatif/envelope';
import { isInside, scaleOf, spendingLine, stretchesAt, unitWeights, weightsAt } from './frontier';
import type { PlanFlow } from './planFlow';
import type { FoundPlans } from './searchPlans';

/** A layout, what it takes to build, and what that buys. */
export interface Plan {
  /** "A", "B"…; none for a layout that is not on the short list. */
  readonly letter?: string;
  readonly title: string;
  readonly arrangement: Arrangement;
  /** At the plant's present prices. */
  readonly shopping: ShoppingList;
  /** The α and β terms of its cells, as a share of one shop's. */
  readonly size: number;
  /** No layout within the limits has smaller cells for its price or less. */
  readonly isProven: boolean;
  /** The weights at which it is the best layout known. */
  readonly weights: Weights;
  /** Where the plant has routes. It is empty until the plan has been measured. */
  readonly flow?: Partial<PlanFlow>;
}

export interface PlanList {
  readonly problem: Problem;
  /** From the least spent to the smallest cells. The present layout is among them. */
  readonly plans: readonly Plan[];
  readonly present?: Plan;
  /** One shop's travel and lead time, as `flow` is a plan's. */
  readonly oneShopFlow?: Partial<PlanFlow>;
}

/** The always-on answer, for these or for other weights in the same ratio. */
export interface KnownAnswer {
  readonly layout: Layout;
  readonly weights: Weights;
  readonly isProven: boolean;
}

function titleOf(
  { problem, cells, duplicateCount, duplicatePrice }: Arrangement,
  shopping: ShoppingList,
  place: 'first' | 'last' | undefined,
): string {
  if (place === 'last')
    return hasLimits(problem.limits) ? 'Smallest cells within the limits' : 'Independent small cells';
  if (place === undefined) return plural(cells.length, 'cell');
  if (duplicatePrice > 0) return 'Least that the limits allow';
  if (duplicateCount > 0) return 'Free machines only';
  return shopping.forCapacity.count > 0 ? 'Buy nothing extra' : 'Buy nothing';
}

/**
 * The short list, with whatever the always-on answer has added to it. `answers` come newest first, so that of layouts
 * that tie, the list holds the one on screen. `present` is the layout for the problem's own weights.
 */
export function listPlans(
  problem: Problem,
  found: FoundPlans,
  answers: readonly KnownAnswer[] = [],
  present?: Layout,
): PlanList {
  const unit = { ...problem, weights: unitWeights(problem.weights) };
  const fitting = answers.filter(({ layout }) => limitsBrokenBy(problem, layout).length === 0);
  const stretches = lowerEnvelope([
    ...fitting.map(({ layout }) => spendingLine(unit, layout)),
    ...found.stretches,
  ]);
  const provenAt = [
    ...found.provenAt,
    ...fitting.flatMap(({ weights, isProven }) => (isProven ? [scaleOf(weights, unit.weights)] : [])),
  ];
  const { machineTerm, partTerm } = costLayout(unit, oneShopLayout(problem.plant));
  const planOf = (line: CostLine, scale: number, letter?: string, place?: 'first' | 'last'): Plan => {
    const weights = weightsAt(unit.weights, scale);
    const arrangement = arrange({ ...problem, weights }, line.layout);
    const shopping = shoppingListOf(arrangement);
    const stretch = stretches.find((other) => sameLine(other, line));
    return {
      letter,
      title: titleOf(arrangement, shopping, place),
      arrangement,
      shopping,
      size: line.slope / (machineTerm + partTerm || 1),
      isProven: stretch !== undefined && provenAt.some((scale) => isInside(stretch, scale)),
      weights,
    };
  };

  const listed = stretchesAt(stretches, found.scales);
  const plans = listed.map((stretch, index) =>
    planOf(
      stretch,
      stretch.scale,
      letterLabel(index),
      index === 0 ? 'first' : index === listed.length - 1 ? 'last' : undefined,
    ),
  );
  if (!present || limitsBrokenBy(problem, present).length > 0) return { problem, plans };
  const line = spendingLine(unit, present);
  const onList = plans[listed.findIndex((stretch) => sameLine(stretch, line))];
  if (onList) return { problem, plans, present: onList };
  const other = planOf(line, scaleOf(problem.weights, unit.weights));
  const byPrice = [...plans, other].sort((a, b) => a.shopping.price - b.shopping.price);
  return { problem, plans: byPrice, present: other };
}
