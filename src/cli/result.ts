import { positionsIn } from '../core/arrays';
import { tidy } from '../core/format';
import { layoutOfGrouping } from '../core/grouping/bridge';
import type { Grouping } from '../core/grouping/grouping';
import { measureGrouping } from '../core/grouping/measures';
import type { Progress } from '../core/methods/method';
import { capacityOf } from '../core/model/capacity';
import { copiesIn, costCell, costLayout, oneShopCost, type Cell } from '../core/model/cost';
import { canonicalLayout, rocLayout } from '../core/model/layout';
import { labelsOf, type Order, type Plant } from '../core/model/plant';
import type { Problem } from '../core/model/problem';
import { purchasesOf } from '../core/model/purchases';
import { keptMachines, setSharedApart } from '../core/model/sharedApart';
import { rocOrder } from '../core/roc/rankOrder';
import type { GroupingReport } from './grouping';

interface Labelled {
  readonly parts: string[];
  readonly machines: string[];
}

/** By machine name, without zeros. */
type Counts = Readonly<Record<string, number>>;

/** What `--json` prints. Other programs read it, so a field is never renamed. */
export interface Result {
  readonly file: string;
  readonly method: string;
  readonly cost: number;
  readonly proven: boolean;
  readonly lowerBound: number | null;
  readonly oneShopCost: number;
  readonly rocCost: number;
  readonly rocOrder: Labelled;
  readonly cells: (Labelled & { readonly cost: number; readonly copies: Counts })[];
  readonly duplicatesPrice: number;
  readonly toBuy: Counts;
  readonly oneShopCopies: Counts;
  readonly evaluations: number;
  readonly seconds: number;
  readonly efficacy?: number;
  readonly exceptional?: number;
  readonly voids?: number;
  readonly order?: Labelled;
  readonly cut?: number;
}

type Outcome = Omit<Result, 'file' | 'method'>;

const labelled = ({ plant }: Problem, { parts, machines }: Order): Labelled => ({
  parts: labelsOf(plant.parts, parts),
  machines: labelsOf(plant.machines, machines),
});

const countsOf = ({ plant }: Problem, counts: (readonly [machine: number, count: number])[]): Counts =>
  Object.fromEntries(
    counts.sort(([a], [b]) => a - b).map(([machine, count]) => [plant.machines[machine]!.label, count]),
  );

const costOfCell = (problem: Problem, cell: Cell) => ({
  cost: tidy(cell.cost),
  copies: countsOf(
    problem,
    cell.machines.map((machine) => [machine, copiesIn(cell, machine)]),
  ),
});

export function layoutResult(problem: Problem, report: Progress, seconds: number): Outcome {
  const costed = costLayout(problem, canonicalLayout(report.layout));
  const { cost, cells } = costed;
  const lowerBound = report.proven ? cost : report.lowerBound;
  const { machines, parts } = labelled(problem, rocOrder(problem.plant));
  return {
    cost: tidy(cost),
    proven: report.proven ?? false,
    lowerBound: lowerBound === undefined ? null : tidy(lowerBound),
    oneShopCost: tidy(oneShopCost(problem)),
    rocCost: tidy(costLayout(problem, rocLayout(problem.plant)).cost),
    rocOrder: { machines, parts },
    cells: cells.map((cell) => ({ ...labelled(problem, cell), ...costOfCell(problem, cell) })),
    duplicatesPrice: tidy(costed.duplicatePrice),
    toBuy: countsOf(
      problem,
      purchasesOf(problem.plant, costed).map(({ machine, forCapacity, duplicates }) => [
        machine,
        forCapacity + duplicates,
      ]),
    ),
    oneShopCopies: countsOf(
      problem,
      [...capacityOf(problem.plant).oneShop].map(([machine, { copies }]) => [machine, copies]),
    ),
    evaluations: report.evaluations,
    seconds: Number(seconds.toFixed(4)),
  };
}

function measureWithoutShared(plant: Plant, grouping: Grouping) {
  const place = positionsIn(keptMachines(plant));
  return measureGrouping(
    setSharedApart(plant),
    grouping.map((cell) => ({ ...cell, machines: cell.machines.map((machine) => place[machine]!) })),
  );
}

/** A grouping costs what its families do once each has bought the machines that it lacks. */
export function groupingResult(problem: Problem, report: GroupingReport, seconds: number): Outcome {
  const { grouping, evaluations, order, cut } = report;
  const { efficacy, exceptional, voids } = (order ? measureWithoutShared : measureGrouping)(
    problem.plant,
    grouping,
  );
  const layout = layoutOfGrouping(grouping);
  return {
    ...layoutResult(problem, { layout, cost: costLayout(problem, layout).cost, evaluations }, seconds),
    cells: grouping.map((cell) => ({
      ...labelled(problem, cell),
      ...costOfCell(problem, costCell(problem, cell.parts)),
    })),
    efficacy,
    exceptional,
    voids,
    ...(order && { order: labelled(problem, order) }),
    cut,
  };
}
