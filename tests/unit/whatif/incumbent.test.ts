import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { withIncumbent } from '../../../src/core/methods/incumbent';
import { withoutVacuousProof } from '../../../src/core/methods/proof';
import { blankPlant } from '../../../src/core/model/edit';
import { exampleById } from '../../../src/core/model/examples';
import { DEFAULT_WEIGHTS } from '../../../src/core/model/problem';
import { costLine } from '../../../src/core/whatif/envelope';
import { withLayout } from '../../../src/core/whatif/sweep';

const { jobs, machine } = vi.hoisted(() => ({ jobs: [], machine: { idleCores: 0 } }));
vi.mock('../../../src/workers/pool', () => ({
  startJob(name, input, onSlice) {
    const job = { name, input, onSlice, stop: vi.fn(), pause() {}, resume() {}, offer: vi.fn() };
    jobs.push(job);
    return job;
  },
  countIdleCores: () => machine.idleCores,
}));
beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

// In the plant "One split" these cost 21, 17 and 21.
const [WHOLE, SPLIT, APART] = [[[0, 1, 2]], [[0, 1], [2]], [[0], [1], [2]]];

function report(progress, { seconds = 0.1, job = jobs.at(-1) } = {}) {
  job.onSlice({ latest: { report: { evaluations: 1, ...progress }, seconds }, milestones: [], done: false });
  vi.runAllTimers();
}

/** The stores as after a page load, with a search that has only got as far as one shop. */
async function loadPage(view = {}) {
  vi.resetModules();
  const app = {
    ...(await import('../../../src/state/document')),
    ...(await import('../../../src/state/opening')),
    ...(await import('../../../src/state/view')),
    ...(await import('../../../src/state/answer')),
    ...(await import('../../../src/state/race')),
  };
  app.openDocument(app.exampleDocument('one-split'), { view });
  app.startAnswering();
  report({ layout: WHOLE, cost: 21, lowerBound: 10 });
  const shown = () => {
    vi.runAllTimers();
    const answer = app.useAnswer.getState();
    return `${app.headingOf(answer)}: ${answer.best.cost}, ${app.proofStatus(answer)}`;
  };
  return { ...app, shown };
}

test('a cheaper layout made by hand becomes the best, and stays when the user moves on', async () => {
  const { shown, editDocument } = await loadPage();
  expect(shown()).toBe('Best layout so far: 21, gap 52.38% at most');
  editDocument({ ownLayout: SPLIT });
  expect(shown()).toBe('Best layout so far: 17, gap 41.18% at most');
  editDocument({ ownLayout: APART });
  report({ layout: WHOLE, cost: 21, lowerBound: 15 });
  expect(shown()).toBe('Best layout so far: 17, gap 11.76% at most');
  report({ layout: SPLIT, cost: 17, lowerBound: 17, proven: true });
  expect(shown()).toBe('Best layout: 17, proven optimal');
});

test('a layout from the race becomes the best only if it keeps the limits', async () => {
  const { shown, editDocument, startRace } = await loadPage();
  const race = () => {
    startRace([{ method: 'anneal', options: {}, seeds: [1] }]);
    report({ layout: SPLIT, cost: 17 });
  };
  race();
  expect(shown()).toContain('Best layout so far: 17');
  editDocument({ limits: { budget: 0 } });
  vi.runAllTimers();
  report({ layout: WHOLE, cost: 21 });
  race();
  expect(shown()).toContain('Best within the limits so far: 21');
  editDocument({ limits: {} });
  vi.runAllTimers();
  expect(jobs.at(-1).input.start).toEqual(SPLIT);
});

test('a reload keeps the layout of a long search, but neither its proof nor a damaged one', async () => {
  const { useView } = await loadPage();
  report({ layout: SPLIT, cost: 17, lowerBound: 17, proven: true }, { seconds: 5 });
  const reloaded = await loadPage(JSON.parse(JSON.stringify(useView.getState())));
  expect(jobs.at(-1).input.start).toEqual(SPLIT);
  expect(reloaded.shown()).toBe('Best layout so far: 17, gap 41.18% at most');
  const damaged = await loadPage({ settings: { 'optimise.start': '0,0|x,99||' } });
  expect(jobs.at(-1).input.start).toEqual(APART);
  expect(damaged.shown()).toContain(': 21');
});

test('a layout that refutes a proof takes the proof away', () => {
  const claim = { layout: WHOLE, cost: 21, lowerBound: 21, proven: true, evaluations: 1 };
  expect(withIncumbent(claim, { layout: APART, cost: 21 })).toBe(claim);
  expect(withIncumbent(claim, { layout: SPLIT, cost: 17 })).toEqual({
    layout: SPLIT,
    cost: 17,
    proven: false,
    evaluations: 1,
  });
  expect(withoutVacuousProof(blankPlant(2, 3), claim).proven).toBe(false);
});

test('a sweep takes in a layout that its solves missed', () => {
  const [problem, dial] = [
    { plant: exampleById('one-split').plant, weights: DEFAULT_WEIGHTS },
    { kind: 'prices' },
  ];
  const bands = [{ ...costLine(problem, dial, WHOLE), from: 0, to: Infinity, status: 'open' }];
  expect(withLayout(problem, dial, bands, WHOLE)).toBe(bands);
  expect(withLayout(problem, dial, bands, SPLIT)).toMatchObject([
    { layout: SPLIT, from: 0, to: 5, status: 'unproven' },
    { layout: WHOLE, from: 5, status: 'unproven' },
  ]);
});

test('an idle core joins a long search, hands it what it finds, and stops with it', async () => {
  const { shown, stopAnswer } = await loadPage();
  const main = jobs.at(-1);
  machine.idleCores = 1;
  report({ layout: WHOLE, cost: 21, lowerBound: 10 }, { seconds: 0.5 });
  machine.idleCores = 0;
  const other = jobs.at(-1);
  expect(other).toMatchObject({ name: 'searchLayouts', input: { start: WHOLE } });
  report({ layout: SPLIT, cost: 17 }, { job: other });
  expect(main.offer).toHaveBeenCalledWith(SPLIT);
  expect(shown()).toBe('Best layout so far: 17, gap 41.18% at most');
  stopAnswer();
  expect(other.stop).toHaveBeenCalled();
});

test("an edit to a large plant starts from the last layout and duals, and another plant's search does not", async () => {
  const { openDocument, exampleDocument, editDocument } = await loadPage();
  const large = { ...exampleDocument('one-split'), plant: blankPlant(2, 20) };
  const [layout, duals] = [[[...large.plant.parts.keys()]], { parts: { 0: 1 }, budget: 0 }];
  openDocument(large);
  vi.runAllTimers();
  report({ layout, cost: 400, duals });
  editDocument({ weights: { ...DEFAULT_WEIGHTS, beta: 2 } });
  vi.runAllTimers();
  expect(jobs.at(-1).input).toMatchObject({ start: layout, duals });
  openDocument({ ...large, plant: blankPlant(3, 20) });
  vi.runAllTimers();
  expect(jobs.at(-1).input).toMatchObject({ start: undefined, duals: undefined });
});
