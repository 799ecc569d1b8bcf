import { describe, expect, test } from 'vitest';
import { arrange } from '../../../src/core/model/arrange';
import { exampleById } from '../../../src/core/model/examples';
import { shoppingListOf } from '../../../src/core/model/report';
import { formatMoney } from '../../../src/core/model/units';
import { createQuiz } from '../../../src/core/practice/quiz/kinds';
import { KINDS, LEVELS } from '../../../src/core/practice/levels';
import { exerciseSteps } from '../../../src/features/practice/slide/exerciseSteps';
import { layOutSlide } from '../../../src/figures/export/slide';
import { textsOf } from '../../../src/figures/export/legibility';
import { overlaps } from '../../../src/figures/kit/shapes';
import { textWidth } from '../../../src/figures/kit/text';
import { cellsFigure, shoppingFigure } from '../../../src/figures/slides/sideLists';
import { documentOfExample } from '../../../src/io/document/plantDocument';
import { overprintingIn } from '../../support/overprinting';
import { layoutFromText } from '../../support/plants';
import { NAMED_PLANTS } from '../figures/plantFigures';

const SMALLEST_POINTS = 9;

function expectLegible(sheet) {
  expect(
    overprintingIn(sheet, ({ text, size, bold }) => textWidth(text, size, bold)),
    sheet.title,
  ).toEqual([]);
  expect(Math.min(...textsOf(sheet.shapes).map(({ size }) => size)), sheet.title).toBeGreaterThanOrEqual(
    SMALLEST_POINTS,
  );
}

describe('a list beside the figure', () => {
  test('names the duplicates, dearest first, and the parts of each cell', () => {
    const problem = documentOfExample(exampleById('nine-parts'));
    const best = arrange(problem, layoutFromText(problem.plant, 'AIECH | FB | G | D'));
    expect(shoppingFigure(best).table().rows.map(String)).toEqual([
      'Machine,Buy,Price',
      '9,2,3.8',
      '3,1,1.8',
      '6,1,1.5',
      '2,1,1.3',
      '7,1,1.2',
      'Total,6,9.6',
    ]);
    expect(cellsFigure(best).table().rows.slice(-2)).toEqual([
      ['Cell 4', 'D', '8.1'],
      ['Layout', '', '135.8'],
    ]);
  });

  test.each(Object.keys(NAMED_PLANTS))(
    'stays legible and keeps its total, with a cell for each part of %s',
    (name) => {
      const problem = NAMED_PLANTS[name];
      const layout = arrange(
        problem,
        problem.plant.parts.map((_, part) => [part]),
      );
      const { count, price } = shoppingListOf(layout).forCells;
      expect(shoppingFigure(layout).table().rows).toContainEqual([
        'Total',
        String(count),
        formatMoney(problem.plant, price),
      ]);
      for (const sideList of [shoppingFigure(layout), cellsFigure(layout)]) {
        const [main, beside] = layOutSlide(
          { title: '', figures: [sideList], sideList, sentence: 'A' },
          'light',
        ).figures;
        expect(overlaps(main.box, beside.box)).toBe(false);
        expectLegible(beside.sheet);
      }
    },
  );
});

test.each(KINDS)('an exercise in %s asks and then answers each question, legibly', (kind) => {
  for (const level of LEVELS) {
    const id = { kind, level, seed: 7 };
    const steps = exerciseSteps(id).map((step) => step());
    expect(steps.map(({ figure }) => figure.title.split(' ')[0])).toEqual(
      createQuiz(id).questions.flatMap(() => ['Question', 'Answer']),
    );
    for (const { figure, sentence } of steps)
      expectLegible(
        layOutSlide({ title: 'Your turn', figures: [figure], sentence }, 'light').figures[0].sheet,
      );
  }
});
