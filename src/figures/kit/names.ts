// Whole names in small boxes, or else short keys with a list of what they stand for.
import { range, sum } from '../../core/arrays';
import { smallestTextIn, type Frame } from './figure';
import type { Point, Shape, TextLook } from './shapes';
import { textWidth, widest, wrap } from './text';

export const LEADING = 1.12;
const KEY_LEADING = 1.3;
/** On a screen, small text comes out a little wider than it measures. */
const HINTING = 1.08;

interface Size {
  readonly width: number;
  readonly height: number;
}

/** The lines of a name that fits a box with no word cut; otherwise undefined. */
export function linesIn(
  name: string,
  { width, height }: Size,
  size: number,
  bold = false,
): string[] | undefined {
  if (widest(name.split(' '), size, bold) > width) return undefined;
  const lines = wrap(name, width, size, bold);
  return lines.length * size * LEADING <= height ? lines : undefined;
}

/** The sizes of text to try, from the largest down. */
export const sizesBetween = (largest: number, smallest: number): number[] => [
  ...range(12)
    .map((step) => largest * 0.93 ** step)
    .filter((size) => size > smallest),
  smallest,
];

/** The largest size of text, between the two given, at which all these names fit a box. */
export const sizeToFit = (
  names: readonly string[],
  box: Size,
  largest: number,
  smallest: number,
): number | undefined =>
  sizesBetween(largest, smallest).find((size) => names.every((name) => linesIn(name, box, size, true)));

/** A text on these lines, which lie evenly about its place. The first keeps its key, and so still glides. */
export const onLines = (shape: Shape<never> & { type: 'text' }, lines: readonly string[]): (typeof shape)[] =>
  lines.map((text, line) => {
    const offset = (line - (lines.length - 1) / 2) * shape.size * LEADING;
    const place = shape.angle === -90 ? { x: shape.x + offset } : { y: shape.y + offset };
    return { ...shape, ...place, text, key: line === 0 ? shape.key : `${shape.key} line ${line}` };
  });

/** Lines of text around a point. */
export const centredLines = (
  key: string,
  lines: readonly string[],
  { x, y }: Point,
  look: TextLook & { fill: string; opacity?: number },
): Shape<never>[] =>
  lines.map((text, line) => ({
    type: 'text',
    key: `${key} ${line}`,
    text,
    x,
    y: y + (line - (lines.length - 1) / 2) * look.size * LEADING,
    anchor: 'middle',
    ...look,
  }));

/** Numbers from 1, or undefined where the names are as short as numbers would be. */
export const keysFor = (names: readonly string[]): string[] | undefined =>
  widest(names, 1) > textWidth('0000', 1) ? names.map((_, index) => String(index + 1)) : undefined;

export interface KeyList {
  readonly height: number;
  draw(top: number): Shape<never>[];
}

export const isInKeyList = ({ key }: Shape): boolean => /(^|\d )key \d+ \d+$/.test(key);

/** The names after their keys, in as many columns as fit across the frame. Undefined if it needs more than `mostHeight`. */
export function keyList(
  frame: Frame,
  names: readonly string[],
  mostHeight: number,
  keys: readonly string[] = names.map((_, index) => String(index + 1)),
): KeyList | undefined {
  const smallest = smallestTextIn(frame);
  // Thousands of names are turned down at once, by the area of their text alone.
  const length = sum(names.map((name) => textWidth(name, smallest) + smallest * 2));
  if (length * smallest * KEY_LEADING > frame.width * mostHeight) return undefined;
  for (const size of [Math.max(smallest, frame.fontSize * 0.76), smallest]) {
    const lead =
      widest(
        keys.map((key) => key.replace(/\d/g, '0')),
        size,
        true,
      ) +
      size * 0.45;
    const entries = names.map((name) => wrap(name, (frame.width - lead) / HINTING, size));
    const widths = entries.map((lines) => widest(lines, size) * HINTING + lead + size);
    for (let rows = 1; rows <= names.length; rows++) {
      const columns = range(Math.ceil(names.length / rows)).map((column) =>
        range(names.length).slice(column * rows, (column + 1) * rows),
      );
      const columnWidths = columns.map((column) => Math.max(...column.map((index) => widths[index]!)));
      const lineCount = Math.max(
        ...columns.map((column) => sum(column.map((index) => entries[index]!.length))),
      );
      const height = (lineCount * KEY_LEADING + 0.8) * size;
      if (rows * KEY_LEADING * size > mostHeight) break;
      if (sum(columnWidths) - size > frame.width + 0.01 || height > mostHeight) continue;
      const left = frame.x + (frame.width - sum(columnWidths) + size) / 2;
      const draw = (top: number) =>
        columns.flatMap((column, place) => {
          const x = left + sum(columnWidths.slice(0, place)) + lead;
          let line = 0;
          const y = () => top + (0.8 + (line + 0.5) * KEY_LEADING) * size;
          const look = { type: 'text', size, fill: frame.theme.ink } as const;
          return column.flatMap((index): Shape<never>[] => [
            {
              ...look,
              key: `machine #${index}`,
              text: keys[index]!,
              x: x - size * 0.45,
              y: y(),
              anchor: 'end',
              bold: true,
            },
            ...entries[index]!.map((text, own) => {
              const shape = { ...look, key: `key ${index} ${own}`, text, x, y: y(), fill: frame.theme.muted };
              line++;
              return shape;
            }),
          ]);
        });
      return { height, draw };
    }
  }
  return undefined;
}
