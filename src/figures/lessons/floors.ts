import type { Figure, Frame, Steps } from '../kit/figure';
import { curveStroke, hairline } from '../kit/paint';
import { inset, type Box, type Point, type Shape } from '../kit/shapes';
import { arrowPath, caption, fitted } from './drawing';

const MACHINES = ['Saw', 'Lathe', 'Drill'] as const;
const [ACROSS, DOWN] = [12, 7.4];
const HALF = { x: 0.95, y: 0.5 };

type Spot = readonly [x: number, y: number];

interface Floor {
  readonly name: string;
  readonly sentence: string;
  /** Departments, cells or the product: left, top, width, height. */
  readonly areas: readonly (readonly [number, number, number, number])[];
  readonly machines: readonly (readonly [type: number, ...Spot])[];
  /** For each family, its journeys as pairs of places. */
  readonly routes: readonly (readonly (readonly [Spot, Spot])[])[];
  readonly product?: string;
}

/** Journeys from each spot to the next. */
const through = (...spots: Spot[]) => spots.slice(1).map((spot, index) => [spots[index]!, spot] as const);

const FLOORS: readonly Floor[] = [
  {
    name: 'Job shop',
    sentence:
      'In a job shop like machines stand together, so every part crosses the floor and queues in each department.',
    areas: [
      [0.3, 1.9, 2.6, 3.6],
      [6.5, 0.3, 5.2, 1.7],
      [6.5, 5.4, 5.2, 1.7],
    ],
    machines: [
      [0, 1.6, 2.9],
      [0, 1.6, 4.5],
      [1, 7.9, 1.15],
      [1, 10.3, 1.15],
      [2, 7.9, 6.25],
      [2, 10.3, 6.25],
    ],
    routes: [through([1.6, 4.5], [7.9, 1.15], [10.3, 6.25]), through([1.6, 2.9], [7.9, 6.25], [10.3, 1.15])],
  },
  {
    name: 'Flow line',
    sentence:
      'On a flow line the machines stand in the order of one product’s operations: no detours, and no other product.',
    areas: [[0.3, 2.6, 11.4, 2.2]],
    machines: [
      [0, 1.65, 3.7],
      [1, 4.55, 3.7],
      [2, 7.45, 3.7],
      [1, 10.35, 3.7],
    ],
    routes: [through([1.65, 3.7], [4.55, 3.7], [7.45, 3.7], [10.35, 3.7])],
  },
  {
    name: 'Cells',
    sentence:
      'A cell is a small line for a whole family: the job shop’s machines, but each part stays in one corner.',
    areas: [
      [0.3, 1.4, 5.5, 4.6],
      [6.2, 1.4, 5.5, 4.6],
    ],
    machines: [
      [0, 1.55, 4.9],
      [1, 3.05, 2.5],
      [2, 4.55, 4.9],
      [0, 7.45, 4.9],
      [2, 8.95, 2.5],
      [1, 10.45, 4.9],
    ],
    routes: [through([1.55, 4.9], [3.05, 2.5], [4.55, 4.9]), through([7.45, 4.9], [8.95, 2.5], [10.45, 4.9])],
  },
  {
    name: 'Fixed position',
    sentence: 'In a fixed position the product stays where it is, and the machines come to it.',
    areas: [[3.6, 3, 4.8, 3]],
    machines: [
      [0, 1.3, 4.5],
      [1, 6, 1.1],
      [2, 10.7, 4.5],
    ],
    routes: [
      [
        [
          [1.3, 4.5],
          [4.55, 4.5],
        ],
        [
          [6, 1.1],
          [6, 3.5],
        ],
        [
          [10.7, 4.5],
          [7.45, 4.5],
        ],
      ],
    ],
    product: 'Ship',
  },
];

/** From the edge of one machine to the edge of the next. */
function between([x1, y1]: Spot, [x2, y2]: Spot): Spot[] {
  const [dx, dy] = [x2 - x1, y2 - y1];
  const share = Math.min((HALF.x + 0.1) / Math.abs(dx), (HALF.y + 0.1) / Math.abs(dy));
  return [
    [x1 + dx * share, y1 + dy * share],
    [x2 - dx * share, y2 - dy * share],
  ];
}

function drawFloor(
  frame: Frame,
  room: Box,
  floor: Floor,
  isLit: boolean,
  hasRoutes: boolean,
): Shape<never>[] {
  const { theme, fontSize } = frame;
  const { name, areas, machines, routes, product } = floor;
  const { unit, ...box } = fitted(inset(room, fontSize * 1.9, fontSize * 0.4, fontSize * 0.4), ACROSS, DOWN);
  const at = ([x, y]: Spot): Point => ({ x: box.x + x * unit, y: box.y + y * unit });
  const rect = (key: string, x: number, y: number, width: number, height: number) =>
    ({
      type: 'rect',
      key: `${name} ${key}`,
      ...at([x, y]),
      width: width * unit,
      height: height * unit,
      radius: unit * 0.2,
      strokeWidth: hairline(frame),
    }) as const;
  const size = Math.min(fontSize * 1.1, unit * 0.66);
  return [
    {
      ...rect('floor', 0, 0, ACROSS, DOWN),
      stroke: isLit ? theme.accent.fill : theme.edge,
      strokeWidth: hairline(frame) * (isLit ? 3 : 1),
    },
    ...caption(frame, `${name} name`, name, { x: box.x, y: box.y - fontSize * 0.85 }, box.width, {
      anchor: 'start',
      bold: true,
      size: fontSize * 1.1,
      fill: isLit ? theme.accent.ink : theme.ink,
    }),
    ...areas.map((area, index) => ({
      ...rect(`area ${index}`, ...area),
      fill: theme.surface,
      stroke: theme.line,
    })),
    ...(product
      ? caption(frame, 'product', product, at([6, 4.5]), box.width, { size: size * 1.3, bold: true })
      : []),
    ...machines.flatMap(([type, x, y], index) => [
      {
        ...rect(`machine ${index}`, x - HALF.x, y - HALF.y, HALF.x * 2, HALF.y * 2),
        fill: theme.paper,
        stroke: theme.mark,
      },
      ...caption(frame, `${name} label ${index}`, MACHINES[type]!, at([x, y]), box.width, { size }),
    ]),
    ...(hasRoutes ? routes : []).flatMap((journeys, family) =>
      journeys.map((journey, index): Shape<never> => ({
        type: 'path',
        key: `${name} route ${family} ${index}`,
        ...curveStroke(frame, family, 2.2),
        ...(family > 0 && { dash: `${unit * 0.25} ${unit * 0.1}` }),
        d: arrowPath(between(...journey).map(at), unit * 0.33),
      })),
    ),
  ];
}

/** Floors up to `lit` have their routes drawn. */
const floorsFigure = (lit: number): Figure<never> => ({
  kind: 'four-floors',
  title: 'Four ways to arrange the machines',
  draw(frame) {
    const whole = fitted(frame, ACROSS * 2, DOWN * 2 + (frame.fontSize * 60) / frame.width + 1.4);
    const [width, height] = [whole.width / 2, whole.height / 2];
    return {
      shapes: FLOORS.flatMap((floor, index) => {
        const room = {
          x: whole.x + (index % 2) * width,
          y: whole.y + Math.floor(index / 2) * height,
          width,
          height,
        };
        return drawFloor(frame, room, floor, index === lit, index <= lit);
      }),
    };
  },
  table: () => ({
    columns: ['Kind of plant', 'How it works'],
    rows: FLOORS.map(({ name, sentence }) => [name, sentence]),
  }),
});

export const FLOOR_STEPS: Steps<never> = [
  () => ({
    sentence: 'Four floors seen from above, each with saws, lathes and drills.',
    figure: floorsFigure(-1),
  }),
  ...FLOORS.map(({ sentence }, index) => () => ({ sentence, figure: floorsFigure(index) })),
];
