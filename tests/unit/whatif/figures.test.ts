import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { loadSolver } from '../../../src/cli/loadSolver';
import { runToEnd } from '../../../src/core/methods/runToEnd';
import { arrange, layoutOf } from '../../../src/core/model/arrange';
import { readDial } from '../../../src/core/whatif/dial';
import { priceMoves } from '../../../src/core/whatif/moves';
import { bandAt } from '../../../src/core/whatif/readSweep';
import { exactSolve } from '../../../src/core/whatif/solving';
import { sweepDial } from '../../../src/core/whatif/sweep';
import { compose } from '../../../src/figures/kit/compose';
import { probeAt } from '../../../src/figures/kit/probe';
import { comparisonFigure } from '../../../src/figures/whatif/comparisonFigure';
import { investmentFigure } from '../../../src/figures/whatif/investmentFigure';
import { markedScene } from '../../../src/figures/whatif/markedScene';
import { ownFigure } from '../../../src/figures/whatif/ownFigure';
import { sweepFigure } from '../../../src/figures/whatif/sweepFigure';
import { sweptLayouts } from '../../../src/figures/whatif/sweptLayouts';
import { frameOf } from '../../support/frames';
import { anyProblem, layoutFromText, workedProblem } from '../../support/plants';

const FRAME = frameOf(700, 500, 14);
const PRICES = { kind: 'prices' };
const nine = workedProblem('nine-parts');

const textsOf = (figure) => compose(figure, FRAME).shapes.filter(({ type }) => type === 'text');
const wordsOf = (figure) => textsOf(figure).map(({ text }) => text);
const arranged = (text, problem = nine) => arrange(problem, layoutFromText(problem.plant, text));

async function chartOf(problem, dial) {
  const { bands } = await runToEnd(sweepDial(problem, dial, exactSolve(loadSolver)));
  const value = readDial(problem, dial);
  const present = bands.indexOf(bandAt(bands, value));
  return { problem, dial, layouts: sweptLayouts(problem, bands), value, present, selected: present };
}

describe('the charts of a sweep', () => {
  test('have finite coordinates on any plant, with zeros and millions, on either axis', () =>
    fc.assert(
      fc.asyncProperty(
        anyProblem({ machines: 5, parts: 5 }),
        fc.constantFrom({ kind: 'alpha' }, { kind: 'beta' }, PRICES, { kind: 'price', machine: 0 }),
        async (problem, dial) => {
          const chart = await chartOf(problem, dial);
          for (const figure of [
            sweepFigure(chart, 'linear'),
            sweepFigure(chart, 'log'),
            investmentFigure(chart),
          ]) {
            const entries = compose(figure, FRAME).shapes.flatMap(Object.values);
            expect(entries.join()).not.toMatch(/NaN|Infinity/);
            expect(figure.table().rows).toHaveLength(chart.layouts.length);
          }
        },
      ),
    ));

  test('let every band be picked, in order', async () => {
    const chart = await chartOf(nine, PRICES);
    const drawing = compose(sweepFigure(chart, 'auto'), FRAME);
    const picked = Array.from({ length: FRAME.width }, (_, x) => probeAt(drawing, { x, y: 200 })?.value);
    expect([...new Set(picked.filter((band) => band !== undefined))]).toEqual([...chart.layouts.keys()]);
  });

  test('say so where a band is not proven', async () => {
    const chart = await chartOf(nine, { kind: 'alpha' });
    const doubtful = {
      ...chart,
      layouts: chart.layouts.with(0, { ...chart.layouts[0], status: 'unproven' }),
    };
    expect(wordsOf(sweepFigure(chart, 'auto')).join()).not.toContain('?');
    expect(wordsOf(sweepFigure(doubtful, 'auto'))).toEqual(
      expect.arrayContaining(['Layout 1?', 'Layout 2', 'Not proven (?)']),
    );
    expect(investmentFigure(doubtful).title).toContain('not all proven');
  });
});

test('a layout marks just the copies and cells that break a limit', () => {
  const limits = { copies: { 8: 2 }, partsPerCell: 4 };
  const { title, rows, boxes } = markedScene(arranged('ACEHI|BF|G|D', { ...nine, limits }), 'Layout');
  expect(title).toBe('Layout (breaks limits)');
  expect(
    [...rows.map(({ label }) => label), ...boxes.map(({ name }) => name)].filter((name) =>
      name.includes('!'),
    ),
  ).toEqual(['(!) 9c', 'Cell 1 (!)']);
});

test('each price tag lies on the cell that it prices', () => {
  const arrangement = arranged('ACEHI|BF|G|D');
  const moves = priceMoves(nine, layoutOf(arrangement), [2]);
  const figure = ownFigure(arrangement, { parts: [2], from: 0, moves });
  const tags = textsOf(figure).filter(({ text }) => text.includes('+'));
  const drawing = compose(figure, FRAME);
  expect(tags.map((tag) => [probeAt(drawing, tag).value.cell, tag.text]).sort()).toEqual([
    [1, '+42.5'],
    [2, '+15.6'],
    [3, '+15.6'],
    [4, 'New cell +8.5'],
  ]);
});

test('a comparison lists the terms, the changed machines and the moved parts', () => {
  const side = (text) => ({ name: text, arrangement: arranged(text) });
  const { rows } = comparisonFigure(side('ACEHI|BF|G|D'), side('ACE|HI|BF|G|D')).table();
  expect(rows).toContainEqual(['Total', '135.8', '140.4', '+4.6']);
  expect(rows).toContainEqual(['Copies of machine 8', '1', '2', '+1']);
  expect(rows.filter((row) => row[3] === 'moves').map(([name]) => name)).toEqual(['Part H', 'Part I']);
});
