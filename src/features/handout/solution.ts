import { floorsOf, type FloorOptions } from '../../core/flow/floor';
import { formatNumber, formatPercent, joinNames, listOf, plural } from '../../core/format';
import { arrange, type ArrangedCell, type Arrangement } from '../../core/model/arrange';
import { capacityOf } from '../../core/model/capacity';
import { costLayout, isCheaper, oneShopCost, oneShopLayout, sameCost } from '../../core/model/cost';
import { cellArithmetic, costFormula, plantNotices, totalArithmetic } from '../../core/model/explain';
import { rocLayout } from '../../core/model/layout';
import { givenOrder, labelsOf } from '../../core/model/plant';
import { defaultPriceNotice } from '../../core/model/priceNotices';
import type { Problem } from '../../core/model/problem';
import { hasMachineData } from '../../core/model/productionData';
import { sharedStationsOf, shoppingListOf } from '../../core/model/report';
import { formatMoney } from '../../core/model/units';
import { describeMachines } from '../../core/plans/describePlan';
import type { PlanList } from '../../core/plans/plan';
import { rankOrder, type Axis, type RocTrace } from '../../core/roc/rankOrder';
import { describeLimit, listLimits } from '../../core/whatif/limitList';
import { describeWhatIf, isWhatIf, typedPlant, whatIfSubject } from '../../core/whatif/posedProblem';
import { shopFloorFigure } from '../../figures/floor/shopFloorFigure';
import type { Table } from '../../figures/kit/figure';
import { matrixFigure } from '../../figures/matrix/matrixFigure';
import { oriented } from '../../figures/matrix/orientation';
import { blocksStep, givenStep, passSteps } from '../../figures/matrix/rocSteps';
import { layoutScene, orderScene } from '../../figures/matrix/scenes';
import type { Chapter } from './chapter';
import { cellsChapter, loadsChapter, planChapter, shoppingChapter } from './planChapters';

export interface SolutionOptions {
  /** The user's spacing, shapes and places. */
  readonly floor?: FloorOptions;
  /** "proven optimal", or the gap. */
  readonly status: string;
  readonly first: Axis;
  readonly rowAxis: Axis;
  readonly plans?: PlanList;
}

/** With more lines than this a matrix is a grey blur on a page. */
const MAX_LINES = 200;
const MAX_NARROW_COLUMNS = 14;

function plantChapter(problem: Problem, rowAxis: Axis): Chapter {
  const { plant, weights } = problem;
  const scene = orderScene(plant, givenOrder(plant), 'The plant as given');
  const rows = scene.rows.map((row, machine) => ({
    ...row,
    note: formatNumber(plant.machines[machine]!.price),
  }));
  const limits = listLimits(problem).map((limit) => describeLimit(plant, limit));
  const [whatIf, standIn] = [describeWhatIf(problem), defaultPriceNotice(typedPlant(problem))];
  const shop = costLayout(problem, oneShopLayout(plant));
  const [cell] = shop.cells;
  const isAllInCell = cell !== undefined && shop.sharedPrice + shop.sparePrice === 0;
  return {
    title: 'The plant',
    paragraphs: [
      givenStep(plant).sentence,
      `A cell costs ${costFormula(problem)}, with α = ${formatNumber(weights.alpha)} and β = ${formatNumber(weights.beta)}.`,
      `As one shop the plant costs ${isAllInCell ? cellArithmetic(problem, cell) : totalArithmetic(shop, plant)}.`,
      ...(whatIf ? [`The ${problem.demandWhatIf ? 'costs' : 'prices'} here are a what-if: ${whatIf}.`] : []),
      ...(standIn ? [standIn] : []),
      ...plantNotices(plant),
      ...(limits.length > 0 ? [`The limits are ${listOf(limits, Infinity)}.`] : []),
    ],
    exhibits: [
      {
        figure: matrixFigure(
          oriented(
            { ...scene, rows, rowNotes: { title: problem.repricing ? 'What-if price' : 'Price' } },
            rowAxis,
          ),
        ),
      },
    ],
  };
}

/** A pass shows its values before the sort; the next pass shows the result. */
function passesChapter({ plant }: Problem, trace: RocTrace, rowAxis: Axis): Chapter {
  const steps = [...passSteps(plant, trace, rowAxis)];
  return {
    title: 'Rank order clustering',
    paragraphs: [
      'Rows and columns are sorted in turn by their values as binary numbers, until nothing moves. Ties keep their order.',
    ],
    exhibits: trace.passes.map(({ moved }, index) => {
      const told = steps.splice(0, moved ? 2 : 1).map((step) => step());
      return {
        figure: told[0]!.figure,
        caption: `Pass ${index + 1}. ${told.map(({ sentence }) => sentence).join(' ')}`,
      };
    }),
  };
}

/** The machines that stand in no cell, and are paid for all the same. */
function rowsOutsideCells(layout: Arrangement): string[][] {
  const { plant } = layout.problem;
  const shared = sharedStationsOf(plant).map(({ label }) => label);
  const { spare } = shoppingListOf(layout);
  return [
    ...(shared.length > 0 ? [['Shared', '', joinNames(shared), formatMoney(plant, layout.sharedPrice)]] : []),
    ...(spare.count > 0
      ? [['Spare', '', describeMachines(plant, spare), formatMoney(plant, layout.sparePrice)]]
      : []),
  ];
}

function costTable(layout: Arrangement): Table {
  const { problem, cells } = layout;
  const { plant } = problem;
  const priced = ({ machines, copies }: ArrangedCell) =>
    copies.map(
      ({ label, count }, index) =>
        `${label.replace(' ×', '\u00a0×')}\u00a0(${formatNumber(count * plant.machines[machines[index]!]!.price)})`,
    );
  return {
    columns: ['Cell', 'Parts', 'Machines, with their prices', costFormula(problem)],
    rows: [
      ...cells.map((cell) => [
        cell.name,
        joinNames(labelsOf(plant.parts, cell.parts)),
        joinNames(priced(cell)) || 'none',
        cellArithmetic(problem, cell),
      ]),
      ...rowsOutsideCells(layout),
      ['Total', '', '', totalArithmetic(layout, plant)],
    ],
  };
}

function blocksChapter(problem: Problem, { order }: RocTrace, rowAxis: Axis): Chapter {
  const { sentence, figure } = blocksStep(problem.plant, order, '', rowAxis);
  return {
    title: 'The cells without duplicates',
    paragraphs: [sentence],
    exhibits: [{ figure }],
    table: costTable(arrange(problem, rocLayout(problem.plant))),
  };
}

function duplicatesChapter(best: Arrangement, rowAxis: Axis): Chapter {
  const { problem, cells, duplicates, duplicateCount, duplicatePrice } = best;
  const rows = duplicates.map(({ machine, extra, price }) => {
    const { label, price: each } = problem.plant.machines[machine]!;
    const users = cells.filter(({ machines }) => machines.includes(machine)).map(({ name }) => name);
    return [label, joinNames(users), `${extra} × ${formatNumber(each)} = ${formatNumber(price)}`];
  });
  return {
    title: 'The duplicates',
    paragraphs: [
      `The parts form ${plural(cells.length, 'family', 'families')}. Each gets its own copy of every machine that it needs, so no part leaves its cell. Every copy after the first is a duplicate.`,
    ],
    exhibits: [
      { figure: matrixFigure(oriented(layoutScene(best, 'The layout with its duplicates'), rowAxis)) },
    ],
    table: {
      columns: ['Machine', 'Needed in', 'duplicates × price'],
      rows: [...rows, ['Total', plural(duplicateCount, 'duplicate'), formatNumber(duplicatePrice)]],
    },
  };
}

function verdictOn({ problem, cost }: Arrangement, status: string): string {
  const shop = oneShopCost(problem);
  const money = (amount: number) => formatMoney(problem.plant, amount);
  const lead = `${isWhatIf(problem) ? `At the what-if ${whatIfSubject(problem)}, the` : 'The'} layout costs ${money(cost)} (${status})`;
  if (sameCost(cost, shop)) return `${lead}, the same as one shop.`;
  if (isCheaper(shop, cost)) return `${lead}, against ${money(shop)} for one shop.`;
  return `${lead}. Against one shop it saves ${formatNumber(shop)} − ${formatNumber(cost)} = ${money(shop - cost)}, or ${formatPercent(1 - cost / shop)}.`;
}

const loadChapters = (best: Arrangement) =>
  capacityOf(best.problem.plant).hasTimes ? [loadsChapter(best)] : [];

/** From the plant as given to the cost of the best layout. */
export function workedSolution(
  best: Arrangement,
  { status, first, rowAxis, floor }: SolutionOptions,
): Chapter[] {
  const { problem, duplicateCount } = best;
  const { machines, parts } = problem.plant;
  const trace = rankOrder(problem.plant, first);
  const isNarrow = (rowAxis === 'machines' ? parts : machines).length <= MAX_NARROW_COLUMNS;
  const isCounted = hasMachineData(problem.plant);
  const chapters: Chapter[] = [
    ...[
      plantChapter(problem, rowAxis),
      passesChapter(problem, trace, rowAxis),
      blocksChapter(problem, trace, rowAxis),
      ...(duplicateCount > 0 && !isCounted ? [duplicatesChapter(best, rowAxis)] : []),
    ].map((chapter) => ({ ...chapter, isNarrow })),
    ...(isCounted ? [cellsChapter(best, rowAxis)] : []),
    ...loadChapters(best),
    ...(isCounted ? [shoppingChapter(best)] : []),
    {
      title: 'The result',
      paragraphs: duplicateCount > 0 ? [] : ['This layout duplicates no machine.'],
      exhibits: [{ figure: shopFloorFigure(best, { floors: floorsOf(best, floor) }) }],
      table: costTable(best),
      conclusion: verdictOn(best, status),
    },
  ];
  return fitToPage(problem, chapters);
}

/** For a real plant: the decision first, and the arithmetic last. */
export function planReport(best: Arrangement, { status, rowAxis, plans }: SolutionOptions): Chapter[] {
  const { problem } = best;
  const table = costTable(best);
  // The chapter on the cells has named the parts.
  const withoutParts = (row: readonly string[]) => row.toSpliced(1, 1);
  return [
    ...(plans ? [planChapter(plans)] : []),
    shoppingChapter(best),
    ...fitToPage(problem, [cellsChapter(best, rowAxis)]),
    ...loadChapters(best),
    {
      title: 'The cost',
      paragraphs: [
        'This cost only ranks layouts: α and β put a value on small cells. The money to pay is in the shopping list.',
        ...plantChapter(problem, rowAxis).paragraphs.slice(1),
      ],
      exhibits: [],
      table: { columns: withoutParts(table.columns), rows: table.rows.map(withoutParts) },
      conclusion: verdictOn(best, status),
    },
  ];
}

function fitToPage({ plant: { machines, parts } }: Problem, chapters: Chapter[]): Chapter[] {
  if (Math.max(machines.length, parts.length) <= MAX_LINES) return chapters;
  const notice = `With more than ${MAX_LINES} machines or parts the figures do not fit a page, so they are left out.`;
  return chapters.map(({ paragraphs, exhibits, ...chapter }, index) => ({
    ...chapter,
    paragraphs: [
      ...paragraphs,
      ...exhibits.flatMap(({ caption }) => caption ?? []),
      ...(index === 0 ? [notice] : []),
    ],
    exhibits: [],
  }));
}
