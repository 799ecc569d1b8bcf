import fc from 'fast-check';
import { createDocument } from '../../src/io/document/plantDocument';
import { anyAmount, anyPlant } from './plants';

export const AWKWARD_LABELS = [
  '=1+1',
  '<b>',
  '@SUM(A1)',
  '-2',
  "'q",
  'a,b',
  'a;b',
  'say "x"',
  'Fräse',
  '旋盤',
  '007',
];

const anyLabel = fc.oneof(fc.constantFrom(...AWKWARD_LABELS), fc.string({ unit: 'grapheme', minLength: 1 }));
const anyIds = fc.array(fc.nat(30), { maxLength: 5 });
const distinct = (item, length) => fc.uniqueArray(item, { minLength: length, maxLength: length });

const relabel = (items) =>
  fc
    .tuple(distinct(fc.nat(60), items.length), distinct(anyLabel, items.length))
    .map(([ids, labels]) => items.map((item, index) => ({ ...item, id: ids[index], label: labels[index] })));

const record = (fields, options = {}) => fc.record(fields, { noNullPrototype: true, ...options });

const anyLabelledPlant = anyPlant({ machines: 15 }).chain(({ machines, parts }) =>
  record({ machines: relabel(machines), parts: relabel(parts) }),
);

const positive = fc.integer({ min: 1, max: 9 });
const problemFields = {
  name: fc.string({ unit: 'grapheme' }),
  plant: anyLabelledPlant,
  weights: record({ alpha: anyAmount, beta: anyAmount, growth: fc.constantFrom('quadratic', 'linear') }),
  limits: record(
    { copies: record({ 3: positive }), budget: anyAmount, machinesPerCell: positive, partsPerCell: positive },
    { requiredKeys: [] },
  ),
};

const whatIfDials = {
  priceFactor: fc.constantFrom(1, 0.25, 3),
  trialPrices: record({ 3: anyAmount }, { requiredKeys: [] }),
  demandFactor: fc.constantFrom(1, 1.2),
  trialDemands: record({ 2: anyAmount }, { requiredKeys: [] }),
};

export const anySnapshot = record({
  document: record({
    ...problemFields,
    ...whatIfDials,
    deck: fc.constant(null),
    ownLayout: fc.option(fc.array(anyIds)),
    ownGrouping: fc.option(fc.array(record({ machines: anyIds, parts: anyIds }))),
    flow: record(
      {
        chart: record({
          machines: distinct(anyLabel, 2),
          moves: anyAmount.map((amount) => [{ from: 1, to: 0, amount }]),
        }),
        lines: anyIds.map((order) => [{ key: 'plant', order }]),
        floors: anyIds.map((order) => [{ key: 'shop', rooms: [{ key: 'm1', x: 2, y: 0, turn: 4, order }] }]),
      },
      { requiredKeys: [] },
    ),
    splits: fc.array(record({ machine: fc.nat(30), parts: anyIds })),
    scenarios: fc.array(
      record({
        ...problemFields,
        ...whatIfDials,
        layout: fc.array(anyIds),
        standing: fc.constantFrom('proven', 'unproven', 'own'),
      }),
      { maxLength: 2 },
    ),
  }),
  view: record({
    tab: fc.constantFrom('plant', 'reorder'),
    settings: record({ method: fc.string(), seed: fc.nat(), separate: fc.boolean() }, { requiredKeys: [] }),
  }),
});

const plant = {
  machines: [
    { id: 4, label: 'Fräse', price: 1.4 },
    { id: 0, label: '=1+1', price: 1_000_000 },
    ...[1, 2, 3, 5, 9].map((id) => ({ id, label: `M${id}`, price: id })),
  ],
  parts: [
    { id: 2, label: '<b>', needs: [0, 1, 6] },
    { id: 0, label: '旋盤', needs: [1, 2, 3, 4, 5] },
    { id: 7, label: 'C', needs: [] },
  ],
};
const weights = { alpha: 0.5, beta: 2, growth: 'linear' };

/** What every sample in fixtures/released holds. Each field is set, and none to its default. */
export const RELEASED = {
  document: {
    ...createDocument('Werk Süd', plant),
    weights,
    limits: { copies: { 4: 1 }, budget: 12.5, machinesPerCell: 6, partsPerCell: 2 },
    ownLayout: [[2, 7], [0]],
    ownGrouping: [
      { machines: [4, 9], parts: [2] },
      { machines: [0, 1, 2, 3, 5], parts: [0, 7] },
    ],
    splits: [{ machine: 0, parts: [2] }],
    scenarios: [
      { name: 'Today', plant, weights, limits: {}, layout: [[2, 0], [7]], standing: 'proven' },
      {
        name: 'Without C',
        plant: { ...plant, parts: plant.parts.slice(0, 2) },
        weights: { alpha: 1, beta: 1, growth: 'quadratic' },
        limits: { budget: 0 },
        layout: [[2], [0]],
        standing: 'own',
      },
    ],
  },
  view: { tab: 'reorder', settings: { method: 'anneal', seed: 7, step: 3, separate: false } },
};

const production = {
  utilisation: 88.2,
  period: 'month',
  currency: '€',
  rowAxis: 'parts',
  machines: [
    { id: 4, label: 'Fräse', price: 95_000, hours: 150, owned: 2 },
    { id: 0, label: 'Ofen', price: 480_000, shared: true },
    { id: 7, label: '=1+1', price: 1, owned: 0 },
  ],
  parts: [
    {
      id: 2,
      label: 'Welle',
      needs: [0, 1],
      steps: [{ machine: 0, time: 4.5, setup: 30 }, { machine: 1 }, { machine: 0, time: 2 }],
      demand: 1200,
      batch: 40,
    },
    { id: 0, label: '旋盤', needs: [2], steps: [{ machine: 2, time: 1 }], unordered: true },
    { id: 5, label: 'C', needs: [0, 2] },
  ],
};
const dials = { priceFactor: 1.5, trialPrices: { 4: 80_000 }, demandFactor: 2, trialDemands: { 2: 900 } };
const rules = { mostCells: 3, fewestParts: 1, together: [[2, 5]], apart: [[2, 0]], machinesApart: [[0, 7]] };
const firstState = Object.fromEntries(
  Object.entries(RELEASED.document).filter(([field]) => field !== 'deck'),
);

/** What the samples of version 2 hold: every field that it added. */
export const RELEASED_2 = {
  document: {
    ...createDocument('Werk Nord', production),
    ...dials,
    limits: rules,
    scenarios: [
      {
        name: 'More',
        plant: production,
        weights,
        limits: rules,
        ...dials,
        layout: [[2, 5], [0]],
        standing: 'own',
      },
    ],
    flow: {
      chart: { machines: ['A', 'B'], moves: [{ from: 0, to: 1, amount: 25 }] },
      lines: [{ key: 'own', order: [1, 0] }],
      floors: [{ key: 'cells', rooms: [{ key: '2', x: 3, y: 1, turn: 2, order: [7, 4] }] }],
    },
    deck: {
      title: 'Week 3',
      slides: [
        {
          title: 'Guess',
          text: 'Which parts belong together?',
          hidesAnswer: true,
          scene: { plant: firstState, tab: 'reorder', settings: { 'reorder.step': 2 } },
        },
      ],
    },
  },
  view: { tab: 'flow', settings: { 'flow.view': 'line' } },
};
