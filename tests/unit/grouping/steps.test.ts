import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { arrangeGrouping } from '../../../src/core/grouping/bridge';
import { arrange } from '../../../src/core/model/arrange';
import { createPlant } from '../../../src/core/model/plant';
import { range } from '../../../src/core/arrays';
import { bondEnergy } from '../../../src/core/ordering/bondEnergy';
import { directClustering } from '../../../src/core/ordering/directClustering';
import { clusterMachines, LINKAGES } from '../../../src/core/ordering/similarity';
import { rankOrder } from '../../../src/core/roc/rankOrder';
import { bridgeSteps } from '../../../src/figures/grouping/bridgeSteps';
import { compared, comparisonFigure } from '../../../src/figures/grouping/comparisonFigure';
import { groupingStep } from '../../../src/figures/grouping/groupingFigure';
import { compose } from '../../../src/figures/kit/compose';
import { rocSteps } from '../../../src/figures/matrix/rocSteps';
import { bondSteps } from '../../../src/figures/ordering/bondSteps';
import { directSteps } from '../../../src/figures/ordering/directSteps';
import { similaritySteps } from '../../../src/figures/ordering/similaritySteps';
import { frameOf } from '../../support/frames';
import { anyGroupedPlant, groupingFromText, recount } from '../../support/groupings';
import { layoutFromText, problemOf, workedPlant } from '../../support/plants';

const FRAME = frameOf(900, 600, 14);
const plant = workedPlant('bottleneck');
const textbook = { grouping: groupingFromText(plant, '15:AH 47:BDFG 236:CEI'), madeBy: 'Made by hand' };
const sentences = (steps) => steps.map((step) => step().sentence);
const lastColumn = (step) =>
  step()
    .figure.table()
    .rows.map((row) => row.at(-1))
    .filter(Boolean);
const shapesOf = (figure) => compose(figure, FRAME).shapes;

describe('rank order clustering', () => {
  const cells = workedPlant('three-cells');

  test('shows the reference values and reads one of them out', () => {
    const steps = rocSteps(cells, rankOrder(cells));
    expect(lastColumn(steps[1])).toEqual(['290', '17', '81', '136', '258', '65', '140']);
    expect(lastColumn(steps[2])).toEqual(['290', '258', '140', '136', '81', '65', '17']);
    expect(sentences(steps).slice(1, 3)).toEqual([
      'Read each row as a binary number: machine 5 is worth 256 + 2 = 258.',
      'Sort the rows, largest first: machine 5 moves above machine 2, since 258 > 17.',
    ]);
    expect(steps.at(-1)().sentence).toBe('Reordering finds 3 cells that share no machine.');
  });

  test('with parts as rows, rows are parts in the table and in the words', () => {
    const steps = rocSteps(cells, rankOrder(cells, 'parts'), 'parts');
    const values = cells.parts.map(({ needs }) =>
      needs.reduce((value, machine) => value + 2 ** (6 - machine), 0),
    );
    expect(lastColumn(steps[1])).toEqual(values.map(String));
    expect(steps[2]().sentence).toMatch(/^Sort the rows, largest first: part . moves above part ./);
    expect(steps[4]().sentence).toMatch(
      /^Sort the columns, largest first: machine . moves left of machine ./,
    );
  });

  test('ranks rows that differ only beyond a double’s 53 bits, and equal rows alike', () => {
    const wide = createPlant(
      ['1', '2', '3'].map((label) => ({ label, price: 1 })),
      range(70).map((part) => ({ label: `P${part}`, needs: { 0: [0, 1, 2], 69: [2] }[part] ?? [] })),
    );
    const steps = rocSteps(wide, rankOrder(wide));
    expect(lastColumn(steps[1])).toEqual(['#2', '#2', '#1']);
    expect(steps[1]().sentence).toBe(
      'Read each row as a binary number: machine 3 is worth 2⁶⁹ + 2⁰, which ranks #1.',
    );
  });
});

test('direct clustering shows what it sorts by, and explains a tie', () => {
  const steps = directSteps(plant, directClustering(plant), 'machines');
  expect(steps[1]().figure.table().rows.at(-1)).toEqual([
    'Count',
    ...plant.parts.map(({ needs }) => String(needs.length)),
  ]);
  expect(steps[2]().sentence).toBe(
    'Sort the columns, most operations first: part I moves left of part A, since 3 > 2.',
  );
  expect(steps[4]().sentence).toBe(
    'Sort the rows, fewest operations first: machine 6 moves above machine 1, since 2 < 4.',
  );
  const twins = createPlant(
    [{ label: '1', price: 1 }],
    ['A', 'B'].map((label) => ({ label, needs: [0] })),
  );
  expect(directSteps(twins, directClustering(twins), 'machines')[2]().sentence).toContain(
    'both have 1 and the later one wins a tie',
  );
});

test('bond energy draws as many bonds as it counts', () => {
  const steps = bondSteps(plant, bondEnergy(plant), 'machines');
  const drawn = (step) =>
    shapesOf(step().figure)
      .find(({ key }) => key.startsWith('bonds'))
      .d.split('M').length - 1;
  expect(steps[0]().sentence).toContain('as given has 4 bonds');
  expect(steps.at(-1)().sentence).toContain('21 bonds, against 4 as given');
  expect([drawn(steps[0]), drawn(steps.at(-1))]).toEqual([4, 21]);
});

test('similarity clustering tells the reference merges and the cut', () => {
  const clustering = { dendrogram: clusterMachines(plant, 'single'), linkage: 'single', cut: 0.45 };
  const steps = similaritySteps(plant, clustering, 'machines');
  const told = sentences(steps);
  expect(told[1]).toContain('machines 2 and 3 score 2 / 3 = 0.67');
  expect(told.slice(2, -1).map((sentence) => /join at ([\d.]+)/.exec(sentence)[1])).toEqual([
    '0.67',
    '0.67',
    '0.5',
    '0.5',
    '0.4',
    '0',
  ]);
  expect(told[6]).toBe(
    '{1, 5} and {4, 7} join at 0.4, the similarity of their most alike pair, machines 1 and 4.',
  );
  expect(told.at(-1)).toContain('A cut at 0.45 leaves 3 groups');
  expect(lastColumn(steps.at(-1))).toEqual(['kept', 'kept', 'kept', 'kept', 'cut', 'cut']);
});

describe('the bridge', () => {
  const told = (limits, families) => {
    const problem = { ...problemOf(plant), limits };
    const cheapest = { layout: arrange(problem, layoutFromText(plant, families)), isProven: true };
    return sentences(
      bridgeSteps(textbook, arrangeGrouping(problem, textbook.grouping), cheapest, 'machines'),
    );
  };

  test('names what is bought, prices it and compares it', () => {
    expect(told({}, 'AH|BDF|G|CEI').slice(1)).toEqual([
      'Keep the families, but let no part travel: cell 2 lacks machine 1.',
      'Give each cell its own copy: the shared rows divide, and 1 duplicate costs 1.',
      'No part travels now: 3 cells with 1 duplicate, at 8 for machines + 51 for the size of the cells = 59.',
      'With efficacy 0.7391, this grouping’s layout costs 59: 7.3% more than the cheapest layout, where 4 cells with 2 duplicates cost 55.',
    ]);
  });

  test('says when its layout breaks the limits', () => {
    expect(told({ budget: 0 }, 'AHBDFG|CEI').at(-1)).toContain(
      'costs 59 but breaks the limits; the cheapest within the limits costs 77',
    );
  });
});

describe('on any plant, either way round', () => {
  const rowAxes = fc.constantFrom('machines', 'parts');

  test('the sentence names the exceptions, unless their names are too long for it', () => {
    const sentenceFor = (named) => groupingStep(named, textbook, '', 'machines').sentence;
    const lengthened = (lines) => lines.map((line) => ({ ...line, label: line.label.repeat(80) }));
    const longParts = { ...plant, parts: lengthened(plant.parts) };
    expect(sentenceFor(plant)).toContain('(part B on machine 1 and part D on machine 1)');
    expect(sentenceFor(longParts)).toContain('(on machine 1)');
    expect(sentenceFor({ ...longParts, machines: lengthened(plant.machines) })).toContain('(on 1 machine)');
  });

  test('exceptions, voids and bottlenecks are each marked by a shape, as often as a recount finds them', () => {
    fc.assert(
      fc.property(anyGroupedPlant(), rowAxes, ({ plant, grouping }, rowAxis) => {
        const { figure } = groupingStep(plant, { grouping, madeBy: '' }, '', rowAxis);
        const count = (isMark) => shapesOf(figure).filter(isMark).length;
        const { exceptional, voids, bottlenecks } = recount(plant, grouping);
        expect(count(({ key, radius, width }) => /^\d+:\d+$/.test(key) && radius === width / 2)).toBe(
          exceptional,
        );
        expect(count(({ key }) => key.startsWith('void'))).toBe(voids);
        expect(count(({ key }) => key.startsWith('bottleneck'))).toBe(bottlenecks.length);
        expect(
          figure
            .table()
            .rows.flat()
            .filter((entry) => entry === '0'),
        ).toHaveLength(voids);
      }),
    );
  });

  test('every step has a whole sentence, shapes with distinct keys and a rectangular table', () => {
    fc.assert(
      fc.property(
        anyGroupedPlant(),
        rowAxes,
        fc.constantFrom(...LINKAGES),
        ({ plant, grouping }, rowAxis, linkage) => {
          const [shown, problem] = [{ grouping, madeBy: 'Made by hand' }, problemOf(plant)];
          const bridged = arrangeGrouping(problem, grouping);
          const steps = [
            ...rocSteps(plant, rankOrder(plant), rowAxis),
            ...directSteps(plant, directClustering(plant), rowAxis),
            ...bondSteps(plant, bondEnergy(plant), rowAxis),
            ...similaritySteps(
              plant,
              { dendrogram: clusterMachines(plant, linkage), linkage, cut: 0.4 },
              rowAxis,
            ),
            ...bridgeSteps(shown, bridged, { layout: bridged, isProven: false }, rowAxis),
            () => ({
              sentence: 'All.',
              figure: comparisonFigure(plant, [compared(problem, shown)], rowAxis),
            }),
          ];
          for (const { sentence, figure } of steps.map((step) => step())) {
            const [shapes, { columns, rows }] = [shapesOf(figure), figure.table()];
            expect(sentence).toMatch(/^[A-Z{].*\.$/);
            expect(
              sentence +
                shapes
                  .flatMap(Object.values)
                  .filter((value) => value !== undefined)
                  .join(),
            ).not.toMatch(/undefined|NaN|Infinity/);
            expect(new Set(shapes.map(({ type, key }) => type + key)).size).toBe(shapes.length);
            expect(rows.filter(({ length }) => length !== columns.length)).toEqual([]);
          }
        },
      ),
      { numRuns: 30 },
    );
  });
});
