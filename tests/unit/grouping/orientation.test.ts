import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { layoutResult } from '../../../src/cli/result';
import { arrange } from '../../../src/core/model/arrange';
import { rocLayout } from '../../../src/core/model/layout';
import { withRowAxis } from '../../../src/core/model/plant';
import { clusterMachines } from '../../../src/core/ordering/similarity';
import { rocOrder } from '../../../src/core/roc/rankOrder';
import { matrixFigure } from '../../../src/figures/matrix/matrixFigure';
import { layoutScene } from '../../../src/figures/matrix/scenes';
import { storySteps } from '../../../src/figures/matrix/storySteps';
import { similaritySteps } from '../../../src/figures/ordering/similaritySteps';
import { searchSteps } from '../../../src/figures/splitting/searchSteps';
import { readDocumentJson, writeDocumentJson } from '../../../src/io/document/json';
import { readLink, writeLink } from '../../../src/io/document/link';
import { createDocument, DEFAULT_VIEW } from '../../../src/io/document/plantDocument';
import { layoutMatrixTable, orderedTable } from '../../../src/io/export/matrixTables';
import { readStored, writeStored } from '../../../src/io/storage/storedForm';
import splitSearch from '../../../src/workers/jobs/splitSearch';
import { frameOf } from '../../support/frames';
import { layoutFromText, problemOf, workedPlant } from '../../support/plants';
import { read } from '../import/support';

const HOMEWORK = readFileSync('tests/fixtures/awkward-files/roc-parts-in-rows.csv', 'utf8');
const { plant } = await read(HOMEWORK);
const bottleneck = problemOf(withRowAxis(workedPlant('bottleneck'), 'parts'));
const frame = frameOf(900, 600, 14);

const reportedOrder = (plant) =>
  layoutResult(problemOf(plant), { layout: rocLayout(plant), evaluations: 0 }, 0).rocOrder;

test('the reported rank order sorts the parts first where they are the rows of a matrix', () => {
  expect(reportedOrder(plant)).toEqual({
    parts: ['Knob', 'Latch', 'Hinge', 'Strap'],
    machines: ['Saw', 'Mill', 'Press', 'Drill'],
  });
  expect(reportedOrder(withRowAxis(plant, 'machines'))).not.toEqual(reportedOrder(plant));
});

test('routes, operation lists and released documents have no orientation', async () => {
  for (const text of ['P1: M1-M3\nP2: M2-M3', 'part,machine\nP1,M1\nP1,M3\nP2,M2'])
    expect((await read(text)).plant).not.toHaveProperty('rowAxis');
  const released = readDocumentJson(readFileSync('tests/fixtures/released/document-1.json', 'utf8'));
  expect(released.document.plant).not.toHaveProperty('rowAxis');
});

test('a document, a link and a saved plant remember it', async () => {
  const snapshot = { document: createDocument('Homework', plant), view: DEFAULT_VIEW };
  expect(plant.rowAxis).toBe('parts');
  expect(readDocumentJson(writeDocumentJson(snapshot)).document.plant).toEqual(plant);
  expect((await readLink(await writeLink(snapshot))).document.plant).toEqual(plant);
  expect(readStored(writeStored(snapshot.document, { revision: 'a', savedAt: 0 })).plant).toEqual(plant);
});

test('the exported ordered matrix is the homework’s answer, and opens again with its prices', async () => {
  const priced = {
    ...plant,
    machines: plant.machines.map((machine) => ({ ...machine, price: machine.id + 5 })),
  };
  const text = orderedTable(priced, rocOrder(priced)).rows.join('\n');
  expect(text).toBe(
    'part,Saw,Mill,Press,Drill\nKnob,1,1,1,0\nLatch,1,0,0,1\nHinge,0,1,0,1\nStrap,0,0,1,0\nprice,5,6,8,7',
  );
  expect(await read(text)).toMatchObject({ plant: { rowAxis: 'parts' }, prices: [5, 6, 8, 7], doubts: [] });
});

test('the exported layout has a column for each copy, and tints the cells where they lie', () => {
  const { rows, areas } = layoutMatrixTable(arrange(problemOf(plant), [[0, 1, 2], [3]]));
  expect(rows[0].slice(0, 5)).toEqual(['part', 'Saw', 'Mill', 'Press', 'Drill']);
  expect(areas).toMatchObject([
    { rows: [1, 4], columns: [1, 5] },
    { rows: [4, 5], columns: [5, 6] },
  ]);
});

test('the story and the splitting searches draw parts as rows, and call a machine’s line a column', () => {
  const watched = [
    ...splitSearch.run({ problem: bottleneck, settings: { search: 'linear', mostGroups: 8 } }),
  ].at(-1);
  const best = arrange(bottleneck, layoutFromText(bottleneck.plant, 'ADH|BFG|CEI'));
  const steps = [
    ...storySteps(best, true),
    ...searchSteps({ ...watched, problem: bottleneck, search: 'linear', colour: 0 }),
  ].map((step) => step());
  for (const { figure } of steps) expect(figure.table().columns[0]).toBe('Part');
  const told = steps.map(({ sentence }) => sentence).join(' ');
  expect(told).toMatch(/Read each row as a binary number: part/);
  expect(told).toMatch(/shared columns divide.*its column between neighbouring rows.*The column of machine/);
});

test('a transposed figure tells which machine and part lie under the pointer', () => {
  const scene = layoutScene(arrange(bottleneck, rocLayout(bottleneck.plant)), '');
  const drawing = matrixFigure(scene).draw(frame);
  const [first, next] = [0, 1].map((row) => drawing.locate({ row, column: 8 }));
  expect([next.x > first.x, next.y]).toEqual([true, first.y]);
  expect(drawing.probe({ x: next.x + 1, y: next.y + 1 })).toMatchObject({
    value: { row: 1, column: 8 },
    target: { machines: [scene.rows[1].id], parts: [scene.columns[8].id] },
  });
});

test('the dendrogram hangs below machines that are columns, and its cut is dragged up and down', () => {
  const clustering = {
    dendrogram: clusterMachines(bottleneck.plant, 'single'),
    linkage: 'single',
    cut: 0.45,
  };
  const drawing = similaritySteps(bottleneck.plant, clustering, 'parts').at(-1)().figure.draw(frame);
  const [cut, matrix] = ['cut', 'outline'].map((key) => drawing.shapes.find((shape) => shape.key === key));
  expect(cut.y1).toBe(cut.y2);
  expect(cut.y1).toBeGreaterThan(matrix.y + matrix.height);
  expect(drawing.probe({ x: cut.x1 + 5, y: cut.y1 }).value).toMatchObject({
    handle: 'cut',
    similarity: expect.closeTo(0.45),
  });
});
