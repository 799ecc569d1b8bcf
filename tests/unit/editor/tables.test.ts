import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parseRange } from '../../../src/core/clipboardRange';
import { remove, setOperation } from '../../../src/core/model/edit';
import { limitsAfterRemoval } from '../../../src/core/model/editLimits';
import { exampleById } from '../../../src/core/model/examples';
import { labelsOf, routeOf } from '../../../src/core/model/plant';
import { plantSchema } from '../../../src/core/model/schema';
import { describeRemovals, describeSquares } from '../../../src/features/editor/messages';
import { readPaste, sortBy } from '../../../src/features/editor/tables/actions';
import { RowError } from '../../../src/features/editor/tables/cells';
import { machineCell, machineColumns, writeMachines } from '../../../src/features/editor/tables/machineTable';
import { moveRouteRows, removeRouteRows } from '../../../src/features/editor/tables/moveRoutes';
import { routeCell, routeRows } from '../../../src/features/editor/tables/routeTable';
import { confirmOrder, writeRoutes } from '../../../src/features/editor/tables/writeRoutes';
import { anyProductionPlant } from '../../support/production';

const GEARS = exampleById('gear-shop').plant;
const NINE = exampleById('nine-parts').plant;

const writeOf = (row, column, text, by = /[\t\n]/.test(text) ? 'paste' : 'typing') => ({
  at: { row, column },
  cells: parseRange(text),
  by,
});
const inRoutes = (plant, row, column, text, drafts = {}) =>
  writeRoutes(plant, routeRows(plant, drafts), writeOf(row, column, text), '.');
const inMachines = (plant, row, column, text) => writeMachines(plant, writeOf(row, column, text), '.').plant;
const route = (plant, part) => {
  const machines = routeOf(plant.parts[part]);
  return machines && labelsOf(plant.machines, machines).join(' ');
};
const rowsArea = (top, bottom, left = 2, right = left) => ({ top, bottom, left, right });

describe('routes', () => {
  test('the whole table, copied and pasted back, is the same plant in either locale', () => {
    const anyPlant = fc.oneof(anyProductionPlant(), fc.constantFrom(GEARS, NINE));
    fc.assert(
      fc.property(anyPlant, fc.constantFrom('.', ','), (plant, mark) => {
        const rows = routeRows(plant);
        const cells = rows.map((row) =>
          [0, 1, 2, 3, 4, 5, 6].map((column) => routeCell(plant, row, column, mark).text),
        );
        const { parts } = writeRoutes(
          plant,
          rows,
          { at: { row: 0, column: 0 }, cells, by: 'paste' },
          mark,
        ).plant;
        const told = (part) => ({ ...part, steps: part.steps?.length ? part.steps : undefined });
        expect(parts.map(told)).toEqual(plant.parts.map(told));
      }),
    );
  });

  test('any write is refused with its row, or leaves a valid plant', () => {
    const anyText = fc.constantFrom('', '1', '2', '3', 'A', 'B', 'New', '-1', '2.5');
    const anyCells = fc
      .integer({ min: 1, max: 4 })
      .chain((width) =>
        fc.array(fc.array(anyText, { minLength: width, maxLength: width }), { minLength: 1, maxLength: 4 }),
      );
    fc.assert(
      fc.property(anyProductionPlant(), fc.nat(), fc.nat(3), anyCells, (plant, row, column, cells) => {
        const rows = routeRows(plant);
        let result;
        try {
          result = writeRoutes(
            plant,
            rows,
            { at: { row: row % (rows.length + 1), column }, cells, by: 'paste' },
            '.',
          ).plant;
        } catch (error) {
          if (!(error instanceof RowError)) throw error;
          return void expect(error.message).toMatch(/^Row \d+: /);
        }
        expect(plantSchema.safeParse(result).success).toBe(true);
        for (const key of ['id', 'label'])
          expect(new Set(result.parts.map((part) => part[key])).size).toBe(result.parts.length);
      }),
      { numRuns: 500 },
    );
  });

  test('a time on a bare matrix gives no route, and clearing it leaves the bare matrix', () => {
    const { plant } = inRoutes(NINE, 1, 3, '5m');
    expect(plant.parts[0].steps[1].time).toBe(5);
    expect(route(plant, 0)).toBeUndefined();
    expect(inRoutes(plant, 1, 3, '\t').plant).toEqual(NINE);
  });

  test('step numbers give the order once every step has one', () => {
    let state = { plant: NINE };
    for (const [row, number] of ['20', '10', '40'].entries())
      state = inRoutes(state.plant, row, 1, number, state.drafts);
    expect(state.plant).toEqual(NINE);
    expect(route(confirmOrder(NINE, routeRows(NINE, state.drafts), NINE.parts), 0)).toBe('8 2 1 6');
    expect(route(inRoutes(state.plant, 3, 1, '30', state.drafts).plant, 0)).toBe('2 1 8 6');
  });

  test('moving rows gives no route until it is confirmed', () => {
    const { plant } = moveRouteRows(NINE, routeRows(NINE), rowsArea(0, 0), 1);
    expect(route(plant, 0)).toBeUndefined();
    expect(route(confirmOrder(plant, routeRows(plant), [plant.parts[0]]), 0)).toBe('2 1 6 8');
  });

  test('a typed number moves a step, and a name moves or renames its part', () => {
    expect(route(inRoutes(GEARS, 4, 1, '2').plant, 0)).toBe('Saw Grinder Lathe Mill Furnace');
    expect(inRoutes(GEARS, 0, 0, 'Axle').plant.parts[0]).toEqual({ ...GEARS.parts[0], label: 'Axle' });
    const { plant, by } = moveRouteRows(GEARS, routeRows(GEARS), rowsArea(1, 1, 0), 1);
    expect([plant.parts[1], by]).toEqual([GEARS.parts[0], 6]);
  });

  test('pasted rows add parts, with a name and a demand in the first row only', () => {
    const end = routeRows(GEARS).length;
    const { plant } = inRoutes(GEARS, end, 0, 'Hub\t20\tlathe\t1,5\t\t1.200,5\n\t10\tSaw\t2\t\t');
    expect(plant.parts.slice(0, -1)).toEqual(GEARS.parts);
    expect(plant.parts.at(-1)).toEqual({
      id: 16,
      label: 'Hub',
      demand: 1200.5,
      needs: [0, 1],
      steps: [
        { machine: 0, time: 2 },
        { machine: 1, time: 1.5 },
      ],
    });
  });

  test.each([
    [2, 3, '1\n-4', 'Row 4: the time, “-4”, cannot be negative.'],
    [6, 2, 'Lath', 'Row 7: there is no machine called “Lath”.'],
    [
      0,
      5,
      '100\n100\n250',
      'Row 3: the demand of Input shaft is 250 here, but 100 in row 1. A part has one demand.',
    ],
    [0, 1, '1\n1', 'Row 2: Input shaft already has a step 1, in row 1.'],
    [0, 0, 'Pinion', 'Row 1: another part is already called Pinion.'],
    [0, 6, '0', 'Row 1: the batch, “0”, must be at least 0.001.'],
    [69, 3, '1\n2', 'Row 71: a time needs a machine first.'],
  ])('at row %i and column %i, %j is refused', (row, column, text, message) => {
    expect(() => inRoutes(GEARS, row, column, text)).toThrow(message);
  });

  test('a part goes with its last row', () => {
    const plant = removeRouteRows(GEARS, routeRows(GEARS), rowsArea(3, 11));
    expect([route(plant, 0), route(plant, 1)]).toEqual(['Saw Lathe Mill', 'Drill Mill Paint']);
    expect(plant.parts).toHaveLength(15);
  });
});

describe('machines', () => {
  test('loads and copies appear with times and hours', () => {
    expect([machineColumns(NINE).length, machineColumns(GEARS).length]).toEqual([5, 8]);
    // Broach: (4000 × (2 + 30/50) + 2000 × (2.5 + 30/50)) / 60 hours.
    const shown = (plant) => [5, 6, 7].map((column) => machineCell(plant, { row: 5, column }, '.').shown);
    expect(shown(GEARS)).toEqual(['277', '1', '15%']);
    expect(shown(inMachines(GEARS, 5, 3, '300 h'))).toEqual(['277', '2 (buy 1)', '46%']);
  });

  test('a default price is marked, and a 1 among other small prices is not', () => {
    const priceOf = (plant, row) => machineCell(plant, { row, column: 1 }, '.');
    const cleared = inMachines(GEARS, 2, 1, '1');
    expect(priceOf(cleared, 2)).toMatchObject({ text: '1', shown: '1 (default)', look: 'muted' });
    expect(priceOf(cleared, 0).look).toBeUndefined();
    expect(priceOf(inMachines(cleared, 0, 1, '2'), 2)).toEqual({ text: '1', shown: '1' });
  });

  test('pasted rows go to the machines that they name', () => {
    const plant = inMachines(GEARS, 0, 0, 'Mill\t€1.5M\t4\t\tyes\nPress\t9,000\t0\t2000\tno');
    expect(plant.machines[0]).toEqual(GEARS.machines[0]);
    expect(plant.machines[2]).toEqual({ id: 2, label: 'Mill', price: 1_500_000, owned: 4, shared: true });
    expect(plant.machines[12]).toEqual({ id: 12, label: 'Press', price: 9000, owned: 0, hours: 2000 });
  });

  test.each([
    [3, '0', 'Row 2: a machine with no hours can do no work.'],
    [2, '1.5', 'Row 2: the number owned, “1.5”, must be a whole number.'],
    [4, 'often', 'Row 2: Shared takes yes or no, not “often”.'],
    [0, 'Saw', 'Row 2: another machine is already called Saw.'],
  ])('in column %i, %j is refused', (column, text, message) => {
    expect(() => inMachines(GEARS, 1, column, text)).toThrow(message);
  });

  test('pasted headings are dropped where they match the columns', () => {
    expect(readPaste(machineColumns(GEARS), 'price\tOwned\r\n5\t2\r\n', { row: 0, column: 1 })).toEqual([
      ['5', '2'],
    ]);
  });

  test('sorting keeps every route', () => {
    const plant = sortBy(GEARS, 'machines', 'descending', (machine) => GEARS.machines[machine].price);
    expect(plant.machines[0].label).toBe('Furnace');
    GEARS.parts.forEach((_, part) => expect(route(plant, part)).toBe(route(GEARS, part)));
  });
});

test('an edit that changes routes out of sight says so, and one to a bare matrix says nothing', () => {
  expect(describeSquares(GEARS, setOperation(GEARS, 11, 0, true))).toBe(
    'Part Input shaft got a new last step, with no time. Set it under Routes.',
  );
  expect(describeSquares(GEARS, setOperation(GEARS, 2, 2, false))).toBe(
    'Removed 2 steps of part Gearbox case, times included.',
  );
  expect(describeRemovals(GEARS, remove(GEARS, 'machines', 5))).toBe(
    'Removed machine Broach, and 2 steps in the routes.',
  );
  expect(
    describeSquares(NINE, setOperation(NINE, 2, 0, true)) + describeRemovals(NINE, remove(NINE, 'parts', 0)),
  ).toBe('');
});

test('limits forget what is removed', () => {
  const limits = {
    budget: 5,
    copies: { 0: 1 },
    together: [
      [0, 1],
      [0, 2, 3],
    ],
  };
  expect(limitsAfterRemoval(limits, NINE)).toBe(limits);
  expect(limitsAfterRemoval(limits, remove(remove(NINE, 'parts', 0), 'machines', 0))).toEqual({
    budget: 5,
    together: [[2, 3]],
  });
});
