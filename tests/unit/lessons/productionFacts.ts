import { expect } from 'vitest';
import { greatest, range, sum } from '../../../src/core/arrays';
import { bestLine } from '../../../src/core/flow/bestLine';
import { floorsOf } from '../../../src/core/flow/floor';
import { fromToChart, sumsOf, totalOf } from '../../../src/core/flow/fromTo';
import { hollier1, hollier2 } from '../../../src/core/flow/hollier';
import { lineOf, shareOf } from '../../../src/core/flow/line';
import { finish } from '../../../src/core/methods/runToEnd';
import { arrange } from '../../../src/core/model/arrange';
import {
  DEFAULT_UTILISATION,
  hoursOfStep,
  plannedHours,
  stationsFor,
  utilisationOf,
} from '../../../src/core/model/capacity';
import { deepEqual } from '../../../src/core/deepEqual';
import { simulateSide } from '../../../src/core/simulation/compare';
import { DEFAULT_DIALS } from '../../../src/core/simulation/dials';
import { SIMULATION_REFERENCE } from '../../support/simulation';
import { answer } from './reading';

const placeOf = (lines, name) => lines.findIndex(({ label }) => label === name);
const percent = (share) => Math.round(share * 100);

function station(plant, name, family = range(plant.parts.length)) {
  const machine = placeOf(plant.machines, name);
  const found = stationsFor(plant, family).get(machine);
  const busy = utilisationOf(plant, machine, found);
  return {
    ...plant.machines[machine],
    ...found,
    busy,
    shown: Math.round(found.load),
    planned: plannedHours(plant, machine),
  };
}

const layouts = new Map();

/** The best layout, solved once for the gear shop as it is and once with shared machines. */
function layoutOf({ scene, run }) {
  const key = String(scene.shared);
  if (!layouts.has(key))
    layouts.set(
      key,
      run('exact').then(({ layout }) => layout),
    );
  return layouts.get(key);
}

/** The chart of the cell that the step shows, and its sums and lines by the machines' names. */
async function cellChart(step) {
  const { plant, settings, question } = step;
  const part = plant.parts.findIndex(
    ({ id }) => `cell ${id}` === (settings['flow.chart'] ?? question.reveal.settings['flow.chart']),
  );
  const family = (await layoutOf(step)).find((parts) => parts.includes(part));
  const chart = fromToChart(plant, 'demand', family);
  const at = (name) => chart.machines.indexOf(name);
  const lineBy = (method) => ({
    ...lineOf(chart, method(chart).order),
    names: method(chart).order.map((machine) => chart.machines[machine]),
  });
  return {
    chart,
    move: (from, to) => chart.moves.find((move) => move.from === at(from) && move.to === at(to)),
    from: (name) => sumsOf(chart).from[at(name)],
    to: (name) => sumsOf(chart).to[at(name)],
    first: lineBy(hollier1),
    second: lineBy(hollier2),
  };
}

function dialsAfter({ settings, task, question }) {
  const all = { ...settings, ...(task?.solution ?? question.reveal).settings };
  return Object.fromEntries(
    Object.entries(DEFAULT_DIALS).map(([name, usual]) => [name, all[`flow.${name}`] ?? usual]),
  );
}

/** From the long runs against which the simulation itself is tested. */
const referenceFor = (step) =>
  SIMULATION_REFERENCE.find(({ dials }) => deepEqual({ ...DEFAULT_DIALS, ...dials }, dialsAfter(step)));

const tens = (hours) => Math.round(hours / 10) * 10;

export const PRODUCTION_FACTS = {
  machines: [
    ({ plant }) => {
      const part = plant.parts[placeOf(plant.parts, 'Input shaft')];
      const step = part.steps.find(({ machine }) => plant.machines[machine].label === 'Lathe');
      const work = hoursOfStep(part, { ...step, setup: 0 });
      const load = hoursOfStep(part, step);
      return [
        part.demand,
        part.batch,
        step.time,
        step.setup,
        work,
        answer(load),
        work,
        part.demand / part.batch,
        load - work,
        hoursOfStep({ ...part, batch: 1 }, step),
      ];
    },
    ({ plant }) => {
      const { shown, load, hours, planned, copies } = station(plant, 'Lathe');
      return [
        shown,
        hours,
        DEFAULT_UTILISATION,
        copies - 1,
        percent(load / hours / (copies - 1)),
        load / planned,
        answer(copies),
        shown,
        planned,
        load / planned,
      ];
    },
    ({ plant }) => {
      const { shown, load, hours, planned, copies, busy } = station(plant, 'Mill');
      const ends = ['Broach', 'Welder'].map((name) => station(plant, name).busy);
      const all = plant.machines.map(({ label }) => station(plant, label).busy);
      expect(ends).toEqual([Math.min(...all), Math.max(...all)]);
      return [
        shown,
        copies,
        hours,
        answer(percent(busy)),
        shown,
        copies * hours,
        ...ends.map(percent),
        percent(load / copies / planned),
        DEFAULT_UTILISATION,
      ];
    },
    async (step) => {
      const cells = (await layoutOf(step)).toSorted((a, b) => b.length - a.length);
      const [mills, drills] = ['Mill', 'Drill'].map((name) =>
        cells.map((family) => station(step.plant, name, family)),
      );
      const needed = (machine) =>
        sum(cells.map((family) => stationsFor(step.plant, family).get(machine)?.copies ?? 0));
      expect(step.plant.machines.filter(({ owned }, machine) => needed(machine) > owned)).toMatchObject([
        { label: 'Drill' },
      ]);
      return [
        ...[...mills, ...drills].map(({ shown }) => shown),
        mills[0].planned,
        ...mills.map(({ copies }) => copies),
        mills[0].owned,
        percent(drills[0].busy),
      ];
    },
    ({ plant }) => {
      const stations = plant.machines.map(({ label }) => station(plant, label));
      const growth = 1.02;
      const [full, ...others] = stations.filter(
        ({ load, copies, planned }) => load * growth > copies * planned,
      );
      expect([full.label, others]).toEqual(['Welder', []]);
      expect(['load', 'price'].map((field) => greatest(stations, (one) => one[field]).label)).toEqual([
        'Mill',
        'Furnace',
      ]);
      return [percent(growth - 1), full.shown, Math.round(full.load * growth), full.planned];
    },
  ],
  hollier: [
    async (step) => {
      const { move } = await cellChart(step);
      const [out, back] = [move('Mill', 'Drill').amount, move('Drill', 'Mill').amount];
      const demands = ['Gearbox case', 'End cover', 'Valve body'].map(
        (name) => step.plant.parts[placeOf(step.plant.parts, name)].demand,
      );
      expect(sum(demands)).toBe(out);
      return [...demands, demands.length, answer(out), back, out + back];
    },
    async (step) => {
      const { from, to } = await cellChart(step);
      expect(from('Bender')).toBe(to('Bender'));
      return [from('Paint'), to('Laser')];
    },
    async (step) => {
      const { chart, first } = await cellChart(step);
      expect(step.task.outcome).toContain(first.names.join(', '));
      expect(bestLine(chart)).toMatchObject({ isProven: true, backtracking: first.backtracking });
      return [first.backtracking];
    },
    async (step) => {
      const { from, to, second, move } = await cellChart(step);
      expect(second.names.slice(0, 3)).toEqual(['Laser', 'Mill', 'Bender']);
      expect([move('Mill', 'Laser'), move('Mill', 'Bender')]).toEqual([undefined, undefined]);
      const ratio = (name) => [from(name), to(name), from(name) / to(name)];
      return [to('Laser'), ...ratio('Bender'), ...ratio('Mill'), ratio('Drill')[2]];
    },
    async (step) => {
      const { chart, first, second } = await cellChart(step);
      return [
        second.backtracking,
        totalOf(chart),
        ...[first, second].map((line) => 100 * shareOf(line, 'inSequence')),
      ];
    },
  ],
  'lead-time': [
    async (step) => {
      const { oneShop: shop, cells } = referenceFor(step);
      expect(cells.leadTime / shop.leadTime).toBeCloseTo(1.5, 1);
      return [(await layoutOf(step)).length, tens(cells.leadTime)];
    },
    ({ plant }) => [station(plant, 'Mill').copies],
    (step) => {
      const { oneShop: shop, cells, dials } = referenceFor(step);
      return [dials.familySetup, tens(cells.leadTime), tens(shop.leadTime)];
    },
    (step) => {
      const { oneShop: shop, cells, dials } = referenceFor(step);
      expect(cells.leadTime).toBeLessThan(shop.leadTime);
      return [dials.batchFactor, Math.round(cells.leadTime)];
    },
    async (step) => {
      const experiment = {
        plant: step.plant,
        floors: floorsOf(arrange(step.document, await layoutOf(step))),
        dials: dialsAfter(step),
      };
      const effort = { precision: 0.1, minEvents: 1e5, usualEvents: 2e5, maxEvents: 1e6 };
      const [shop, cells] = ['shop', 'cells'].map(
        (side) => finish(simulateSide(experiment, side, effort)).measures.leadTime,
      );
      expect(shop.mean + shop.halfWidth).toBeLessThan(cells.mean - cells.halfWidth);
      return [];
    },
  ],
};
