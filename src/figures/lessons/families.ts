import { sum } from '../../core/arrays';
import type { Figure, Frame, Steps } from '../kit/figure';
import { hairline, shadedArea } from '../kit/paint';
import type { Point, Shape } from '../kit/shapes';
import { swatchOf } from '../kit/theme';
import { caption, fitted } from './drawing';

const PARTS = [
  { name: 'Steel shaft', shape: 'round', route: ['Saw', 'Grinder'] },
  { name: 'Nylon cover', shape: 'flat', route: ['Moulder', 'Trimmer'] },
  { name: 'Nylon spindle', shape: 'round', route: ['Moulder', 'Trimmer'] },
  { name: 'Steel plate', shape: 'flat', route: ['Saw', 'Grinder'] },
] as const;

type Part = (typeof PARTS)[number];

function familiesBy(trait: (part: Part) => string): Part[][] {
  return [...new Set(PARTS.map(trait))].map((value) => PARTS.filter((part) => trait(part) === value));
}

const machinesOf = (family: readonly Part[]) => [...new Set(family.flatMap(({ route }) => route))];

const BY_SHAPE = familiesBy(({ shape }) => shape);
const BY_ROUTE = familiesBy(({ route }) => route.join());

export const MACHINES_NEEDED = {
  byShape: sum(BY_SHAPE.map((family) => machinesOf(family).length)),
  byRoute: sum(BY_ROUTE.map((family) => machinesOf(family).length)),
};

function drawPart(frame: Frame, { name, shape, route }: Part, middle: Point, unit: number): Shape<never>[] {
  const { theme, fontSize } = frame;
  const look = {
    fill: name.startsWith('Steel') ? theme.edge : theme.paper,
    stroke: theme.mark,
    strokeWidth: hairline(frame) * 1.5,
  };
  const at = (x: number, y: number) => ({ x: middle.x + x * unit, y: middle.y + y * unit });
  const slab = (key: string, width: number, height: number): Shape<never> => ({
    type: 'rect',
    key: `${name} ${key}`,
    ...at(-width / 2, -1 - height / 2),
    width: width * unit,
    height: height * unit,
    radius: unit * 0.12,
    ...look,
  });
  const hole = (x: number): Shape<never> => ({
    type: 'circle',
    key: `${name} hole ${x}`,
    ...at(x, -1),
    radius: unit * 0.25,
    ...look,
    fill: theme.paper,
  });
  const size = Math.min(fontSize * 1.2, unit * 0.75);
  return [
    ...(shape === 'round'
      ? [slab('ends', 5, 0.5), slab('body', 3, 1)]
      : [slab('body', 3.6, 2), hole(-1), hole(1)]),
    ...caption(frame, `${name} name`, name, at(0, 0.8), unit * 9, { size, bold: true }),
    ...caption(frame, `${name} route`, route.join(', then ').toLowerCase(), at(0, 1.8), unit * 9, {
      size,
      fill: theme.muted,
    }),
  ];
}

function familiesFigure(title: string, families?: readonly Part[][]): Figure<never> {
  const order = families?.flat() ?? PARTS;
  return {
    kind: 'part-families',
    title,
    draw(frame) {
      const { unit, x, y, width } = fitted(frame, 19, 14);
      const boxes = (families ?? []).flatMap((family, index) => {
        const box = { x, y: y + index * 7.1 * unit, width, height: 6.8 * unit };
        const label = `Family ${index + 1} needs ${machinesOf(family).length} machines`;
        return [
          ...shadedArea<never>(frame, `family ${index}`, box, index, { radius: unit * 0.3 }),
          ...caption(
            frame,
            `family ${index} name`,
            label,
            { x: x + unit * 0.5, y: box.y + unit * 0.8 },
            width,
            {
              anchor: 'start',
              bold: true,
              size: Math.min(frame.fontSize * 1.2, unit * 0.75),
              fill: swatchOf(frame.theme, index).ink,
            },
          ),
        ];
      });
      const parts = PARTS.flatMap((part) => {
        const place = order.indexOf(part);
        const middle = {
          x: x + (4.9 + (place % 2) * 9.2) * unit,
          y: y + (4 + Math.floor(place / 2) * 7.1) * unit,
        };
        return drawPart(frame, part, middle, unit);
      });
      return { shapes: [...boxes, ...parts] };
    },
    table: () => ({
      columns: ['Part', 'Shape', 'Route', ...(families ? ['Family'] : [])],
      rows: order.map((part) => [
        ...[part.name, part.shape, part.route.join(', ')],
        ...(families ? [String(families.findIndex((family) => family.includes(part)) + 1)] : []),
      ]),
    }),
  };
}

export const FAMILY_STEPS: Steps<never> = [
  () => ({
    sentence: 'Four parts, each with its shape and its route.',
    figure: familiesFigure('Four parts'),
  }),
  () => ({
    sentence: `By shape, round goes with round and flat with flat. Each cell needs every machine: ${MACHINES_NEEDED.byShape} in all.`,
    figure: familiesFigure('Families by shape', BY_SHAPE),
  }),
  () => ({
    sentence: `By route, parts that look nothing alike go together, and ${MACHINES_NEEDED.byRoute} machines are enough.`,
    figure: familiesFigure('Families by route', BY_ROUTE),
  }),
];
