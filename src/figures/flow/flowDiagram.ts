import { sum } from '../../core/arrays';
import type { FromToChart } from '../../core/flow/fromTo';
import { MOVE_KINDS, MOVE_NAMES, shareOf, type Line } from '../../core/flow/line';
import { formatAmount } from '../../core/flow/lineSteps';
import { capitalise, formatPercent, joinNames, listOf } from '../../core/format';
import { isZoomed } from '../kit/camera';
import { isPrinted, type Drawing, type Figure, type Frame } from '../kit/figure';
import { hairline } from '../kit/paint';
import { contains, inset, type Box, type Shape } from '../kit/shapes';
import { textWidth } from '../kit/text';
import { swatchOf } from '../kit/theme';
import { drawArrows, MOVE_COLOURS } from './drawArrows';
import { machineRow } from './machineRow';

/** Of a row, what its boxes take. The rest is for the arrows between them. */
const BOX_SHARE = 0.66;
/** In font sizes. */
const MAX_PANE_HEIGHT = 20;
const GAP = 1.3;

export interface NamedLine extends Line {
  readonly name: string;
}

/** A machine in one of the lines. Under the pointer, `pitch` is how far apart they are drawn. */
export interface LineHit {
  readonly line: number;
  readonly machine: number;
  readonly pitch?: number;
}

/** The line's name and its three percentages: on one line, or on two where the pane is narrow. */
function drawHeading(key: string, line: NamedLine, pane: Box, { fontSize, theme }: Frame) {
  const texts = MOVE_KINDS.map((kind) => `${formatPercent(shareOf(line, kind))} ${MOVE_NAMES[kind]}`);
  const lengths = texts.map((text) => textWidth(text, 1) + GAP);
  const size = Math.min(fontSize, pane.width / (sum(lengths) - GAP));
  const nameWidth = textWidth(line.name, fontSize, true) + fontSize * 1.5;
  const isOneLine = nameWidth + sum(lengths) * size <= pane.width;
  const [top, lines] = [pane.y + fontSize * 1.1, isOneLine ? 1 : 2];
  const left = isOneLine ? pane.x + pane.width - (sum(lengths) - GAP) * size : pane.x;
  const shapes: Shape<never>[] = [
    { type: 'text', key, text: line.name, x: pane.x, y: top, size: fontSize, bold: true, fill: theme.ink },
    ...MOVE_KINDS.map((kind, index): Shape<never> => ({
      type: 'text',
      key: `${key} ${kind}`,
      text: texts[index]!,
      x: left + sum(lengths.slice(0, index)) * size,
      y: top + (lines - 1) * fontSize * 1.35,
      size,
      fill: swatchOf(theme, MOVE_COLOURS[kind]).ink,
      tip: `${formatAmount(line[kind])} of ${formatAmount(sum(MOVE_KINDS.map((each) => line[each])))}`,
    })),
  ];
  return { shapes, height: fontSize * (0.5 + lines * 1.35) };
}

function draw(chart: FromToChart, lines: readonly NamedLine[], frame: Frame): Drawing<LineHit> {
  const row = machineRow(chart, frame, BOX_SHARE);
  const room = frame.height - (row.keyList?.height ?? 0);
  const height = Math.min(room / lines.length, frame.fontSize * MAX_PANE_HEIGHT);
  const top = frame.y + (room - height * lines.length) / 2;
  const clipped = isZoomed(frame.camera);
  const panes = lines.map((line, index) => {
    const key = `line ${index}`;
    const pane = { x: frame.x, y: top + index * height, width: frame.width, height };
    const heading = drawHeading(key, line, pane, frame);
    // The row holds still while it is dragged, so the room for arcs does not depend on the order.
    const above = (height - heading.height) * 0.56;
    const band = { middle: pane.y + heading.height + above, above, below: height - heading.height - above };
    const arrows = drawArrows(key, chart, line.order, row, band, frame);
    const boxOf = (machine: number) => row.boxAt(line.order.indexOf(machine), band.middle);
    const boxes = line.order.flatMap((machine) =>
      row.draw(`machine ${index}/${machine}`, machine, boxOf(machine), {
        value: { line: index, machine, pitch: row.pitch },
      }),
    );
    const rule = { type: 'line', key, x1: pane.x, x2: pane.x + pane.width, y1: pane.y, y2: pane.y } as const;
    const shapes = [
      ...(index > 0 ? [{ ...rule, stroke: frame.theme.line, strokeWidth: hairline(frame) }] : []),
      ...[...arrows.shapes, ...boxes].map((shape) => ({ ...shape, clipped })),
      ...heading.shapes,
    ];
    return { pane, arrows, boxOf, shapes };
  });
  const lacking = [
    !row.hasLabels && 'the machines’ labels',
    panes.some(({ arrows }) => !arrows.isWhole) && 'every amount',
  ];
  const scale = (chart.machines.length * frame.fontSize * 10) / frame.width;
  return {
    shapes: [
      ...panes.flatMap(({ shapes }) => shapes),
      ...(row.keyList?.draw(top + height * lines.length) ?? []),
    ],
    leftOut: listOf(lacking.filter((what) => what !== false)) || undefined,
    zoom:
      clipped || (scale > 2.5 && !isPrinted(frame))
        ? { area: inset(frame, 0), maxScale: { x: scale, y: 1 } }
        : undefined,
    locate: ({ line, machine }) => panes[line]?.boxOf(machine),
    probe: (point) => panes.find(({ pane }) => contains(pane, point))?.arrows.probe(point),
  };
}

/** Lines of one chart, one above the other, with arrows as wide as their amounts. */
export function flowDiagram(chart: FromToChart, lines: readonly NamedLine[], title: string): Figure<LineHit> {
  return {
    kind: 'line order',
    title,
    draw: (frame) => draw(chart, lines, frame),
    table: () => ({
      columns: ['Line', 'Order', ...MOVE_KINDS.flatMap((kind) => [capitalise(MOVE_NAMES[kind]), '%'])],
      rows: lines.map((line) => [
        line.name,
        joinNames(line.order.map((machine) => chart.machines[machine]!)),
        ...MOVE_KINDS.flatMap((kind) => [formatAmount(line[kind]), formatPercent(shareOf(line, kind))]),
      ]),
    }),
  };
}
