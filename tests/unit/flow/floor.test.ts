import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { range, sum } from '../../../src/core/arrays';
import { cellBlock, departmentBlock } from '../../../src/core/flow/blocks';
import { compareTravel } from '../../../src/core/flow/describeFloor';
import { moveRoom, moveStation, stationsIn } from '../../../src/core/flow/editFloor';
import { floorsOf } from '../../../src/core/flow/floor';
import { exchangePairs, placeBlocks, TravelGrid } from '../../../src/core/flow/placement';
import { arrange } from '../../../src/core/model/arrange';
import { familiesOf } from '../../../src/core/model/layout';
import { createPlant, withSteps } from '../../../src/core/model/plant';
import { DEFAULT_WEIGHTS } from '../../../src/core/model/problem';
import { chartFrom, referenceCells } from '../../support/flow';
import { workedProblem } from '../../support/plants';
import { anyProductionProblem } from '../../support/production';

const GEAR_SHOP = referenceCells('gear-shop', ['Furnace', 'Paint']);
const { plant } = GEAR_SHOP.problem;
const namesIn = ({ stations }) => stations.map(({ machine }) => plant.machines[machine].label);
const owning = (floor, rooms) => ({ own: [{ key: floor.key, rooms }] });

function expectSound({ rooms, stations, columns, rows }) {
  const squares = stations.flatMap((station) => station.squares);
  expect(new Set(squares.map(({ x, y }) => `${x} ${y}`)).size).toBe(
    sum(stations.map(({ copies }) => copies)),
  );
  const covered = rooms.flatMap(({ x, y, width, height }) =>
    range(width * height).map((square) => [x + (square % width), y + Math.floor(square / width)]),
  );
  expect(new Set(covered.map(String)).size).toBe(covered.length);
  expect(covered.filter(([x, y]) => x < 0 || y < 0 || x >= columns || y >= rows)).toEqual([]);
}

describe('four equal departments', () => {
  const blocks = range(4).map(() => departmentBlock(1));
  const { moves } = chartFrom('1>2 10, 1>3 15, 1>4 20, 2>3 10, 2>4 5, 3>4 5');

  test('in a row go by pairwise exchange from 1234 (125) to 3214 (95) and 2314 (90), and stop', () => {
    const places = range(4).map((x) => ({ x, y: 0, turn: 0 }));
    const grid = new TravelGrid(blocks, moves, { columns: 4, rows: 1, places });
    const row = () =>
      range(4)
        .map((x) => grid.places.findIndex((place) => place.x === x) + 1)
        .join('');
    const seen = [[row(), grid.travel()]];
    for (const travel of exchangePairs(grid)) seen.push([row(), travel]);
    expect(seen).toEqual([
      ['1234', 125],
      ['3214', 95],
      ['2314', 90],
    ]);
  });

  test('on an open floor stand in a square, with the lightest two flows across it', () => {
    expect(new TravelGrid(blocks, moves, placeBlocks(blocks, moves)).travel()).toBe(65 + 15);
  });
});

test('a U comes back below itself, and a line goes straight on', () => {
  const squaresOf = (shape) =>
    cellBlock([1, 2, 1, 1], shape).stations.map((squares) => squares.map(({ x, y }) => `${x}${y}`).join(' '));
  expect(squaresOf('u')).toEqual(['00', '10 20', '21', '11']);
  expect(squaresOf('line')).toEqual(['00', '10 20', '30', '40']);
});

test('travel is batches × rectilinear distance between the centres of stations', () => {
  const machines = [
    { label: 'Saw', price: 1 },
    { label: 'Lathe', price: 1, owned: 2 },
  ];
  const part = withSteps(
    { label: 'Shaft', demand: 120, batch: 10 },
    [0, 1, 1, 0].map((machine) => ({ machine })),
  );
  const layout = arrange({ plant: createPlant(machines, [part]), weights: DEFAULT_WEIGHTS }, [[0]]);
  // The shop's two lathes have their centre a square and a half from the saw. The cell has no spare.
  const { shop, cells } = floorsOf(layout);
  expect([shop.travel, cells.travel]).toEqual([12 * 2 * 7.5, 12 * 2 * 5]);
  expect(floorsOf(layout, { spacing: 2 }).cells.travel).toBe(12 * 2 * 2);
});

test('the gear shop has a department for each type, and its cells stand in their best order beside the shared machines', () => {
  const floors = floorsOf(GEAR_SHOP);
  const { shop, cells } = floors;
  expect(shop.stations.map(({ copies }) => copies)).toEqual([1, 3, 3, 1, 2, 1, 1, 2, 1, 1, 1, 1]);
  expect(cells.rooms.filter(({ cell }) => !cell).map(namesIn)).toEqual([['Furnace'], ['Paint']]);
  expect(cells.rooms.map(namesIn)).toContainEqual(['Laser', 'Bender', 'Welder', 'Drill']);
  expect(compareTravel(plant, floors)).toMatch(
    /^Batches travel [\d,]+\sm a year in one shop, and .* in 4 cells.* shared Furnace and Paint/,
  );
});

test('no exchange of two rooms improves either floor of the gear shop', () => {
  for (const [side, floor] of Object.entries(floorsOf(GEAR_SHOP)))
    for (const [index, room] of floor.rooms.entries())
      for (const other of floor.rooms.filter(
        ({ width, height }) => width === room.width && height === room.height,
      )) {
        const rooms = moveRoom(plant, floor, index, { x: other.x - room.x, y: other.y - room.y, turn: 0 });
        expect(floorsOf(GEAR_SHOP, owning(floor, rooms))[side].travel).toBeGreaterThanOrEqual(
          floor.travel - 1e-6,
        );
      }
});

test('the gear shop’s departments are placed within 2% of the least travel known, so as not to flatter the cells', () => {
  expect(floorsOf(GEAR_SHOP).shop.travel).toBeLessThan(21_500 * 1.02);
});

test('a plant without routes has floors, but no travel', () => {
  const problem = workedProblem('nine-parts');
  const floors = floorsOf(
    arrange(problem, [
      [0, 1, 2],
      [3, 4, 5, 6, 7, 8],
    ]),
  );
  expect([floors.shop.travel, floors.cells.travel, compareTravel(problem.plant, floors)]).toEqual([
    undefined,
    undefined,
    '',
  ]);
});

test('a machine that is moved in its cell keeps its new place, and the travel follows', () => {
  const { cells } = floorsOf(GEAR_SHOP);
  const room = cells.rooms.findIndex((each) => namesIn(each)[0] === 'Laser');
  const moved = floorsOf(GEAR_SHOP, owning(cells, moveStation(plant, cells, stationsIn(cells, room)[0], 2)));
  expect(namesIn(moved.cells.rooms[room])).toEqual(['Bender', 'Welder', 'Laser', 'Drill']);
  expect(moved.cells.travel).toBeGreaterThan(cells.travel);
  expect([moved.shop.isOwn, moved.cells.isOwn]).toEqual([false, true]);
});

test('saved places that overlap, lie far outside or name no room still give a sound floor', () => {
  const { shop } = floorsOf(GEAR_SHOP);
  const rooms = ['m0', 'm1', 'm2', 'gone'].map((key, index) => ({
    key,
    x: 9000 * (index % 2),
    y: 9000,
    turn: 7,
  }));
  expectSound(floorsOf(GEAR_SHOP, owning(shop, rooms)).shop);
});

test('with millions of machines a square stands for many, and is as much wider', () => {
  const machines = ['Saw', 'Lathe'].map((label) => ({ label, price: 1, owned: 1_000_000 }));
  const part = withSteps({ label: 'Shaft' }, [{ machine: 0 }, { machine: 1 }]);
  const { shop } = floorsOf(
    arrange({ plant: createPlant(machines, [part]), weights: DEFAULT_WEIGHTS }, [[0]]),
  );
  expect(shop.columns * shop.rows).toBeLessThan(10_000);
  expect(shop.travel / (1000 * 5)).toBeCloseTo(1, 1);
});

test('every machine has a square of its own, before and after any drag', () => {
  const offset = fc.integer({ min: -6, max: 6 });
  fc.assert(
    fc.property(
      anyProductionProblem(),
      fc.array(fc.nat(2), { minLength: 7, maxLength: 7 }),
      fc.constantFrom('u', 'line'),
      fc.nat(),
      fc.record({ x: offset, y: offset, turn: fc.nat(7) }),
      (problem, cellOf, shape, room, by) => {
        const layout = arrange(problem, familiesOf(cellOf, [...problem.plant.parts.keys()]));
        for (const [side, floor] of Object.entries(floorsOf(layout, { shape }))) {
          expectSound(floor);
          if (floor.rooms.length === 0) continue;
          const rooms = moveRoom(problem.plant, floor, room % floor.rooms.length, by);
          const moved = floorsOf(layout, { shape, ...owning(floor, rooms) })[side];
          expectSound(moved);
          expect(moved.rooms.map(({ x, y }) => [x, y])).toEqual(rooms.map(({ x, y }) => [x, y]));
        }
      },
    ),
    { numRuns: 60 },
  );
});
