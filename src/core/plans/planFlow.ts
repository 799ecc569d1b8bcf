import { floorsOf, type FloorOptions, type Side } from '../flow/floor';
import { arrange, layoutOf, type Arrangement } from '../model/arrange';
import { oneShopLayout } from '../model/cost';
import type { Layout, Problem } from '../model/problem';
import { simulateSide } from '../simulation/compare';
import type { Dials } from '../simulation/dials';
import type { Estimate } from '../simulation/measures';
import { missingData } from '../simulation/missingData';
import { travelOn } from '../simulation/network';

/** What a plan's cells do to the flow. */
export interface PlanFlow {
  /** Metres a period. */
  readonly travel: number;
  /** Absent where the plant lacks the data. */
  readonly leadTime?: Estimate | 'overloaded' | 'not known';
}

/** Of a plant with routes. */
export interface PlanToMeasure {
  readonly problem: Problem;
  readonly layout: Layout;
  /** One shop needs a layout too, for the families that share setups. */
  readonly side: Side;
  readonly floorOptions: FloorOptions;
  readonly dials: Dials;
}

export type FloorToMeasure = Pick<PlanToMeasure, 'layout' | 'side'>;

const hasCells = ({ cells }: Arrangement) => cells.length > 1;

/**
 * What to measure for one shop and for each of `plans`. A plan that keeps one shop keeps its departments, as nobody
 * would rebuild them as one long line. Its parts are not all one family for that: where families share setups, they
 * are those of the chosen plan, or of the first that has cells.
 */
export function floorsToMeasure(
  plans: readonly Arrangement[],
  chosen: Arrangement,
  { familySetup }: Dials,
): { oneShop: FloorToMeasure; ofPlans: FloorToMeasure[] } {
  const families = familySetup < 1 ? [chosen, ...plans].find(hasCells) : undefined;
  const layout = families ? layoutOf(families) : oneShopLayout(chosen.problem.plant);
  const oneShop: FloorToMeasure = { layout, side: 'shop' };
  return {
    oneShop,
    ofPlans: plans.map((plan) => (hasCells(plan) ? { layout: layoutOf(plan), side: 'cells' } : oneShop)),
  };
}

/** On the same floor, and from the same runs, as the Flow tab shows. Yields every few milliseconds. */
export function* measureFlow({
  problem,
  layout,
  side,
  floorOptions,
  dials,
}: PlanToMeasure): Generator<undefined, PlanFlow> {
  const { plant } = problem;
  const experiment = { plant, floors: floorsOf(arrange(problem, layout), floorOptions), dials };
  const outcome = missingData(plant).length > 0 ? undefined : yield* simulateSide(experiment, side);
  const leadTime =
    outcome && (outcome.measures?.leadTime ?? (outcome.status === 'overloaded' ? 'overloaded' : 'not known'));
  return { travel: travelOn(experiment, side), leadTime };
}
