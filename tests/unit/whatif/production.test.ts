import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { arrange } from '../../../src/core/model/arrange';
import { capacityOf } from '../../../src/core/model/capacity';
import { copiesIn, costLayout, oneShopLayout } from '../../../src/core/model/cost';
import { editMachine, remove, rename } from '../../../src/core/model/edit';
import { describeChanges } from '../../../src/core/whatif/changes';
import { trialDemandsAfterEdit, withTrialDemand } from '../../../src/core/whatif/demandDials';
import { sameApartFrom } from '../../../src/core/whatif/dial';
import { describeAssumptions } from '../../../src/core/whatif/differences';
import { nextForCapacity, nextMachines, readDemandDial } from '../../../src/core/whatif/nextMachines';
import { describeWhatIf, problemOf, typedPlant, withDials } from '../../../src/core/whatif/posedProblem';
import { costUnderDialsOf, haveSameDials } from '../../../src/core/whatif/sameDials';
import { describeNext } from '../../../src/features/whatif/demand/sentences';
import { markedScene } from '../../../src/figures/whatif/markedScene';
import { workedProblem } from '../../support/plants';
import { anyProductionProblem, productionPlant } from '../../support/production';
import { anyLayoutOf } from './support';

const plant = productionPlant('gear-shop');
const typed = { plant, weights: { alpha: 1000, beta: 1000, growth: 'quadratic' }, limits: {} };
const withPlant = (other) => ({ ...typed, plant: other });
const [SAW, LATHE, FURNACE, PINION] = [0, 1, 6, 9];
const ONE_SHOP = oneShopLayout(plant);
const EACH_ALONE = plant.parts.map((_, part) => [part]);

describe('the dials of demand', () => {
  test('lie over the typed demand, beside those of prices', () => {
    const problem = problemOf({
      ...typed,
      priceFactor: 2,
      demandFactor: 1.5,
      trialDemands: { [PINION]: 4000 },
    });
    expect([0, PINION].map((part) => problem.plant.parts[part].demand)).toEqual([3600, 6000]);
    expect(typedPlant(problem)).toBe(plant);
    expect(describeWhatIf(problem)).toBe(
      'all prices ×2; demand for Pinion at 6,000 (typed 3,200); all other demand ×1.5',
    );
    expect(withTrialDemand(problem, PINION, 4800)).toEqual({});
    expect(
      sameApartFrom({ kind: 'price', machine: SAW }, withDials(problem, { trialPrices: { 0: 1 } }), problem),
    ).toBe(true);
  });

  test('do nothing to a plant without volumes', () => {
    const plain = workedProblem('one-split');
    expect(problemOf({ ...plain, demandFactor: 2 })).toEqual(plain);
  });

  test('give up a trial when a demand is typed or the part goes, but not when it is renamed', () => {
    const trials = { [PINION]: 1 };
    const retyped = { ...plant, parts: plant.parts.with(PINION, { ...plant.parts[PINION], demand: 7 }) };
    expect(trialDemandsAfterEdit(plant, retyped, trials)).toEqual({});
    expect(trialDemandsAfterEdit(plant, remove(plant, 'parts', PINION), trials)).toEqual({});
    expect(trialDemandsAfterEdit(plant, rename(plant, 'parts', PINION, 'Cog'), trials)).toBe(trials);
  });

  test('need each next machine just above the demand that is named, and none before', () => {
    const anyCase = anyProductionProblem().chain((problem) =>
      fc.tuple(
        fc.constantFrom(1, 1.3).map((demandFactor) => problemOf({ ...problem, demandFactor })),
        anyLayoutOf(problem),
        fc.constantFrom({ kind: 'allDemand' }, { kind: 'partDemand', part: 0 }),
      ),
    );
    let seen = 0;
    fc.assert(
      fc.property(anyCase, ([problem, layout, dial]) => {
        const at = (value) =>
          withDials(
            problem,
            dial.kind === 'allDemand'
              ? { demandFactor: value }
              : { trialDemands: withTrialDemand(problem, 0, value) },
          );
        const justAbove = (value) => at(value + 1e-4);
        const next = nextMachines(problem, layout, dial, 4);
        const now = costLayout(problem, layout);
        expect(costLayout(at(next[0]?.above ?? 500), layout).totals).toEqual(now.totals);
        for (const { machine, cell, above, copies } of next) {
          seen++;
          const copiesAt = ({ cells, totals }) =>
            cell === undefined ? totals[machine] : copiesIn(cells[cell], machine);
          expect(above).toBeGreaterThanOrEqual(readDemandDial(problem, dial));
          expect([at(above), justAbove(above)].map((posed) => copiesAt(costLayout(posed, layout)))).toEqual([
            copies - 1,
            copies,
          ]);
        }
        if (next[0])
          expect(next[0].isSpare).toBe(
            now.totals[next[0].machine] < (problem.plant.machines[next[0].machine].owned ?? 1),
          );

        const unavoidable = nextForCapacity(problem, dial);
        const { baseline } = capacityOf(problem.plant);
        expect(capacityOf(at(unavoidable?.above ?? 500).plant).baseline).toEqual(baseline);
        if (unavoidable)
          expect(capacityOf(justAbove(unavoidable.above).plant).baseline[unavoidable.machine]).toBe(
            baseline[unavoidable.machine] + 1,
          );
      }),
      { numRuns: 300 },
    );
    expect(seen).toBeGreaterThan(300);
  });
});

describe('two scenarios', () => {
  test.each([
    ['All demand ×1.2', problemOf({ ...typed, demandFactor: 1.2 })],
    ['Demand for part Pinion: 3,200 → 9,000', problemOf({ ...typed, trialDemands: { [PINION]: 9000 } })],
    ['Hours of machine Lathe: 1,800 → unlimited', withPlant(editMachine(plant, LATHE, { hours: undefined }))],
    ['Owned copies of machine Lathe: 3 → 5', withPlant(editMachine(plant, LATHE, { owned: 5 }))],
    ['Machine Furnace shared', withPlant(editMachine(plant, FURNACE, { shared: true }))],
    ['Highest utilisation: 85% → 70%', withPlant({ ...plant, utilisation: 70 })],
  ])('that differ in “%s” are costed under the dials of each', (difference, other) => {
    expect(describeAssumptions(typed, other)).toEqual([difference]);
    expect(haveSameDials(typed, other)).toBe(false);
    expect(sameApartFrom({ kind: 'beta' }, typed, other)).toBe(false);
    for (const layout of [ONE_SHOP, EACH_ALONE]) {
      expect(costUnderDialsOf(other, typed, layout).cost).toBe(costLayout(other, layout).cost);
      expect(costUnderDialsOf(typed, other, layout).cost).toBe(costLayout(typed, layout).cost);
    }
  });

  test('are alike where one spells out a default', () => {
    const other = withPlant({
      ...editMachine(plant, SAW, { owned: undefined, shared: undefined }),
      utilisation: 85,
    });
    expect([describeAssumptions(typed, other), haveSameDials(typed, other)]).toEqual([[], true]);
  });

  test('name their rules and other times', () => {
    const part = plant.parts[PINION];
    const slower = {
      ...plant,
      parts: plant.parts.with(PINION, { ...part, steps: part.steps.with(0, { ...part.steps[0], time: 9 }) }),
    };
    expect(
      describeAssumptions(
        { ...typed, limits: { apart: [[0, 1]], together: [[2, 3]] } },
        { ...withPlant(slower), limits: { apart: [[1, 0]], machinesApart: [[6, 11]], mostCells: 3 } },
      ),
    ).toEqual([
      'Part Pinion with other times',
      'Rule lifted: parts Gearbox case and Motor bracket together',
      'Limited: at most 3 cells',
      'New rule: machines Furnace and Paint apart',
    ]);
  });

  test('do not call a machine duplicated that only its load has doubled', () => {
    const busier = problemOf({ ...withPlant(editMachine(plant, SAW, { hours: 600 })) });
    expect(describeChanges(arrange(typed, ONE_SHOP), arrange(busier, ONE_SHOP))).toBe(
      'Machine Saw gains a copy.',
    );
  });
});

describe('the figure of a layout', () => {
  const sceneOf = (limits, layout) => markedScene(arrange({ ...typed, limits }, layout), 'Layout');
  const breaches = ({ rows }) => rows.filter(({ label }) => label.startsWith('(!)'));

  test('tags the parts and machines that rules name', () => {
    const { columns, rows, title } = sceneOf(
      {
        together: [
          [0, 1],
          [1, 2],
        ],
        machinesApart: [[6, 11]],
      },
      ONE_SHOP,
    );
    expect(Object.fromEntries(columns.filter(({ note }) => note).map(({ id, note }) => [id, note]))).toEqual({
      0: 'together 1',
      1: 'together 1, together 2',
      2: 'together 2',
    });
    expect(rows.map(({ label }) => label)).toEqual(
      expect.arrayContaining(['(apart) Furnace', '(apart) Paint']),
    );
    expect(title).toBe('Layout (breaks a limit)');
  });

  test('marks, over a budget, only the rows that hold a duplicate', () => {
    const lathes = (scene) => scene.rows.filter(({ id }) => id === LATHE);
    const scene = sceneOf({ budget: 0 }, EACH_ALONE);
    expect(lathes({ rows: breaches(scene) })).toEqual(lathes(scene).slice(3));
  });

  test('marks a row whose load alone takes a machine over its limit', () => {
    expect(breaches(sceneOf({ copies: { [LATHE]: 2 } }, ONE_SHOP)).map(({ id }) => id)).toEqual([LATHE]);
  });
});

test('a machine that is all but full is needed just above the typed demand', () => {
  const say = (above) =>
    describeNext(arrange(typed, ONE_SHOP), { kind: 'allDemand' }, { machine: SAW, cell: 0, above });
  expect(say(1.0004)).toMatch(/^Just above the typed demand, cell 1 needs another Saw/);
  expect(say(1.2156)).toMatch(/^Above ×1\.215 of the typed demand/);
});
