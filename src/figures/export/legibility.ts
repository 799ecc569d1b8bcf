import { min } from 'd3';
import { formatNumber, plural } from '../../core/format';
import { textBox } from '../kit/bounds';
import type { Drawing } from '../kit/figure';
import { inset, overlaps, type Box, type Shape } from '../kit/shapes';

/** What would make a figure hard to read at its printed size. */
export interface Flaws {
  /** The size of the smallest text, in points, where that is too small. */
  readonly tinyText?: number;
  /** How many texts run into another. */
  readonly overlapping: number;
  readonly leftOut?: string;
}

/** Capitals and digits fill this much of a line. */
const INK_HEIGHT = 0.74;

export const textsOf = (shapes: readonly Shape[]) =>
  shapes.flatMap((shape) => (shape.type === 'text' && shape.text && shape.opacity !== 0 ? [shape] : []));

function countOverlapping(texts: ReturnType<typeof textsOf>): number {
  // The box of slanted text is mostly empty, so it tells nothing.
  const boxes = texts
    .filter(({ angle = 0 }) => angle % 90 === 0)
    .map((text) => inset(textBox(text, INK_HEIGHT), text.size * 0.03));
  // From the top down, so that a matrix of digits is not compared pair by pair.
  boxes.sort((a, b) => a.y - b.y);
  const overlapping = new Set<Box>();
  boxes.forEach((box, index) => {
    for (let next = index + 1; next < boxes.length && boxes[next]!.y < box.y + box.height; next++)
      if (overlaps(box, boxes[next]!)) overlapping.add(box).add(boxes[next]!);
  });
  return overlapping.size;
}

export function flawsOf({ shapes, leftOut }: Drawing, legibleSize: number): Flaws {
  const texts = textsOf(shapes);
  const smallest = min(texts, ({ size }) => size) ?? legibleSize;
  return {
    tinyText: smallest < legibleSize - 0.05 ? smallest : undefined,
    overlapping: countOverlapping(texts),
    leftOut,
  };
}

/** One sentence a flaw. */
export function warningsOn({ tinyText, overlapping, leftOut }: Flaws, legibleSize: number): string[] {
  return [
    tinyText &&
      `The smallest text is ${formatNumber(Math.floor(tinyText * 10) / 10)} pt, and below ${legibleSize} pt it will be hard to read.`,
    leftOut && `There is no room for ${leftOut}.`,
    overlapping && `${plural(overlapping, 'label')} overlap.`,
  ].filter((warning) => typeof warning === 'string');
}
