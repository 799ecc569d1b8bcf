import { formatCount } from '../../core/format';
import { drawAxes } from '../charts/axes';
import type { Figure, Frame, Steps } from '../kit/figure';
import { hairline, shadedArea } from '../kit/paint';
import { caption } from './drawing';

/** Rough volumes, in units of one product a year. */
export const TYPICAL_VOLUME = { jobShop: 100, cells: 1000, flowLine: 10_000 } as const;

const [few, some, many] = Object.values(TYPICAL_VOLUME).map(formatCount);

/** Variety runs from 0 to 1. */
const ZONES = [
  {
    name: 'Job shop',
    example: 'tools and spares',
    volume: [12, 300],
    variety: [0.66, 0.98],
    suits: `around ${few} units a year, of many different products`,
  },
  {
    name: 'Flow line',
    example: 'cars and bottles',
    volume: [TYPICAL_VOLUME.flowLine, 300_000],
    variety: [0.02, 0.32],
    suits: `over ${many} units a year, of very few products`,
  },
  {
    name: 'Cells',
    example: 'gears and valves',
    volume: [300, TYPICAL_VOLUME.flowLine],
    variety: [0.32, 0.66],
    suits: `around ${some} units a year, of products that fall into families`,
  },
  {
    name: 'Fixed position',
    example: 'ships',
    volume: [1, 12],
    variety: [0.5, 0.98],
    suits: 'a handful of products that are too large to move',
  },
] as const;

function drawZones(frame: Frame, lit?: number) {
  const { theme, fontSize } = frame;
  const { x, y, shapes } = drawAxes(
    frame,
    {
      title: 'Volume: units of each product a year',
      domain: [1, 300_000],
      log: true,
      ticks: [1, ...Object.values(TYPICAL_VOLUME)],
    },
    {
      title: 'Variety of products',
      domain: [0, 1],
      ticks: [0.17, 0.82],
      format: (value) => (value < 0.5 ? 'Low' : 'High'),
    },
  );
  const zones = ZONES.flatMap(
    ({ name, example, suits, volume: [low, high], variety: [least, most] }, index) => {
      const box = { x: x(low) + 2, y: y(most), width: x(high) - x(low) - 4, height: y(least) - y(most) };
      const isLit = index === lit;
      const size = Math.min(fontSize * 1.35, frame.width / 28, box.width / 4.4);
      const at = (down: number) => ({ x: box.x + box.width / 2, y: box.y + box.height / 2 + down * size });
      return [
        ...shadedArea<never>(frame, name, box, isLit ? 'accent' : 'neutral', {
          radius: fontSize * 0.6,
          tip: `${name}: ${suits}`,
          ...(isLit ? { strokeWidth: hairline(frame) * 3 } : { stroke: theme.edge }),
        }),
        ...caption(frame, `${name} name`, name, at(-0.9), box.width, {
          size,
          bold: true,
          fill: isLit ? theme.accent.ink : theme.ink,
        }),
        ...caption(frame, `${name} example`, example, at(1.3), box.width - 6, {
          size: Math.min(size, fontSize),
          fill: theme.muted,
        }),
      ];
    },
  );
  return { shapes: [...shapes.filter(({ key }) => !key.startsWith('y grid')), ...zones] };
}

const volumeFigure = (lit?: number): Figure<never> => ({
  kind: 'volume-variety',
  title: 'Which kind of plant suits which work',
  draw: (frame) => drawZones(frame, lit),
  table: () => ({
    columns: ['Kind of plant', 'Suits', 'For example'],
    rows: ZONES.map(({ name, suits, example }) => [name, suits, example]),
  }),
});

export const VOLUME_STEPS: Steps<never> = [
  () => ({
    sentence: 'The more a plant makes of each product, the fewer products it tends to make.',
    figure: volumeFigure(),
  }),
  ...ZONES.map(({ name, suits }, index) => () => ({
    sentence: `${name}: for ${suits}.`,
    figure: volumeFigure(index),
  })),
];
