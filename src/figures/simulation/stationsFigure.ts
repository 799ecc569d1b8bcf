import { range } from '../../core/arrays';
import { SIDES, type Side } from '../../core/flow/floor';
import { formatCount, keptInOrder, plural } from '../../core/format';
import type { Comparison } from '../../core/simulation/compare';
import {
  formatStationLoad,
  formatTime,
  formatUtilisation,
  nameOfStation,
  SIDE_NAMES,
  utilisationsOf,
} from '../../core/simulation/describe';
import { isOverloaded } from '../../core/simulation/loads';
import type { Experiment } from '../../core/simulation/network';
import type { Outcome } from '../../core/simulation/simulate';
import { smallestTextIn, type Figure, type Frame } from '../kit/figure';
import { LEADING, onLines } from '../kit/names';
import { guideStroke } from '../kit/paint';
import type { Shape } from '../kit/shapes';
import { sideBySide } from '../kit/sideBySide';
import { widest, wrap } from '../kit/text';
import { swatchOf } from '../kit/theme';

/** In text sizes. */
const ROW = { least: 1.3, most: 2 };

/** The busiest first. Machines with no hours have no utilisation. */
function rowsOf(experiment: Experiment, side: Side, outcome: Outcome) {
  const { plant, floors } = experiment;
  const { measures, loads } = outcome;
  const shares = utilisationsOf(outcome);
  return range(shares.length)
    .filter((station) => plant.machines[floors[side].stations[station]!.machine]!.hours !== undefined)
    .sort((a, b) => shares[b]! - shares[a]!)
    .map((station) => {
      const { machine, copies, room } = floors[side].stations[station]!;
      const own = measures?.stations[station];
      const isOver = isOverloaded({ load: loads[station]! });
      return {
        name: nameOfStation(experiment, side, station),
        id: plant.machines[machine]!.id,
        colour: isOver ? ('bad' as const) : (floors[side].rooms[room]!.cell?.colour ?? ('neutral' as const)),
        copies,
        share: shares[station]!,
        busy: own
          ? formatUtilisation(own.utilisation)
          : `${formatStationLoad(loads[station]!)}${isOver ? ', overloaded' : ''}`,
        waiting: own ? formatTime(own.waiting, measures.leadTime.mean) : '',
      };
    });
}

type Row = ReturnType<typeof rowsOf>[number];

/** `most` is the number of rows of the longer side, so that both have one scale. */
function draw(rows: readonly Row[], most: number, frame: Frame) {
  const { theme, fontSize } = frame;
  const size = Math.max(
    Math.min(fontSize * 0.9, frame.height / (most + 1) / ROW.least),
    smallestTextIn(frame),
    fontSize * 0.75,
  );
  const gap = size * 0.7;
  const widthOf = (texts: readonly string[]) => widest(texts, size, true) + gap;
  const waits = rows.some(({ waiting }) => waiting)
    ? widthOf(['Waiting', ...rows.map(({ waiting }) => waiting)])
    : 0;
  const busy = widthOf(rows.map(({ busy }) => busy));
  const names = Math.min(widthOf(rows.map(({ name }) => name)), (frame.width - waits - busy) * 0.72);
  const lines = rows.map(({ name }) => wrap(name, names - gap, size, true));
  const wrapping = (Math.max(1, ...lines.map(({ length }) => length)) - 1) * LEADING;
  const height = Math.max(
    size * (ROW.least + wrapping),
    Math.min(size * ROW.most, frame.height / (most + 1)),
  );
  const fitting = Math.floor(frame.height / height + 1e-6) - 1;
  const shown = rows.length > fitting ? rows.slice(0, Math.max(1, fitting - 1)) : rows;
  const [left, right] = [frame.x + names, frame.x + frame.width];
  const length = Math.max(1, frame.width - names - busy - waits);
  const text = (
    key: string,
    text: string,
    x: number,
    row: number,
    look: object = {},
  ): Shape<never> & { type: 'text' } => ({
    type: 'text',
    key,
    text,
    x,
    y: frame.y + (row + 0.5) * height,
    size,
    anchor: 'end',
    fill: theme.ink,
    ...look,
  });
  const muted = { fill: theme.muted };
  const bars = shown.flatMap((row, index): Shape<never>[] => {
    const { name, share, colour } = row;
    const box = { x: left, y: frame.y + (index + 1.2) * height, width: length, height: height * 0.6 };
    const tip = `${keptInOrder(name)}, ${plural(row.copies, 'machine')}: busy ${row.busy}${row.waiting && `\nWaiting here adds ${row.waiting} to the mean lead time`}`;
    const look = { bold: index === 0, ...(colour === 'bad' && { fill: theme.bad.ink }) };
    const meaning = { tip, target: { machines: [row.id] } };
    return [
      { type: 'rect', key: `${name} hours`, ...box, fill: theme.surface, ...meaning },
      {
        type: 'rect',
        key: `${name} bar`,
        ...box,
        width: length * Math.min(1, share),
        fill: swatchOf(theme, colour).fill,
        tip,
      },
      ...onLines(text(name, name, left - gap, index + 1, look), lines[index]!),
      text(`${name} busy`, row.busy, right - waits, index + 1, look),
      ...(row.waiting ? [text(`${name} waiting`, row.waiting, right, index + 1)] : []),
    ];
  });
  const more = rows.length - shown.length;
  const full = {
    x1: left + length,
    x2: left + length,
    y1: frame.y + height,
    y2: frame.y + (shown.length + 1) * height,
  };
  return {
    shapes: [
      text('busy', waits ? 'Busy' : 'Load', right - waits, 0, muted),
      ...(waits ? [text('waiting', 'Waiting', right, 0, muted)] : []),
      ...bars,
      { type: 'line', key: 'full', ...full, ...guideStroke(frame) } as const,
      ...(more > 0
        ? [text('more', `and ${formatCount(more)} less busy`, right, shown.length + 1, muted)]
        : []),
    ],
    leftOut: more > 0 ? 'the least busy stations' : undefined,
  };
}

/** The utilisation of each station on both floors, and the waiting that it adds. The bottleneck is at the top. */
export function stationsFigure(experiment: Experiment, comparison: Comparison): Figure<never> {
  const sides = SIDES.map((side) => ({ side, rows: rowsOf(experiment, side, comparison[side]) }));
  const most = Math.max(...sides.map(({ rows }) => rows.length));
  const panes = sides.map(({ side, rows }): Figure<never> => ({
    kind: 'stations',
    title: SIDE_NAMES[side],
    draw: (frame) => draw(rows, most, frame),
    table: () => ({
      columns: ['Station', 'Machines', 'Utilisation', 'Waiting'],
      rows: rows.map(({ name, copies, busy, waiting }) => [name, formatCount(copies), busy, waiting]),
    }),
  }));
  return sideBySide('stations', 'How busy each station is', panes);
}
