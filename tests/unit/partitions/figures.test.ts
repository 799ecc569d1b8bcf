import { describe, expect, it } from 'vitest';
import { ascending, range } from '../../../src/core/arrays';
import { createPlant } from '../../../src/core/model/plant';
import { randomPlant } from '../../../src/core/model/randomPlant';
import { bipartitionsOf } from '../../../src/core/partitions/bipartitions';
import { tallyDraws } from '../../../src/core/partitions/drawTraces';
import { firstParts, numberedParts } from '../../../src/core/partitions/firstParts';
import { bestShare } from '../../../src/core/partitions/ranks';
import { compose } from '../../../src/figures/kit/compose';
import { boxOf, probeAt } from '../../../src/figures/kit/probe';
import { THEMES } from '../../../src/figures/kit/theme';
import { BIPARTITIONS_LISTED, bipartitionSteps } from '../../../src/figures/space/bipartitionSteps';
import { blockSavingsStep } from '../../../src/figures/space/blockSavings';
import { countingSteps, stirlingNumbers, triangleNumbers } from '../../../src/figures/space/countingSteps';
import { polarisedDrawSteps, uniformDrawSteps } from '../../../src/figures/space/drawSteps';
import { growthStep } from '../../../src/figures/space/growth';
import { HISTOGRAM_STOPS, histogramSteps } from '../../../src/figures/space/histogramSteps';
import { landscapeSteps } from '../../../src/figures/space/landscapeSteps';
import { guaranteeStep } from '../../../src/figures/space/guaranteeChart';
import { timeStep } from '../../../src/figures/space/timeChart';
import { growTree, treeSteps } from '../../../src/figures/space/treeSteps';
import { frameOf } from '../../support/frames';
import { landscapeOf } from '../../support/methods';
import { problemOf, workedProblem } from '../../support/plants';

const DESK = frameOf(1000, 500, 14);
const FRAMES = [DESK, frameOf(370, 350, 12.5, THEMES.greyscale)];

const told = (steps) => steps.map((step) => step());
const sharing = (problem, machine) => ({
  ...bipartitionsOf(problem, machine, BIPARTITIONS_LISTED),
  problem,
  machine,
});
const histograms = (count) =>
  histogramSteps(
    Object.fromEntries(['uniform', 'polarised'].map((id) => [id, tallyDraws(id, count, HISTOGRAM_STOPS, 1)])),
    numberedParts(count),
  );

function expectSound({ sentence, figure }) {
  const { columns, rows } = figure.table();
  expect(rows.filter((row) => row.length !== columns.length)).toEqual([]);
  for (const frame of FRAMES) {
    const { shapes } = compose(figure, frame, { title: true });
    const values = shapes.flatMap(Object.values).filter((value) => value !== undefined);
    expect(
      [sentence, ...values, ...rows.flat()].filter((value) => /NaN|Infinity|undefined|∞/.test(String(value))),
    ).toEqual([]);
    const keys = shapes.map(({ type, key }) => `${type} ${key}`).sort();
    expect(keys.filter((key, index) => key === keys[index - 1])).toEqual([]);
    const strays = shapes.filter((shape) => {
      const box = boxOf(shape);
      return (
        box &&
        (box.x < -6 ||
          box.y < -6 ||
          box.x + box.width > frame.width + 6 ||
          box.y + box.height > frame.height + 6)
      );
    });
    expect(strays.map(({ key }) => `${figure.kind} at ${frame.width}: ${key}`)).toEqual([]);
  }
}

const plantOf = (routes, price = 1, label = (index) => `P${index}`) =>
  createPlant(
    range(3).map((machine) => ({ label: label(machine), price })),
    routes.map((needs, part) => ({ label: label(part), needs })),
  );
const random = (machines, parts) =>
  problemOf(randomPlant({ machines, parts, groups: 5, noise: 0.1, seed: 1 }));
const ROUTES = [[0], [0, 1], [0, 2], [1, 2], [0], [2]];

describe.each([
  ['one part', () => problemOf(plantOf([[0]]))],
  ['no operations', () => problemOf(plantOf([[], [], []]))],
  ['no costs', () => problemOf(plantOf(ROUTES, 0), { alpha: 0, beta: 0 })],
  [
    'long labels and large prices',
    () => problemOf(plantOf(ROUTES, 1e9, (index) => `Gearbox housing, left-hand, variant ${index}`)),
  ],
  ['three parts', () => workedProblem('three-parts')],
  ['nine parts', () => workedProblem('nine-parts')],
  ['100 parts', () => random(40, 100)],
  ['5,000 parts', () => random(20, 5000)],
])('with %s', { timeout: 60_000 }, (_, create) => {
  const problem = create();
  const partCount = problem.plant.parts.length;

  it('the counts are drawn soundly', () => {
    for (const numbers of [stirlingNumbers, triangleNumbers])
      expectSound(countingSteps(numbers(14), partCount).at(-1)());
    expectSound(growthStep(partCount));
    expectSound(blockSavingsStep(problem));
  });

  it('the tree, the bipartitions and the draws are drawn soundly', () => {
    for (const count of [4, 5])
      told(treeSteps(growTree(firstParts(problem, Math.min(count, partCount)), true), 'them')).forEach(
        expectSound,
      );
    for (const stepsOf of [uniformDrawSteps, polarisedDrawSteps])
      told(stepsOf(firstParts(problem, Math.min(10, partCount)), 'A draw', 1)).forEach(expectSound);
    const shared = sharing(problem, 0);
    if (shared.count > 0n) told(bipartitionSteps(shared).slice(-2)).forEach(expectSound);
  });

  it('the landscape and the promise are drawn soundly, and say whether they are estimates', () => {
    const landscape = landscapeOf(problem);
    const results = [{ method: 'anneal', cost: landscape.cheapest[0].cost, isStopped: true }];
    for (const step of told(landscapeSteps({ problem, landscape, share: 0.01, results, chosen: 1 }))) {
      expectSound(step);
      expect(step.figure.title.includes('estimated')).toBe(partCount > 14);
    }
    const trial = { planned: 2, firstHits: { uniform: [1, 5], polarised: [2, Infinity] } };
    for (const draws of [1, 299, 1e12])
      expectSound(
        guaranteeStep({ share: 0.01, draws, best: bestShare(landscape, 0.01), trial, isDone: true }),
      );
  });
});

describe('the counting tables', () => {
  const pointAt = (numbers, text) => {
    const drawing = countingSteps(numbers(9), 9).at(-1)().figure.draw(DESK);
    const texts = drawing.shapes.filter(({ type }) => type === 'text');
    const { tip, shapes } = probeAt(
      drawing,
      texts.find((shape) => shape.text === text),
    );
    const inside = (box) =>
      texts.find(({ x, y }) => x > box.x && x < box.x + box.width && y > box.y && y < box.y + box.height);
    return { tip, lit: shapes.map((box) => inside(box).text) };
  };

  it('light the two entries that a Stirling number comes from', () => {
    expect(pointAt(stirlingNumbers, '1,701')).toEqual({
      tip: 'S(8,4) = S(7,3) + 4 × S(7,4)\n301 + 4 × 350 = 1,701',
      lit: ['301', '350', '1,701'],
    });
  });

  it('light the whole row of a Bell number', () => {
    expect(pointAt(stirlingNumbers, '4,140').lit.join(' ')).toBe('1 127 966 1,701 1,050 266 28 1 4,140');
  });

  it('light the two entries that add up to one in Bell’s triangle', () => {
    expect(pointAt(triangleNumbers, '37').lit).toEqual(['27', '10', '37']);
  });
});

it('says what the blocks save', () => {
  expect(blockSavingsStep(workedProblem('roc-first')).sentence).toMatch(
    /B\(3\) \+ B\(1\) = 6 .* B\(4\) = 15, which is 2.5 times/,
  );
  expect(blockSavingsStep(workedProblem('nine-parts')).sentence).toContain('saves nothing');
});

it('writes out counts beyond a double', () => {
  expect(growthStep(1000).sentence).toBe(
    '1,000 parts have 2.9 × 10¹⁹²⁷ layouts: more than 2ⁿ = 1.0 × 10³⁰¹, and fewer than nⁿ = 1.0 × 10³⁰⁰⁰.',
  );
});

it('estimates exhaustive search from the last time measured', () => {
  const times = [
    { method: 'uniform', parts: 20, seconds: 0.002 },
    { method: 'polarised', parts: 20, seconds: 0.001 },
    { method: 'exhaustive', parts: 9, seconds: 0.021147 },
  ];
  const step = timeStep(times, 14, true);
  expectSound(step);
  expectSound(timeStep([], 14, false));
  expect(step.sentence).toContain('so 14 would take 3 minutes');
});

it('grows the tree in enumeration order, each leaf from the partition without its last part', () => {
  const problem = firstParts(workedProblem('nine-parts'), 3);
  const { rows } = treeSteps(growTree(problem, false), 'them').at(-1)().figure.table();
  expect(rows.map(([leaf, parent]) => `${parent} → ${leaf}`)).toEqual([
    'AB → ABC',
    'AB → AB|C',
    'A|B → AC|B',
    'A|B → A|BC',
    'A|B → A|B|C',
  ]);
});

it('finds the bipartition that solves the interleaved plant', () => {
  const problem = workedProblem('interleaved');
  const endings = problem.plant.machines.map(
    (_, machine) => bipartitionSteps(sharing(problem, machine)).at(-1)().sentence,
  );
  expect(endings.filter((sentence) => sentence.includes('from 45 down to 31'))).toHaveLength(1);
});

it('plots every layout of nine parts, and the same costs once sorted', () => {
  const problem = workedProblem('nine-parts');
  const [enumerated, sorted] = told(
    landscapeSteps({ problem, landscape: landscapeOf(problem, false), share: 0.01, results: [] }),
  );
  const costs = ({ figure }) => figure.table().rows.map(([, cost]) => Number(cost));
  expect(costs(enumerated)).toHaveLength(21_147);
  expect(costs(enumerated)[0]).toBe(176.2);
  expect(costs(sorted)).toEqual(costs(enumerated).sort(ascending));
});

it.each([4, 5])('fills the histograms of %i parts to 30,000 draws', (count) => {
  const steps = told(histograms(count));
  steps.forEach(expectSound);
  const { rows } = steps.at(-1).figure.table();
  for (const column of [1, 3])
    expect(rows.reduce((total, row) => total + Number(row[column].replace(',', '')), 0)).toBe(30_000);
  expect([rows[0][2], rows[0][4]]).toEqual(count === 4 ? ['2,000', '3,750'] : ['576.9', '1,875']);
});
