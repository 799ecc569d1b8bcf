import { textsOf } from '../../src/figures/export/legibility';
import { POINTS_PER_MM, PRESETS } from '../../src/figures/export/presets';
import { sheetOf } from '../../src/figures/export/sheet';
import { compose } from '../../src/figures/kit/compose';
import { inset } from '../../src/figures/kit/shapes';
import { THEMES } from '../../src/figures/kit/theme';
import { frameOf } from './frames';

function onStage(width, height, fontSize, theme) {
  const stage = frameOf(width, height, fontSize, THEMES[theme]);
  const frame = { ...stage, ...inset(stage, fontSize * 0.4, fontSize * 0.8) };
  return (figure) => ({ shapes: compose(figure, frame).shapes, crop: stage });
}

const inFile = (preset, look) => (figure) => {
  const size = PRESETS[preset];
  const { shapes, crop } = sheetOf(figure, { size, look, title: true, legend: true });
  // A file is cropped to what it shows, so what sticks out makes it larger than its size.
  const [width, height] = [size.width, size.tallest ?? size.height].map((mm) => (mm + 0.5) * POINTS_PER_MM);
  return {
    shapes,
    crop: { ...crop, width: Math.min(crop.width, width), height: Math.min(crop.height, height) },
  };
};

/** Where figures are shown: each draws one, and gives its shapes with the box that they must keep to. */
export const SETTINGS = {
  phone: onStage(374, 420, 12.5, 'dark'),
  'phone on its side': onStage(760, 300, 14, 'light'),
  'half a laptop': onStage(620, 480, 14, 'light'),
  laptop: onStage(1000, 520, 14, 'light'),
  presenting: onStage(1340, 580, 19.6, 'dark'),
  slide: inFile('slide', 'dark'),
  column: inFile('column', 'greyscale'),
  page: inFile('page', 'light'),
};

/** Capitals and digits fill this much of a line. */
const INK_HEIGHT = 0.74;
/** In text sizes: a letter's own margin. */
const BEARING = 0.04;

function inkOf({ x, y, size, anchor, angle = 0 }, width) {
  const start = -width * ({ middle: 0.5, end: 1 }[anchor] ?? 0);
  const [cos, sin] = [Math.cos, Math.sin].map((part) => part((angle * Math.PI) / 180));
  const corners = [start + size * BEARING, start + width - size * BEARING].flatMap((along) =>
    [-0.5, 0.5].map((side) => {
      const across = side * size * INK_HEIGHT;
      return [x + along * cos - across * sin, y + along * sin + across * cos];
    }),
  );
  const span = ([dx, dy]) => {
    const places = corners.map(([x, y]) => x * dx + y * dy);
    return [Math.min(...places), Math.max(...places)];
  };
  return {
    span,
    xs: span([1, 0]),
    ys: span([0, 1]),
    sides: [
      [cos, sin],
      [-sin, cos],
    ],
  };
}

const meet = (a, b) => a[0] < b[1] && b[0] < a[1];

/** Two rectangles, at any angles, overlap unless the direction of one of their sides parts them. */
const collide = (a, b) =>
  meet(a.xs, b.xs) &&
  meet(a.ys, b.ys) &&
  [...a.sides, ...b.sides].every((side) => meet(a.span(side), b.span(side)));

/** The texts that overlap, that the edge cuts off or that an ellipsis shortens. `widthOf` measures one. */
export function overprintingIn({ shapes, crop }, widthOf) {
  const texts = textsOf(shapes).map((shape) => ({ text: shape.text, ...inkOf(shape, widthOf(shape)) }));
  const within = ([from, to], start, length) => from >= start && to <= start + length;
  return texts.flatMap((one, index) => [
    ...(/\S…|…\S/.test(one.text) ? [`“${one.text}” is shortened`] : []),
    ...(within(one.xs, crop.x, crop.width) && within(one.ys, crop.y, crop.height)
      ? []
      : [`“${one.text}” is cut off`]),
    ...texts
      .filter((other, place) => place > index && collide(one, other))
      .map((other) => `“${one.text}” overlaps “${other.text}”`),
  ]);
}
