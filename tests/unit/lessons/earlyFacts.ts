import { expect } from 'vitest';
import { exampleById } from '../../../src/core/model/examples';
import { countOperations } from '../../../src/core/model/plant';
import { findCells, partsIn } from '../../../src/core/roc/findCells';
import { rankOrder } from '../../../src/core/roc/rankOrder';
import { layoutKey } from '../../../src/core/model/layout';
import { MACHINES_NEEDED } from '../../../src/figures/lessons/families';
import { SAMPLE_LINE } from '../../../src/figures/lessons/measures';
import { TYPICAL_VOLUME } from '../../../src/figures/lessons/volume';
import { answer } from './reading';

const { throughput, hours, minutes, machines } = SAMPLE_LINE;
const termsOf = ({ price, machineTerm, partTerm }) => [price, machineTerm, partTerm];
const sizeCharge = ({ cost, price }) => cost - price;
const splitsOf = (parts) => 2 ** (parts - 1) - 1;

export const EARLY_FACTS = {
  'why-cells': [
    () => [TYPICAL_VOLUME.cells, TYPICAL_VOLUME.flowLine, TYPICAL_VOLUME.jobShop],
    () => [],
    () => [hours, minutes * machines.length],
    ({ question }) => {
      const half = (throughput * hours) / 2;
      const shorter = half / throughput;
      expect(question.reveal.settings['lesson.hours']).toBe(shorter);
      return [
        throughput,
        hours,
        throughput * hours,
        half,
        answer(shorter),
        half,
        throughput,
        shorter,
        hours,
        half * throughput,
        half,
        throughput,
      ];
    },
    () => [MACHINES_NEEDED.byShape, MACHINES_NEEDED.byRoute],
    ({ routeOf }) => {
      expect(['A', 'B', 'E', 'H'].map(routeOf)).toEqual(['1 5', '4 7', '2 3', '1 5']);
      return [];
    },
  ],
  roc: [
    ({ parts, partsOf }) => {
      const weight = (label) => 2 ** (parts - 1 - 'ABCDEFGHI'.indexOf(label));
      const value = (machine, weigh = weight) =>
        [...partsOf(machine)].reduce((sum, label) => sum + weigh(label), 0);
      return [
        ...[weight('I'), weight('A'), ...[...partsOf('1')].map(weight), value('1')],
        ...[partsOf('2').length, answer(value('2')), weight('E'), weight('I')],
        value('2', (label) => weight('A') / weight(label)),
      ];
    },
    ({ plant, rocSentence, task }) => {
      expect(rankOrder(plant).passes.map(({ moved }) => moved)).toEqual([true, true, false]);
      expect(rocSentence(task.playTo)).toContain('no row moves');
      return [];
    },
    ({ blocks, rocSentence, task }) => {
      expect(rocSentence(task.playTo)).toContain('Reordering finds');
      return [blocks.length];
    },
    ({ plant, blocks }) => {
      const { order } = rankOrder(plant, 'parts');
      expect(layoutKey(findCells(plant, order).cells.map((cell) => partsIn(order, cell)))).toBe(
        layoutKey(blocks),
      );
      return [];
    },
    ({ parts, rocSentence, task }) => {
      expect(rocSentence(task.playTo)).toContain('leaves one block');
      return [parts];
    },
  ],
  bottlenecks: [
    ({ plant, blocks, partsOf, rocSentence, settings }) => {
      expect(rocSentence(settings['reorder.step'])).toContain('Reordering finds');
      expect(['1', '4', '5'].map(partsOf)).toEqual(['ABDH', 'BDF', 'AH']);
      return [countOperations(plant) - countOperations(exampleById('three-cells').plant), blocks.length];
    },
    ({ after, task }) => {
      expect(after.rocSentence(task.reveal.settings['reorder.step'])).toContain('Reordering finds');
      return [after.blocks.length];
    },
    ({ unsplit, after }) => [unsplit.cost, ...after.handCosts],
    ({ after, partsOf }) => {
      expect(['3', '6'].map(partsOf)).toEqual(['CEI', 'CI']);
      return after.handCosts;
    },
    async ({ path, best }) => {
      const costs = path('linear');
      expect(costs.at(-1)).toBe((await best()).cost);
      return [...costs, costs.length - 1];
    },
  ],
  cost: [
    ({ document: { weights, plant }, unsplit, machines, parts }) => {
      const { price, machineTerm, partTerm, cost } = unsplit;
      expect([weights.beta, ...plant.machines.map((machine) => machine.price)]).toEqual([1, 1, 1, 1]);
      return [
        ...[weights.alpha, price + machines + parts, price, machines, parts],
        ...[answer(cost), price, machineTerm, machines, partTerm, parts, price + (machines + parts) ** 2],
      ];
    },
    ({ costed, unsplit, machines, after }) => {
      const { cost, cells, duplicatePrice, price } = costed('AB|C');
      expect(after.handCosts).toEqual([cost]);
      return [
        ...[cost - duplicatePrice, answer(cost), ...cells.flatMap((cell) => [...termsOf(cell), cell.cost])],
        ...[unsplit.cost - cost, price + (machines + 1) ** 2 + unsplit.partTerm, machines + 1],
      ];
    },
    async ({ costed, unsplit, after }) => {
      const split = costed('AB|C');
      const [from, to] = [sizeCharge(unsplit), sizeCharge(split)];
      expect((await after.best()).cells).toHaveLength(1);
      return [
        from,
        to,
        unsplit.cost - split.cost,
        split.duplicatePrice,
        answer(from - to),
        from,
        to,
        from - to,
        after.plant.machines[0].price,
        to,
      ];
    },
    async ({ best, after }) => {
      expect((await after.best()).cells).toHaveLength(1);
      const { cells, duplicateCount } = await best();
      return [cells.length, duplicateCount];
    },
    ({ unsplit: { machineTerm, partTerm, cost }, costed, after }) => {
      const split = costed('AB|C');
      return [
        machineTerm,
        partTerm,
        cost,
        cost - 1,
        cost,
        answer(after.handCosts[0]),
        split.partTerm,
        split.machineTerm,
      ];
    },
  ],
  stuck: [
    ({ partsOf, path }) => {
      const parts = partsOf('4').length;
      return [
        parts,
        parts - 1,
        ...path('linear'),
        answer(splitsOf(parts)),
        2 ** parts,
        2,
        2 * splitsOf(parts),
        2 ** parts,
      ];
    },
    ({ path, splitting, plant }) => {
      const { splits, start } = splitting('exponential');
      const labels = (parts) => parts.map((part) => plant.parts[part].label).join('');
      expect([labels(splits[0].parts), labels(start.order.parts)]).toEqual(['BD', 'ABDEC']);
      return [20, splitsOf(20), ...path('exponential')];
    },
    ({ path, after }) => {
      expect(path('linear')).toEqual(path('exponential'));
      return [...path('linear'), ...after.handCosts.toReversed()];
    },
    async ({ path, best, costed, splitting, plant }) => {
      const [{ machine, parts }] = splitting('linear').splits;
      expect([plant.machines[machine].label, parts.length]).toEqual(['4', 1]);
      expect(costed('A|BD|CE').cost).toBeCloseTo((await best()).cost);
      return [...path('linear'), path('exponential').at(-1), costed('A|BD|CE').cost];
    },
    async ({ path, best }) => {
      const { duplicateCount, cost } = await best();
      return [...path('exponential'), duplicateCount, cost];
    },
  ],
};
