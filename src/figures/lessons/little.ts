import { range } from '../../core/arrays';
import { plural } from '../../core/format';
import { drawAxes } from '../charts/axes';
import type { Frame, Step } from '../kit/figure';
import { shadedArea } from '../kit/paint';
import type { Shape } from '../kit/shapes';
import { caption } from './drawing';

export interface Flow {
  /** Parts an hour. */
  readonly throughput: number;
  /** The lead time. */
  readonly hours: number;
}

function drawFlow(frame: Frame, { throughput, hours }: Flow, max: Flow): Shape<never>[] {
  const { theme, fontSize } = frame;
  const { x, y, shapes } = drawAxes(
    frame,
    { title: 'Lead time: hours in the plant', domain: [0, max.hours], whole: true },
    { title: 'Throughput: parts an hour', domain: [0, max.throughput], whole: true },
    { top: fontSize * 2.2 },
  );
  const box = { x: x(0), y: y(throughput), width: x(hours) - x(0), height: y(0) - y(throughput) };
  const radius = Math.min(x(1) - x(0), y(0) - y(1)) * 0.3;
  const parts = range(hours).flatMap((hour) =>
    range(throughput).map((place): Shape<never> => ({
      type: 'circle',
      key: `part ${hour} ${place}`,
      x: x(hour + 0.5),
      y: y(place + 0.5),
      radius,
      fill: theme.accent.fill,
      tip: `A part in hour ${hour + 1} of its ${hours}`,
    })),
  );
  const label = `Work in progress: ${throughput} × ${hours} = ${throughput * hours}`;
  return [
    ...shapes,
    ...shadedArea<never>(frame, 'inside', box, 'accent'),
    ...parts,
    ...caption(
      frame,
      'product',
      label,
      { x: box.x + fontSize * 0.3, y: box.y - fontSize * 1.1 },
      frame.width,
      {
        anchor: 'start',
        bold: true,
        size: fontSize * 1.25,
        fill: theme.accent.ink,
      },
    ),
  ];
}

/** Work in progress as an area: a column of parts for each hour of the stay. `max` fixes the axes. */
export function littleStep(flow: Flow, max: Flow): Step<never> {
  const { throughput, hours } = flow;
  const inside = plural(throughput * hours, 'part');
  return {
    sentence: `With ${plural(throughput, 'part')} an hour, each staying ${plural(hours, 'hour')}, the plant holds ${inside}.`,
    figure: {
      kind: 'littles-law',
      title: 'Little’s law: each column of parts came in during one hour',
      draw: (frame) => ({ shapes: drawFlow(frame, flow, max) }),
      table: () => ({
        columns: ['Measure', 'Value'],
        rows: [
          ['Throughput', `${plural(throughput, 'part')} an hour`],
          ['Lead time', plural(hours, 'hour')],
          ['Work in progress', inside],
        ],
      }),
    },
  };
}
