import { expect } from 'vitest';
import { range } from '../../../src/core/arrays';
import { searchEfficacy } from '../../../src/core/grouping/bestEfficacy';
import { layoutOfGrouping } from '../../../src/core/grouping/bridge';
import { oneCellGrouping } from '../../../src/core/grouping/grouping';
import { exceptionalOperations, measureGrouping } from '../../../src/core/grouping/measures';
import { costLayout } from '../../../src/core/model/cost';
import { familiesOf, layoutFromIds, layoutKey } from '../../../src/core/model/layout';
import { bell, stirlingTable } from '../../../src/core/partitions/counting';
import { tracePolarisedDraw } from '../../../src/core/partitions/drawTraces';
import { confidenceOf, drawsFor } from '../../../src/core/partitions/ordinal';
import { polarisedChance } from '../../../src/core/partitions/samplers';
import { createRandom } from '../../../src/core/random';
import { rocOrder } from '../../../src/core/roc/rankOrder';
import { allLayouts } from '../../support/bruteForce';
import { answer } from './reading';
import { cellsAlong } from '../../support/groupings';

const B = (parts) => Number(bell(parts));
const about = (value) => Number(value.toPrecision(1));
const raced = (run, entrants) =>
  Promise.all(entrants.map(({ method, options, seeds }) => run(method, options, seeds[0])));
const alongRoc = (plant) => cellsAlong(plant, rocOrder(plant));
const tidiest = (plant) => [...searchEfficacy(plant, createRandom(1))].at(-1).grouping;
const bridged = (document) => costLayout(document, layoutOfGrouping(tidiest(document.plant)));

function oddsOfDraw(settings) {
  const draw = tracePolarisedDraw(settings['space.draw.parts'], settings['space.seed']);
  return (
    1 /
    polarisedChance(
      familiesOf(
        draw.map(({ family }) => family),
        range(draw.length),
      ),
    )
  );
}

export const LATE_FACTS = {
  counting: [
    async ({ path, best, task, document, splitting, plant }) => {
      expect(layoutKey(layoutFromIds(plant, document.ownLayout))).toBe(
        layoutKey(splitting('linear').end.layout),
      );
      expect(task.goal.ownCost).toBeCloseTo((await best()).cost);
      return [path('exponential').at(-1), task.goal.ownCost];
    },
    () => {
      const choices = [...allLayouts(3)].map((layout) => layout.length + 1).sort();
      const [least, most] = [choices[0], choices.at(-1)];
      return [3, B(3), B(3) * least, least, answer(B(4)), ...choices, B(4), B(3) * most, most - 1, most];
    },
    ({ parts }) => {
      const table = stirlingTable(5).map((row) => row.map(Number));
      const [alone, above, entry] = [table[4][2], table[4][3], table[5][3]];
      return [
        5,
        3,
        alone + above,
        alone,
        above,
        3,
        answer(entry),
        alone,
        3,
        above,
        entry,
        parts,
        B(parts),
        3 * alone + above,
      ];
    },
    async ({ path, run }) => {
      const { cost, evaluations, proven } = await run('exhaustive');
      expect(proven).toBe(true);
      return [...path('exponential'), cost, evaluations];
    },
    async ({ parts, blocks, run, rocSentence, settings }) => {
      expect(rocSentence(settings['reorder.step'])).toContain('Reordering finds');
      const [large, small] = blocks.map((block) => block.length);
      const { evaluations } = await run('exhaustive');
      return [
        parts,
        large,
        small,
        B(parts),
        parts,
        large,
        B(large),
        answer(evaluations),
        large,
        small,
        B(large),
        B(small),
        B(parts) - 1,
      ];
    },
    ({ parts }) => {
      const minutes = (count) => B(count) / 1e6 / 60;
      return [
        ...[parts, B(parts), about(minutes(parts)), 20, about((minutes(parts) * 20) / parts)],
        ...[about((minutes(parts) * 2 ** (20 - parts)) / 60), about(minutes(20) / 60 / 24)],
      ];
    },
  ],
  ordinal: [
    ({ parts, settings }) => [B(parts), settings['space.share']],
    ({ question }) => {
      const { 'space.share': share, 'space.draws': draws } = question.reveal.settings;
      const miss = 1 - confidenceOf(share / 100, draws);
      return [
        draws,
        share,
        0,
        (draws * share) / 100,
        answer(miss * 100),
        1 - share / 100,
        draws,
        miss,
        (1 - miss) * 100,
        100 - share,
      ];
    },
    ({ parts, settings }) => [
      parts,
      14,
      about(B(14) / B(parts)),
      answer(settings['space.draws']),
      settings['space.share'],
    ],
    ({ settings: { 'space.share': share, 'space.confidence': confidence }, task }) => {
      const smaller = task.solution.settings['space.share'];
      const [few, many] = [share, smaller].map((best) => drawsFor(best / 100, confidence / 100));
      expect([share / smaller, about(many / few)]).toEqual([100, 100]);
      return [share, confidence, few, smaller, many];
    },
    ({ settings: { 'space.draw.parts': parts } }) => [B(parts), parts],
    ({ settings }) => [1, oddsOfDraw(settings), 1, B(settings['space.draw.parts'])],
    ({ settings, settings: { 'space.draw.parts': parts } }) => [
      ...[
        parts,
        1,
        B(parts),
        1,
        oddsOfDraw(settings),
        answer(1),
        answer(1 / polarisedChance([range(parts)])),
        parts - 1,
      ],
      ...[1, 2 ** parts, parts - 1, 1, B(parts)],
    ],
  ],
  proof: [
    async ({ run, task: { solution } }) => {
      const [uniform, greedy] = await raced(run, solution.race);
      return [uniform.evaluations, solution.race[0].seeds[0], uniform.cost, greedy.cost];
    },
    async ({ run, task, parts }) => {
      const [genetic, anneal] = await raced(run, task.solution.race);
      expect(anneal.cost).toBeCloseTo(genetic.cost);
      expect(Math.max(genetic.evaluations, anneal.evaluations)).toBeLessThan(B(parts) / 20);
      return [genetic.cost, B(parts)];
    },
    async ({ run, scene }) => [...new Set((await raced(run, scene.race)).map(({ cost }) => cost.toFixed(6)))],
    async ({ run, parts }) => {
      const { cost, proven } = await run('exact');
      expect(proven).toBe(true);
      return [cost, 2 ** parts - 1, B(parts)];
    },
    () => {
      const [cost, bound] = [300, 285];
      return [cost, bound, bound, answer(100 * (1 - bound / cost)), bound, cost];
    },
  ],
  tidy: [
    ({ plant }) => {
      const exceptions = exceptionalOperations(plant, alongRoc(plant));
      expect(
        exceptions.map(({ machine, part }) => plant.machines[machine].label + plant.parts[part].label),
      ).toEqual(['1B', '1D']);
      const [first, second, ...others] = alongRoc(plant);
      const both = {
        machines: [...first.machines, ...second.machines],
        parts: [...first.parts, ...second.parts],
      };
      const merged = measureGrouping(plant, [both, ...others]);
      expect(merged.exceptional).toBe(0);
      return [answer(1), answer(2), measureGrouping(plant, alongRoc(plant)).voids, merged.voids];
    },
    ({ plant, machines, parts }) => {
      const { operations, exceptional, voids, efficacy } = measureGrouping(plant, alongRoc(plant));
      const whole = measureGrouping(plant, oneCellGrouping(plant));
      return [
        ...[
          operations,
          exceptional,
          voids,
          operations - exceptional,
          operations + voids,
          efficacy,
          machines,
          parts,
        ],
        ...[0, answer(whole.efficacy), whole.voids, operations, whole.matrixArea, 1],
      ];
    },
    ({ plant }) => {
      const { efficacy, voids, exceptional } = measureGrouping(plant, tidiest(plant));
      return [measureGrouping(plant, alongRoc(plant)).efficacy, efficacy, voids, exceptional];
    },
    ({ document, unsplit }) => [bridged(document).duplicateCount, bridged(document).cost, unsplit.cost],
    async ({ document, best }) => {
      const { cost, duplicateCount } = await best();
      return [cost, duplicateCount, bridged(document).duplicateCount];
    },
  ],
};
