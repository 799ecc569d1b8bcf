import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { createPlant, letterLabel, withSteps } from '../../src/core/model/plant';
import { anyAmount, anyWeights, sometimes } from './plants';

export const productionPath = (file) => new URL(`../fixtures/production/${file}`, import.meta.url).pathname;

const rowsOf = (file) =>
  readFileSync(productionPath(file), 'utf8')
    .trim()
    .split(/\r?\n/)
    .slice(1)
    .map((line) => line.split(','));

/** Independently computed results. */
export const PRODUCTION_REFERENCE = JSON.parse(readFileSync(productionPath('reference.json'), 'utf8'));

/** Read without the product's readers, so that a fault in those cannot hide one in the model. */
export function productionPlant(name, shared = []) {
  const machines = rowsOf(`${name}.machines.csv`).map(([label, price, owned, hours]) => ({
    label,
    price: Number(price),
    owned: Number(owned),
    hours: Number(hours),
    shared: shared.includes(label),
  }));
  const parts = new Map();
  for (const [label, , machine, time, setup, demand, batch] of rowsOf(`${name}.csv`)) {
    const part = parts.get(label) ?? { label, demand: Number(demand), batch: Number(batch), steps: [] };
    const step = {
      machine: machines.findIndex((m) => m.label === machine),
      time: Number(time),
      setup: Number(setup),
    };
    parts.set(label, withSteps(part, [...part.steps, step]));
  }
  return createPlant(machines, [...parts.values()]);
}

const anyMachine = fc.record(
  {
    price: anyAmount,
    hours: fc.constantFrom(50, 100, 100, 400),
    owned: fc.integer({ min: 0, max: 4 }),
    shared: fc.constantFrom(false, false, false, true),
  },
  { requiredKeys: ['price'], noNullPrototype: true },
);

const anyPart = (machineCount) =>
  fc.record({
    steps: fc.array(
      fc.record(
        {
          machine: fc.nat(machineCount - 1),
          time: fc.constantFrom(0, 8.5, 17, 30, 51),
          setup: fc.constantFrom(0, 30),
        },
        { noNullPrototype: true },
      ),
      { maxLength: 4 },
    ),
    demand: fc.constantFrom(0, 50, 100, 100),
    batch: fc.constantFrom(10, 25),
  });

/** Loads of up to a few machines, some of exactly one, with spare and shared machines. */
export const anyProductionPlant = ({ machines = 5, parts = 7 } = {}) =>
  fc.array(anyMachine, { minLength: 1, maxLength: machines, size: 'max' }).chain((machineList) =>
    fc
      .tuple(
        fc.array(anyPart(machineList.length), { minLength: 1, maxLength: parts, size: 'max' }),
        sometimes(fc.constantFrom(85, 100)),
      )
      .map(([partList, utilisation]) =>
        createPlant(
          machineList.map((machine, index) => ({ ...machine, label: String(index + 1) })),
          partList.map((part, index) => withSteps({ ...part, label: letterLabel(index) }, part.steps)),
          utilisation ? { utilisation } : {},
        ),
      ),
  );

export const anyProductionProblem = (size = {}) =>
  fc.record({ plant: anyProductionPlant(size), weights: anyWeights() });
