import fc from 'fast-check';
import { expect, test } from 'vitest';
import { range } from '../../../src/core/arrays';
import { finish } from '../../../src/core/methods/runToEnd';
import { arrange, arrangeAfter, layoutOf } from '../../../src/core/model/arrange';
import { familiesOf } from '../../../src/core/model/layout';
import { findEscapePath } from '../../../src/core/splitting/escapePath';
import { divide, partsOn, unsplit } from '../../../src/core/splitting/splitPlant';
import { rankOrder } from '../../../src/core/roc/rankOrder';
import { compose } from '../../../src/figures/kit/compose';
import { rocSteps } from '../../../src/figures/matrix/rocSteps';
import { storySteps } from '../../../src/figures/matrix/storySteps';
import { guaranteeStep } from '../../../src/figures/space/guaranteeChart';
import { searchSteps } from '../../../src/figures/splitting/searchSteps';
import splitSearch from '../../../src/workers/jobs/splitSearch';
import { frameOf } from '../../support/frames';
import { layoutFromText, workedProblem } from '../../support/plants';
import { anySparseProblem } from '../splitting/plants';
import { readStep } from './reading';
import { STEPS } from './texts';

const stepNamed = (name) => readStep(STEPS.find((step) => step.name === name).step);
const textsIn = ({ figure }) =>
  compose(figure, frameOf(1000, 560, 14)).shapes.filter(({ type }) => type === 'text');

/** Each cell's name and colour, down the diagonal. */
const cellsIn = (step) =>
  textsIn(step)
    .filter(({ text }) => /^Cell \d/.test(text))
    .map(({ text, fill }) => `${text} ${fill}`);

async function splitStory({ document: problem, best }) {
  const watched = [...splitSearch.run({ problem, settings: { search: 'linear', mostGroups: 8 } })].at(-1);
  const layout = arrange(
    problem,
    (await best()).cells.map(({ parts }) => parts),
  );
  const missed = {
    layout,
    escapePath: finish(findEscapePath(problem, watched.trace.splits, layoutOf(layout))),
  };
  return searchSteps({ ...watched, problem, search: 'linear', everyCut: false, missed, colour: 0 }).map(
    (step) => step(),
  );
}

test('2.4: with the columns first, two cells change places and take their names and colours along', () => {
  const { plant, settings } = stepNamed('roc 4');
  const [before, after] = ['machines', 'parts'].map((first) =>
    cellsIn(rocSteps(plant, rankOrder(plant, first))[settings['reorder.step']]()),
  );
  expect(before.map((cell) => cell.slice(0, 6))).toEqual(['Cell 1', 'Cell 2', 'Cell 3']);
  expect(after).toEqual([before[0], before[2], before[1]]);
});

test('4.1: the answer is shown without the cost that the next step asks for', async () => {
  const { document, best, question } = stepNamed('cost 1');
  const layout = arrange(
    document,
    (await best()).cells.map(({ parts }) => parts),
  );
  const step = storySteps(layout, true)[question.reveal.settings['optimise.step']]();
  expect(step.sentence).toContain('That costs 21.');
  expect(
    textsIn(step)
      .map(({ text }) => text)
      .join(),
  ).not.toContain('17');
});

test('5.4: the chart has the costs of the text, and never another where the search is stuck', async () => {
  const lesson = stepNamed('stuck 4');
  const steps = await splitStory(lesson);
  const start = lesson.settings['duplicate.step'];
  expect(steps.findIndex(({ sentence }) => sentence.includes('falls from 50.7 to 47.3'))).toBe(start);
  const costsIn = (step) =>
    textsIn(step).flatMap(({ key, text }) => (key.startsWith('path cost') ? text : []));
  for (const step of steps.slice(start))
    expect(costsIn(step)).toEqual(expect.arrayContaining(['56.6', '50.7', '47.3']));
  expect(costsIn(steps.at(-1))).not.toContain('47.2');
});

test.each(['stuck 4', 'stuck 5'])(
  '%s: the last step has the cells and duplicates of the one before',
  async (name) => {
    const [before, last] = (await splitStory(stepNamed(name))).slice(-2);
    const namesIn = (step) =>
      textsIn(step)
        .sort((a, b) => a.y - b.y)
        .filter(({ text }) => /^(\d[b-z]|Cell \d)$/.test(text));
    const all = namesIn(last);
    const left = textsIn(last).find(({ text }) => text.startsWith('Stuck')).x;
    const right = textsIn(last).find(({ text }) => /^\d splits/.test(text)).x;
    const middle = Math.max(
      ...textsIn(last)
        .filter(({ text, x }) => text === 'Machines' && x > left && x < right)
        .map(({ x }) => x),
    );
    expect(
      all
        .filter(({ x }) => x > middle)
        .map(({ text }) => text)
        .sort(),
    ).toEqual(
      namesIn(before)
        .map(({ text }) => text)
        .sort(),
    );
    const copies = (texts) => texts.map(({ text }) => text).filter((text) => !text.startsWith('Cell'));
    expect(copies(all.filter(({ x }) => x > middle))).toEqual(copies(namesIn(before)));
  },
);

test('7.2 to 7.4: the polarised sampler is not drawn before it is introduced', () => {
  const scenes = [stepNamed('ordinal 2').question.reveal, stepNamed('ordinal 3'), stepNamed('ordinal 4')];
  expect(scenes.map(({ settings }) => settings['space.ordinal.polarised'])).toEqual([false, false, false]);
  const step = guaranteeStep({
    share: 0.1,
    draws: 50,
    best: { exact: true, threshold: 161.2, chances: { uniform: 0.1, polarised: 0.11 } },
    trial: { firstHits: { uniform: [3, 9], polarised: [2, 8] } },
    isDone: true,
    isUniformOnly: true,
  });
  const words = [step.sentence, ...textsIn(step).map(({ text }) => text)].join();
  expect(words).toContain('Uniform, runs');
  expect(words).not.toMatch(/polarised|rule of thumb/i);
});

test('a split renames no cell, and the parts that go to the copy form the new one', () =>
  fc.assert(
    fc.property(anySparseProblem, fc.array(fc.nat(), { maxLength: 5 }), (problem, picks) => {
      let before = unsplit(problem);
      const numberOf = ({ layout, cellNumbers }, part) =>
        cellNumbers[layout.findIndex((family) => family.includes(part))];
      for (const pick of picks) {
        const row = pick % before.types.length;
        const [moved, stayed] = partsOn(before, row);
        if (stayed === undefined) continue;
        const { after } = divide(problem, before, { machine: before.types[row], parts: [moved] });
        expect(after.cellNumbers.toSorted((a, b) => a - b)).toEqual(range(after.cells.length));
        expect(numberOf(after, stayed)).toBe(numberOf(before, stayed));
        for (const part of before.layout.flat())
          expect([numberOf(before, part), before.cells.length]).toContain(numberOf(after, part));
        before = after;
      }
    }),
  ));

test('after a move, the cells and duplicates that it leaves alone keep their names', () => {
  const problem = workedProblem('nine-parts');
  const named = ({ cells }) =>
    cells.map(({ name, parts, copies }) => `${name} ${parts} ${copies.map(({ label }) => label)}`);
  const before = arrange(problem, layoutFromText(problem.plant, 'ACEHI|BF|G|D'));
  const after = arrangeAfter(before, layoutFromText(problem.plant, 'A|CEHI|BF|G|D'));
  expect(named(after).slice(2)).toEqual(named(before).slice(1));
  expect(after.cells.map(({ name }) => name).slice(0, 2)).toEqual(['Cell 5', 'Cell 1']);
});

test('through any moves, no two cells or machines share a name', () => {
  const problem = workedProblem('nine-parts');
  const anyLayout = fc
    .array(fc.nat(4), { minLength: 9, maxLength: 9 })
    .map((cells) => familiesOf(cells, range(9)));
  const labelsIn = ({ cells }) => cells.flatMap(({ copies }) => copies.map(({ label }) => label)).sort();
  fc.assert(
    fc.property(anyLayout, anyLayout, anyLayout, (first, second, third) => {
      const last = arrangeAfter(arrangeAfter(arrange(problem, first), second), third);
      expect(new Set(last.cells.map(({ name }) => name)).size).toBe(last.cells.length);
      expect(labelsIn(last)).toEqual(labelsIn(arrange(problem, third)));
    }),
  );
});
