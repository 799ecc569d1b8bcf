import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { createPlant, labelsOf, letterLabel } from '../../src/core/model/plant';
import { DEFAULT_WEIGHTS } from '../../src/core/model/problem';

const read = (file) => readFileSync(new URL(`../fixtures/plants/${file}`, import.meta.url), 'utf8');

/** Independently computed results, by file name. */
export const REFERENCE = JSON.parse(read('reference.json'));

/** Read without the product's readers, so that a fault in those cannot hide one in the model. */
export function workedPlant(name) {
  const [header, ...rows] = read(name.replace(/(\.csv)?$/, '.csv'))
    .trim()
    .split('\n')
    .map((line) => line.split(','));
  return createPlant(
    rows.map((row) => ({ label: row[0], price: Number(row.at(-1)) })),
    header.slice(1, -1).map((label, part) => ({
      label,
      needs: rows.flatMap((row, machine) => (row[part + 1] === '1' ? [machine] : [])),
    })),
  );
}

export const problemOf = (plant, weights = {}) => ({ plant, weights: { ...DEFAULT_WEIGHTS, ...weights } });

export const workedProblem = (name, weights = {}) => problemOf(workedPlant(name), weights);

/** "ACE|HI" or "A C E | H I", for plants whose parts have one-letter labels. */
export const layoutFromText = (plant, text) =>
  text
    .split('|')
    .map((family) =>
      [...family.replaceAll(' ', '')].map((label) => plant.parts.findIndex((p) => p.label === label)),
    );

export const orderAsText = (plant, order) => ({
  machines: labelsOf(plant.machines, order.machines).join(' '),
  parts: labelsOf(plant.parts, order.parts).join(' '),
});

export const anyAmount = fc.constantFrom(0, 0.1, 1, 1, 1.4, 2.35, 7, 1_000_000);

export const anyPlant = ({ machines = 7, parts = 7, leastMachines = 1 } = {}) =>
  fc.array(anyAmount, { minLength: leastMachines, maxLength: machines, size: 'max' }).chain((prices) =>
    fc.array(fc.subarray([...prices.keys()]), { minLength: 1, maxLength: parts, size: 'max' }).map((routes) =>
      createPlant(
        prices.map((price, index) => ({ label: String(index + 1), price })),
        routes.map((needs, index) => ({ label: letterLabel(index), needs })),
      ),
    ),
  );

export const anyWeights = (growths = ['quadratic', 'quadratic', 'linear']) =>
  fc.record({ alpha: anyAmount, beta: anyAmount, growth: fc.constantFrom(...growths) });

export const anyProblem = (size = {}) => fc.record({ plant: anyPlant(size), weights: anyWeights() });

export const sometimes = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });
