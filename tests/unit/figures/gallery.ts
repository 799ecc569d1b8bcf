import { loadSolver } from '../../../src/cli/loadSolver';
import { bestLine } from '../../../src/core/flow/bestLine';
import { searchEfficacy } from '../../../src/core/grouping/bestEfficacy';
import { arrangeGrouping } from '../../../src/core/grouping/bridge';
import { resolveOptions } from '../../../src/core/methods/options';
import { methodById } from '../../../src/core/methods/registry';
import { finish, runToEnd } from '../../../src/core/methods/runToEnd';
import { layoutOf } from '../../../src/core/model/arrange';
import { exampleById } from '../../../src/core/model/examples';
import { bondEnergy } from '../../../src/core/ordering/bondEnergy';
import { clusterMachines } from '../../../src/core/ordering/similarity';
import { bipartitionsOf } from '../../../src/core/partitions/bipartitions';
import { tallyDraws } from '../../../src/core/partitions/drawTraces';
import { firstParts, numberedParts } from '../../../src/core/partitions/firstParts';
import { bestShare } from '../../../src/core/partitions/ranks';
import { listPlans } from '../../../src/core/plans/plan';
import { searchPlans } from '../../../src/core/plans/searchPlans';
import { createRandom } from '../../../src/core/random';
import { rocTrace } from '../../../src/core/roc/rankOrder';
import { record } from '../../../src/core/simulation/recording';
import { bandAt } from '../../../src/core/whatif/readSweep';
import { exactSolve } from '../../../src/core/whatif/solving';
import { sweepDial } from '../../../src/core/whatif/sweep';
import { convergenceFigure } from '../../../src/figures/charts/convergence';
import { shopFloorFigure } from '../../../src/figures/floor/shopFloorFigure';
import { fromToFigure } from '../../../src/figures/flow/fromToFigure';
import { hollierSteps } from '../../../src/figures/flow/hollierSteps';
import { bridgeSteps } from '../../../src/figures/grouping/bridgeSteps';
import {
  compared,
  comparisonFigure as compareGroupings,
} from '../../../src/figures/grouping/comparisonFigure';
import { efficacyStep } from '../../../src/figures/grouping/efficacyStep';
import { groupingFigure } from '../../../src/figures/grouping/groupingFigure';
import { FAMILY_STEPS } from '../../../src/figures/lessons/families';
import { FLOOR_STEPS } from '../../../src/figures/lessons/floors';
import { littleStep } from '../../../src/figures/lessons/little';
import { MEASURE_STEPS } from '../../../src/figures/lessons/measures';
import { VOLUME_STEPS } from '../../../src/figures/lessons/volume';
import { passSteps } from '../../../src/figures/matrix/rocSteps';
import { storySteps } from '../../../src/figures/matrix/storySteps';
import { bondSteps } from '../../../src/figures/ordering/bondSteps';
import { similaritySteps } from '../../../src/figures/ordering/similaritySteps';
import { plansFigure } from '../../../src/figures/plans/plansFigure';
import { curveFigure } from '../../../src/figures/simulation/curveFigure';
import { runningSteps } from '../../../src/figures/simulation/runningSteps';
import { splitFigure } from '../../../src/figures/simulation/splitFigure';
import { stationsFigure } from '../../../src/figures/simulation/stationsFigure';
import { BIPARTITIONS_LISTED, bipartitionSteps } from '../../../src/figures/space/bipartitionSteps';
import { blockSavingsStep } from '../../../src/figures/space/blockSavings';
import { countingSteps, stirlingNumbers, triangleNumbers } from '../../../src/figures/space/countingSteps';
import { uniformDrawSteps } from '../../../src/figures/space/drawSteps';
import { growthStep } from '../../../src/figures/space/growth';
import { HISTOGRAM_STOPS, histogramSteps } from '../../../src/figures/space/histogramSteps';
import { landscapeSteps } from '../../../src/figures/space/landscapeSteps';
import { guaranteeStep } from '../../../src/figures/space/guaranteeChart';
import { timeStep } from '../../../src/figures/space/timeChart';
import { growTree, treeSteps } from '../../../src/figures/space/treeSteps';
import { searchSteps } from '../../../src/figures/splitting/searchSteps';
import { comparisonFigure as compareLayouts } from '../../../src/figures/whatif/comparisonFigure';
import { investmentFigure } from '../../../src/figures/whatif/investmentFigure';
import { limitsFigure } from '../../../src/figures/whatif/limitsFigure';
import { sweepFigure } from '../../../src/figures/whatif/sweepFigure';
import { sweptLayouts } from '../../../src/figures/whatif/sweptLayouts';
import splitSearch from '../../../src/workers/jobs/splitSearch';
import { referenceCells, TEXTBOOK_CHART } from '../../support/flow';
import { landscapeOf } from '../../support/methods';
import { workedProblem } from '../../support/plants';
import { experimentOn, GEAR_SHOP_CELLS, quickComparison, quickCurve } from '../../support/simulation';
import { arranged, BOTTLENECK_GROUPING, NINE_PARTS } from './support';

const nine = NINE_PARTS.problem;
const bottleneck = workedProblem('bottleneck');
const { plant } = bottleneck;
const textbook = { grouping: BOTTLENECK_GROUPING, madeBy: 'Textbook' };

const at = (steps, index = -1) => steps.at(index)().figure;
const similarity = () =>
  similaritySteps(
    plant,
    { dendrogram: clusterMachines(plant, 'single'), linkage: 'single', cut: 0.45 },
    'machines',
  );

const hollier = (method) => hollierSteps(TEXTBOOK_CHART, method, bestLine(TEXTBOOK_CHART), 'four machines');

const gearShop = experimentOn(GEAR_SHOP_CELLS, { speed: 1 });

async function sweep(dial) {
  const { bands } = await runToEnd(sweepDial(nine, dial, exactSolve(loadSolver)));
  const present = bands.indexOf(bandAt(bands, 1));
  return { problem: nine, dial, layouts: sweptLayouts(nine, bands), value: 1, present, selected: present };
}

async function curveOf(id, colour) {
  const { name, options, run } = methodById(id);
  const points = [];
  const search = run(workedProblem('fourteen-parts'), resolveOptions(options, {}), {
    random: createRandom(1),
  });
  const last = await runToEnd(search, ({ evaluations, cost }) => {
    if (cost !== points.at(-1)?.y) points.push({ x: evaluations, y: cost });
    return evaluations >= 10_000;
  });
  return { name, colour, points: [...points, { x: last.evaluations, y: last.cost }] };
}

/** One of each kind of figure, by the name of its stored SVG. */
export const GALLERY = {
  layout: () => at(storySteps(NINE_PARTS, true)),
  'roc-pass': () => at(passSteps(nine.plant, rocTrace(nine.plant)), 0),
  'shop-floor': () => shopFloorFigure(NINE_PARTS),
  'shop-floor-trips': () => shopFloorFigure({ plant, ...textbook }),
  'shop-floor-routes': () => shopFloorFigure(referenceCells('gear-shop', ['Furnace', 'Paint'])),
  'from-to-chart': () => fromToFigure(TEXTBOOK_CHART, 'From-to chart'),
  hollier: () => at(hollier('hollier1'), 2),
  'line-order': () => at(hollier('hollier2')),
  race: async () =>
    convergenceFigure({
      ...{ title: 'Best cost so far', xTitle: 'Evaluations', yTitle: 'Cost', isLog: true, isWhole: true },
      curves: await Promise.all(['uniform', 'polarised', 'genetic', 'anneal'].map(curveOf)),
    }),
  splitting() {
    const problem = workedProblem('one-split');
    const watched = [...splitSearch.run({ problem, settings: { search: 'linear', mostGroups: 8 } })].at(-1);
    return at(searchSteps({ ...watched, problem, search: 'linear', colour: 0 }), 2);
  },

  grouping: () => groupingFigure(plant, BOTTLENECK_GROUPING, 'A grouping', 'machines'),
  bonds: () => at(bondSteps(plant, bondEnergy(plant), 'machines')),
  similarity: () => at(similarity(), 1),
  dendrogram: () => at(similarity()),
  efficacy: () =>
    efficacyStep(
      plant,
      { reports: [...searchEfficacy(plant, createRandom(1))], isRunning: false },
      'machines',
    ).figure,
  'groupings-compared': () => compareGroupings(plant, [compared(bottleneck, textbook)], 'machines'),
  bridge() {
    const cheapest = { layout: arranged('bottleneck', 'AH|BD|FG|CEI'), isProven: false };
    return at(bridgeSteps(textbook, arrangeGrouping(bottleneck, BOTTLENECK_GROUPING), cheapest, 'machines'));
  },

  sweep: async () => sweepFigure(await sweep({ kind: 'alpha' }), 'auto'),
  investment: async () => investmentFigure(await sweep({ kind: 'prices' })),
  async plans() {
    const problem = { plant: exampleById('gear-shop').plant, weights: nine.weights };
    const found = await runToEnd(searchPlans(problem, exactSolve(loadSolver)));
    return plansFigure(listPlans(problem, found, [], found.stretches[1].layout));
  },
  'layouts-compared': () =>
    compareLayouts(
      { name: 'Best', arrangement: NINE_PARTS },
      { name: 'Yours', arrangement: arranged('nine-parts', 'ACE|HI|BF|G|D') },
    ),
  limits() {
    const limited = {
      ...arranged('nine-parts', 'ACE|HI|BF|G|D'),
      problem: { ...nine, limits: { partsPerCell: 3 } },
    };
    return limitsFigure(limited, { proven: true }, { layout: layoutOf(NINE_PARTS), proven: true });
  },

  simulation: () => at(runningSteps(GEAR_SHOP_CELLS, gearShop, finish(record(gearShop)), ''), 5),
  'lead-time': () => splitFigure(gearShop, quickComparison(gearShop)),
  stations: () => stationsFigure(gearShop, quickComparison(gearShop)),
  'lead-time-by-batch': () => curveFigure(gearShop, quickCurve(gearShop, [0.125, 0.7, 1, 2])),

  stirling: () => at(countingSteps(stirlingNumbers(9), 9)),
  'bell-triangle': () => at(countingSteps(triangleNumbers(6), 6)),
  'bell-growth': () => growthStep(9).figure,
  'block-counts': () => blockSavingsStep(workedProblem('three-cells')).figure,
  'running-time': () =>
    timeStep(
      ['uniform', 'polarised', 'exhaustive'].flatMap((method, index) =>
        [4, 6, 9].map((parts) => ({ method, parts, seconds: parts ** (index + 1) / 1000 })),
      ),
      14,
      true,
    ).figure,
  'partition-tree': () => at(treeSteps(growTree(firstParts(nine, 4), true), 'four parts')),
  bipartitions: () =>
    at(bipartitionSteps({ ...bipartitionsOf(nine, 3, BIPARTITIONS_LISTED), problem: nine, machine: 3 })),
  draw: () => at(uniformDrawSteps(firstParts(nine, 6), 'A uniform draw', 1)),
  histograms() {
    const tallies = ['uniform', 'polarised'].map((id) => [id, tallyDraws(id, 4, HISTOGRAM_STOPS, 1)]);
    return at(histogramSteps(Object.fromEntries(tallies), numberedParts(4)));
  },
  landscape() {
    const problem = firstParts(nine, 6);
    return at(landscapeSteps({ problem, landscape: landscapeOf(problem), share: 0.1, results: [] }), 2);
  },
  'ordinal-optimisation'() {
    const trial = { planned: 3, firstHits: { uniform: [10, 70, 200], polarised: [20, 150, Infinity] } };
    return guaranteeStep({
      share: 0.01,
      draws: 299,
      best: bestShare(landscapeOf(nine), 0.01),
      trial,
      isDone: true,
    }).figure;
  },

  'volume-variety': () => at(VOLUME_STEPS),
  'four-floors': () => at(FLOOR_STEPS),
  'four-measures': () => at(MEASURE_STEPS),
  'part-families': () => at(FAMILY_STEPS),
  'littles-law': () => littleStep({ throughput: 3, hours: 4 }, { throughput: 6, hours: 8 }).figure,
};
