import { readFileSync } from 'node:fs';
import { floorsOf } from '../../src/core/flow/floor';
import { finish } from '../../src/core/methods/runToEnd';
import { arrange } from '../../src/core/model/arrange';
import { createPlant, withSteps } from '../../src/core/model/plant';
import { compare } from '../../src/core/simulation/compare';
import { DEFAULT_DIALS } from '../../src/core/simulation/dials';
import { DEFAULT_EVENTS } from '../../src/core/simulation/simulate';
import { referenceCells } from './flow';
import { productionPath } from './production';

/** Lead times from a separate simulation. */
export const SIMULATION_REFERENCE = JSON.parse(readFileSync(productionPath('simulation.json'), 'utf8')).map(
  ({ dials: { variability, family_setup = 1, batch_factor = 1 }, ...entry }) => ({
    ...entry,
    dials: { variability, familySetup: family_setup, batchFactor: batch_factor },
  }),
);

export const GEAR_SHOP_CELLS = referenceCells('gear-shop', ['Furnace', 'Paint']);

export const experimentOn = (cells, dials = {}, events = 100_000) => ({
  events,
  plant: cells.problem.plant,
  floors: floorsOf(cells),
  dials: { ...DEFAULT_DIALS, ...dials },
});

export const quickComparison = (experiment) => finish(compare({ ...experiment, events: 25_000 }));

export function quickCurve(experiment, xs) {
  const points = xs.map((x) => {
    const dials = { ...experiment.dials, batchFactor: x, batchesInShop: true };
    return { x, dials, ...quickComparison({ ...experiment, dials }) };
  });
  return { kind: 'batch', xs, points, now: 1 };
}

const comparisons = new Map();

export function gearShopRun(dials = {}) {
  const experiment = experimentOn(GEAR_SHOP_CELLS, dials, DEFAULT_EVENTS);
  const key = JSON.stringify(experiment.dials);
  if (!comparisons.has(key)) comparisons.set(key, finish(compare(experiment)));
  return { experiment, comparison: comparisons.get(key) };
}

/** Machines are named A, B… and parts 1, 2…; a step is [machine, time, setup]. Without a layout it is one cell. */
export function cellsOf(machines, parts, layout = [parts.map((_, part) => part)]) {
  const plant = createPlant(
    machines.map((machine, index) => ({ label: 'ABCDEF'[index], price: 1, ...machine })),
    parts.map(({ steps, ...part }, index) =>
      withSteps(
        { label: String(index + 1), ...part },
        steps.map(([machine, time, setup]) => ({ machine, time, setup })),
      ),
    ),
    { utilisation: 100 },
  );
  return arrange({ plant, weights: { alpha: 1, beta: 1, growth: 'quadratic' } }, layout);
}
