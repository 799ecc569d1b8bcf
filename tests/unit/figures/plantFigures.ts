import { readFileSync } from 'node:fs';
import { bestLine } from '../../../src/core/flow/bestLine';
import { fromToChart } from '../../../src/core/flow/fromTo';
import { searchEfficacy } from '../../../src/core/grouping/bestEfficacy';
import { arrangeGrouping } from '../../../src/core/grouping/bridge';
import { METHODS } from '../../../src/core/methods/registry';
import { finish, runToEnd } from '../../../src/core/methods/runToEnd';
import { arrange, layoutOf } from '../../../src/core/model/arrange';
import { costLayout } from '../../../src/core/model/cost';
import { usersOfMachines } from '../../../src/core/model/plant';
import { setSharedApart } from '../../../src/core/model/sharedApart';
import { formatMoney } from '../../../src/core/model/units';
import { bondEnergy } from '../../../src/core/ordering/bondEnergy';
import { clusterMachines } from '../../../src/core/ordering/similarity';
import { bipartitionsOf } from '../../../src/core/partitions/bipartitions';
import { firstParts } from '../../../src/core/partitions/firstParts';
import { createRandom } from '../../../src/core/random';
import { rocTrace } from '../../../src/core/roc/rankOrder';
import { record } from '../../../src/core/simulation/recording';
import { traceSplits } from '../../../src/core/splitting/traceSplits';
import { priceMoves } from '../../../src/core/whatif/moves';
import { sweepDial } from '../../../src/core/whatif/sweep';
import { convergenceFigure } from '../../../src/figures/charts/convergence';
import { asPanels } from '../../../src/figures/export/authoring';
import { shopFloorFigure } from '../../../src/figures/floor/shopFloorFigure';
import { fromToFigure } from '../../../src/figures/flow/fromToFigure';
import { hollierSteps } from '../../../src/figures/flow/hollierSteps';
import { bridgeSteps } from '../../../src/figures/grouping/bridgeSteps';
import {
  compared,
  comparisonFigure as compareGroupings,
} from '../../../src/figures/grouping/comparisonFigure';
import { groupingFigure } from '../../../src/figures/grouping/groupingFigure';
import { matrixFigure } from '../../../src/figures/matrix/matrixFigure';
import { passSteps } from '../../../src/figures/matrix/rocSteps';
import { layoutScene } from '../../../src/figures/matrix/scenes';
import { bondSteps } from '../../../src/figures/ordering/bondSteps';
import { similaritySteps } from '../../../src/figures/ordering/similaritySteps';
import { trialSteps } from '../../../src/figures/race/trialSteps';
import { runningSteps } from '../../../src/figures/simulation/runningSteps';
import { splitFigure } from '../../../src/figures/simulation/splitFigure';
import { stationsFigure } from '../../../src/figures/simulation/stationsFigure';
import { BIPARTITIONS_LISTED, bipartitionSteps } from '../../../src/figures/space/bipartitionSteps';
import { polarisedDrawSteps } from '../../../src/figures/space/drawSteps';
import { landscapeSteps } from '../../../src/figures/space/landscapeSteps';
import { growTree, treeSteps } from '../../../src/figures/space/treeSteps';
import { cellsFigure, shoppingFigure } from '../../../src/figures/slides/sideLists';
import { searchSteps } from '../../../src/figures/splitting/searchSteps';
import { comparisonFigure as compareLayouts } from '../../../src/figures/whatif/comparisonFigure';
import { investmentFigure } from '../../../src/figures/whatif/investmentFigure';
import { ownFigure } from '../../../src/figures/whatif/ownFigure';
import { sweepFigure } from '../../../src/figures/whatif/sweepFigure';
import { sweptLayouts } from '../../../src/figures/whatif/sweptLayouts';
import { landscapeOf } from '../../support/methods';
import { problemOf, workedPlant } from '../../support/plants';
import { productionPlant } from '../../support/production';
import { experimentOn, quickComparison } from '../../support/simulation';
import { annealed } from './support';

const longNames = JSON.parse(
  readFileSync(new URL('../../fixtures/shops/long-names.json', import.meta.url), 'utf8'),
);
const nine = workedPlant('nine-parts');
const lengthened = (items, words) => items.map((item) => ({ ...item, label: `${words} ${item.label}` }));

const gearShop = { ...productionPlant('gear-shop', ['Furnace']), currency: '€' };

export const NAMED_PLANTS = {
  'gear-shop': problemOf(gearShop, longNames.weights),
  'shop of long names with times': problemOf(
    {
      ...gearShop,
      machines: lengthened(gearShop.machines, 'Okuma Multus B300 II, hall 2:'),
      parts: lengthened(gearShop.parts, '4419-0087-B'),
    },
    longNames.weights,
  ),
  'long-names': problemOf({ ...longNames.plant, currency: 'CHF' }, longNames.weights),
  'very long names, with parts as rows': problemOf({
    rowAxis: 'parts',
    machines: lengthened(nine.machines, 'Fünfachsiges Bearbeitungszentrum with pallet changer, bay'),
    parts: lengthened(nine.parts, 'GEARBOX_HOUSING_LEFT-HAND_CAST-IRON rev.'),
  }),
};

/**
 * Every figure that shows a plant's names or its money, by name. The searches are brief: any layout will do.
 * `animations` collects the steps that figures are taken from.
 */
export async function figuresOf(problem, animations = new Set()) {
  const at = (steps, index = -1) => {
    animations.add(steps);
    return steps.at(index)().figure;
  };
  const { plant } = problem;
  const rowAxis = plant.rowAxis ?? 'machines';
  const apart = setSharedApart(plant);
  const best = await annealed(problem, 3000);
  const [{ grouping }] = searchEfficacy(apart, createRandom(1));
  const named = { grouping, madeBy: 'Best efficacy' };
  const bridged = arrangeGrouping(problem, grouping);
  const layouts = [
    layoutOf(best),
    layoutOf(bridged),
    [[...plant.parts.keys()]],
    plant.parts.map((_, part) => [part]),
  ];
  const pickCheapest = (posed) =>
    layouts
      .map((layout) => ({ layout, cost: costLayout(posed, layout).cost, evaluations: 1 }))
      .sort((a, b) => b.cost - a.cost);
  async function sweep(dial, value) {
    const { bands } = await runToEnd(sweepDial(problem, dial, pickCheapest));
    return { problem, dial, layouts: sweptLayouts(problem, bands), value, present: 0, selected: 0 };
  }

  const passes = passSteps(apart, rocTrace(apart));
  const tree = { dendrogram: clusterMachines(apart, 'single'), linkage: 'single', cut: 0.45 };
  const similarity = similaritySteps(apart, tree, rowAxis);
  const chart = fromToChart(
    {
      ...plant,
      parts: plant.parts.map((part) => ({ steps: part.needs.map((machine) => ({ machine })), ...part })),
    },
    'demand',
  );
  const hollier = hollierSteps(chart, 'hollier1', bestLine(chart, 8), 'the plant');

  const bare = { ...problem, plant: apart };
  const few = firstParts(bare, 12);
  const settings = { search: 'linear', mostGroups: 8 };
  const trace = finish(traceSplits(few, settings));
  const splitting = searchSteps({ problem: few, trace, other: trace.end, search: 'linear', colour: 0 });
  const loads = usersOfMachines(few.plant).map(({ length }) => length);
  const machine = loads.indexOf(Math.max(...loads));
  const six = firstParts(bare, 6);
  const results = ['exact', 'anneal', 'genetic', 'uniform'].map((method) => ({
    method,
    cost: arrange(six, [
      [0, 1, 2],
      [3, 4, 5],
    ]).cost,
  }));
  const landscape = landscapeSteps({ problem: six, landscape: landscapeOf(six), share: 0.1, results });

  const limits = {
    together: [[0, 1]],
    apart: [
      [0, 2],
      [3, 4],
    ],
    machinesApart: [[0, 1]],
    budget: 0,
  };
  const ruled = arrange({ ...problem, limits }, layouts[1]);
  const lifted = ruled.cells[0].parts.slice(0, 1);
  const level = (name, y) => ({ name, y, text: formatMoney(plant, y, 0) });
  const experiment = plant.parts[0].steps && experimentOn(best);
  const comparison = experiment && quickComparison(experiment);

  return {
    ...(experiment && {
      simulation: at(runningSteps(best, experiment, finish(record(experiment)), ''), 5),
      'lead time': splitFigure(experiment, comparison),
      stations: stationsFigure(experiment, comparison),
    }),
    layout: matrixFigure(layoutScene(best, 'The layout')),
    panels: asPanels('Before and after', [at(passes, 0), matrixFigure(layoutScene(best, 'The layout'))]),
    'shopping list': shoppingFigure(best),
    'list of cells': cellsFigure(best),
    'first pass': at(passes, 0),
    'second pass': at(passes, 2),
    'shop floor': shopFloorFigure(best),
    trips: shopFloorFigure({ plant: apart, grouping }),
    'from-to chart': fromToFigure(chart, 'From-to chart'),
    hollier: at(hollier, 2),
    'line order': at(hollier),
    'a cut': at(splitting, 2),
    splitting: at(splitting),
    grouping: groupingFigure(apart, grouping, 'A grouping', rowAxis),
    bonds: at(bondSteps(apart, bondEnergy(apart), rowAxis)),
    similarity: at(similarity, 1),
    dendrogram: at(similarity),
    'groupings compared': compareGroupings(apart, [compared(problem, named)], rowAxis),
    bridge: at(bridgeSteps(named, bridged, { layout: best, isProven: false }, rowAxis)),
    sweep: sweepFigure(await sweep({ kind: 'price', machine: 1 }, plant.machines[1].price), 'auto'),
    investment: investmentFigure(await sweep({ kind: 'prices' }, 1)),
    'layouts compared': compareLayouts(
      { name: 'Best', arrangement: best },
      {
        name: 'From the grouping, at a higher α',
        arrangement: arrange({ ...problem, weights: { ...problem.weights, alpha: 3000 } }, layouts[1]),
      },
    ),
    'own layout with rules': ownFigure(ruled, {
      parts: lifted,
      from: 0,
      moves: priceMoves(ruled.problem, layoutOf(ruled), lifted),
    }),
    race: convergenceFigure({
      ...{ title: 'Best cost so far', xTitle: 'Evaluations', yTitle: 'Cost', isLog: true, isWhole: true },
      curves: METHODS.map(({ name }, colour) => ({
        name,
        colour,
        points: [
          { x: 1, y: best.cost * 1.3 },
          { x: 2e6, y: best.cost * (1 + colour / 100) },
        ],
      })),
      levels: [level('Start', best.cost * 1.3), level('Best known', best.cost)],
    }),
    trial: at(
      trialSteps(problem, 'Annealing', [
        { kind: 'draw', held: layouts[0], tried: layouts[1], evaluations: 1, isKept: false },
      ]),
    ),
    'partition tree': at(treeSteps(growTree(firstParts(bare, 4), true), 'four parts')),
    bipartitions: at(
      bipartitionSteps({ ...bipartitionsOf(few, machine, BIPARTITIONS_LISTED), problem: few, machine }),
    ),
    draw: at(polarisedDrawSteps(six, 'A polarised draw', 1)),
    'cheapest layouts': at(landscape, 3),
    ranks: at(landscape),
  };
}
