import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { labelsOf } from '../../../src/core/model/plant';
import { read } from './support';

const FOLDER = 'tests/fixtures/awkward';
const EXPECTED = JSON.parse(readFileSync(`${FOLDER}/expected.json`, 'utf8'));

const sorted = (needs) => Object.fromEntries(needs.map(([part, machines]) => [part, machines.toSorted()]));

test.each(Object.entries(EXPECTED))('%s', async (file, { needs, prices = {}, refused, says = '' }) => {
  const reading = read(readFileSync(`${FOLDER}/${file}`));
  if (refused) return expect(reading).rejects.toThrow(new RegExp(says, 'i'));
  const { plant, said } = await reading;
  const found = plant.parts.map((part) => [part.label, labelsOf(plant.machines, part.needs)]);
  expect(sorted(found)).toEqual(sorted(Object.entries(needs)));
  expect(Object.fromEntries(plant.machines.map(({ label, price }) => [label, price]))).toMatchObject(prices);
  expect(said).toMatch(new RegExp(says, 'i'));
});
