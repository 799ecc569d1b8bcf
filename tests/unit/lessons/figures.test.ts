import { describe, expect, test } from 'vitest';
import { compose } from '../../../src/figures/kit/compose';
import { textWidth } from '../../../src/figures/kit/text';
import { FAMILY_STEPS } from '../../../src/figures/lessons/families';
import { FLOOR_STEPS } from '../../../src/figures/lessons/floors';
import { littleStep } from '../../../src/figures/lessons/little';
import { MEASURE_STEPS, SAMPLE_LINE } from '../../../src/figures/lessons/measures';
import { VOLUME_STEPS } from '../../../src/figures/lessons/volume';
import { frameOf } from '../../support/frames';

const MAX_COUNT = { throughput: 6, hours: 8 };
const FRAMES = [frameOf(370, 348, 12.5), frameOf(1020, 550, 14), frameOf(920, 560, 19.6)];

const STEPS = [
  ...[VOLUME_STEPS, FLOOR_STEPS, MEASURE_STEPS, FAMILY_STEPS].flat().map((step) => step()),
  littleStep({ throughput: 1, hours: 1 }, MAX_COUNT),
  littleStep(MAX_COUNT, MAX_COUNT),
];

const dotsIn = ({ figure }, pattern) =>
  figure.draw(FRAMES[1]).shapes.filter(({ type, key }) => type === 'circle' && pattern.test(key));

describe.each(FRAMES)('in a frame $width wide', (frame) => {
  test.each(STEPS)('$figure.kind keeps its text whole and inside: $sentence', ({ figure }) => {
    const { shapes } = compose(figure, frame);
    expect(new Set(shapes.map(({ key }) => key)).size).toBe(shapes.length);
    for (const { text, x, size, bold, anchor = 'start' } of shapes.filter(
      ({ type, angle }) => type === 'text' && !angle,
    )) {
      const width = textWidth(text, size, bold);
      const left = x - width * { start: 0, middle: 0.5, end: 1 }[anchor];
      expect(text).not.toContain('…');
      expect(left, text).toBeGreaterThanOrEqual(-1);
      expect(left + width, text).toBeLessThanOrEqual(frame.width + 1);
    }
    const { columns, rows } = figure.table();
    expect(new Set(rows.map((row) => row.length))).toEqual(new Set([columns.length]));
  });
});

test('the small plant holds as many parts as Little’s law says', () => {
  expect(dotsIn(MEASURE_STEPS[0](), /waiting|working/)).toHaveLength(
    SAMPLE_LINE.throughput * SAMPLE_LINE.hours,
  );
});

test('Little’s law has a dot for each part in the plant', () => {
  const step = littleStep({ throughput: 5, hours: 3 }, MAX_COUNT);
  expect(dotsIn(step, /^part/)).toHaveLength(15);
  expect(step.sentence).toBe('With 5 parts an hour, each staying 3 hours, the plant holds 15 parts.');
});
