import { isZoomed } from '../kit/camera';
import { isPrinted, type Frame } from '../kit/figure';
import { hairline, shadedArea } from '../kit/paint';
import { round, type Shape } from '../kit/shapes';
import { swatchOf } from '../kit/theme';
import { drawEntries } from './entries';
import type { Grid } from './grid';
import { machineAndPart, type MatrixScene } from './scene';

/** More operations than this in view go on the canvas. */
const MAX_ANIMATED = 2500;
/** The same for a zoomed view of a matrix with more than that, where every mark is redrawn as it pans. */
const MAX_PANNING = 400;
/** In font sizes: a finer grid would be a grey smear. */
const MIN_GRID_STEP = 0.35;
/** In font sizes: a smaller box would only hide its operations, and a huge plant has thousands. */
const MIN_BOX_SIZE = 0.22;

export function drawGridLines({ area, rows, columns }: Grid, frame: Frame): Shape<never>[] {
  const isFine = isPrinted(frame) && Math.min(rows.step, columns.step) < frame.fontSize;
  const look = { stroke: frame.theme.line, strokeWidth: hairline(frame) * (isFine ? 0.5 : 1) };
  const outline: Shape<never> = { type: 'rect', key: 'outline', ...area, ...look };
  if (Math.min(rows.step, columns.step) < frame.fontSize * MIN_GRID_STEP) return [outline];
  const [left, top, right, bottom] = [area.x, area.y, area.x + area.width, area.y + area.height];
  const lines: Shape<never>[] = [outline];
  for (let row = rows.first + 1; row < rows.end; row++) {
    const y = round(rows.at(row));
    lines.push({ type: 'line', key: `rule ${row}`, x1: left, x2: right, y1: y, y2: y, ...look });
  }
  for (let column = columns.first + 1; column < columns.end; column++) {
    const x = round(columns.at(column));
    lines.push({ type: 'line', key: `upright ${column}`, x1: x, x2: x, y1: top, y2: bottom, ...look });
  }
  return lines;
}

export function drawBoxes(scene: MatrixScene, grid: Grid, frame: Frame): Shape<never>[] {
  const isCrowded = Math.min(grid.rows.step, grid.columns.step) <= frame.fontSize;
  const strokeWidth = hairline(frame) * (isCrowded ? 1.2 : 2);
  return (scene.boxes ?? []).flatMap(({ key, area, colour, isTentative }) => {
    if (area.column >= grid.columns.end || area.column + area.columns <= grid.columns.first) return [];
    const dash = isTentative ? `${round(strokeWidth * 2.5)} ${round(strokeWidth * 2)}` : undefined;
    const box = grid.boxOf(area);
    if (Math.max(box.width, box.height) < frame.fontSize * MIN_BOX_SIZE) return [];
    // Hatching behind small marks would drown them, so a plain grey takes its place.
    const shade = frame.theme.isGreyscale && isCrowded ? 'accent' : colour;
    return shadedArea<never>(frame, key, box, shade, { strokeWidth, dash, clipped: isZoomed(frame.camera) });
  });
}

export function drawBands(
  scene: MatrixScene,
  { area, rows, columns }: Grid,
  { theme }: Frame,
): Shape<never>[] {
  const look = { type: 'rect', ...area, fill: theme.accent.fill, opacity: 0.12, clipped: true } as const;
  return [
    ...scene.rows.flatMap(({ id, copy = 0, isLit }, row) =>
      isLit ? [{ ...look, key: `row band ${id}/${copy}`, y: rows.at(row), height: rows.step }] : [],
    ),
    ...scene.columns.flatMap(({ id, copy, isLit }, column) =>
      isLit
        ? [
            {
              ...look,
              key: `column band ${id}${copy ? `/${copy}` : ''}`,
              x: columns.at(column),
              width: columns.step,
            },
          ]
        : [],
    ),
  ];
}

/** An operation's key names its machine, not the copy, so it travels with its part when a row divides. */
export function drawOperations(scene: MatrixScene, grid: Grid, frame: Frame): Shape<never>[] {
  const { rows, columns } = grid;
  const least = hairline(frame);
  const sizeIn = (step: number) => Math.max(least, step > frame.fontSize * 0.3 ? step * 0.68 : step);
  const [width, height] = [sizeIn(columns.step), sizeIn(rows.step)];
  const visit = (see: (row: number, column: number) => void) => {
    for (let column = columns.first; column < columns.end; column++)
      for (const row of scene.columns[column]!.ones)
        if (row >= rows.first && row < rows.end) see(row, column);
  };
  const swatchAt = (row: number, column: number) =>
    swatchOf(
      frame.theme,
      scene.markLook?.(row, column)?.colour ?? machineAndPart(scene, row, column)[1]!.colour ?? 'neutral',
    );
  const fillOf = (row: number, column: number) => swatchAt(row, column).fill;
  const entries = drawEntries(scene, grid, frame, (row, column) => swatchAt(row, column).ink);
  if (entries) return entries;
  // Without hue or boxes, only the marks themselves can show which family a part is in.
  const showsFamilies = frame.theme.isGreyscale && !scene.boxes?.length && !scene.markLook;
  const familyLook = (row: number, column: number) => {
    const { colour } = machineAndPart(scene, row, column)[1]!;
    if (!showsFamilies || typeof colour !== 'number') return undefined;
    const { mark, paper } = frame.theme;
    const radius = Math.min(width, height) * (colour % 2 === 0 ? 0.14 : 0.5);
    return { radius, fill: [mark, paper, '#a6a6a6'][colour % 3]!, stroke: mark, strokeWidth: least };
  };
  const xOf = (column: number) => columns.at(column + 0.5) - width / 2;
  const yOf = (row: number) => rows.at(row + 0.5) - height / 2;

  let count = 0;
  visit(() => count++);
  const total = scene.columns.reduce((sum, { ones }) => sum + ones.length, 0);
  if (count <= (total > MAX_ANIMATED ? MAX_PANNING : MAX_ANIMATED)) {
    const marks: Shape<never>[] = [];
    // Only a zoomed view cuts lines. Otherwise a clip would cut marks as they glide in from a wider matrix.
    const isCut = (line: number, { first, end }: Grid['rows']) =>
      isZoomed(frame.camera) && (line === first || line === end - 1);
    visit((row, column) =>
      marks.push({
        type: 'rect',
        key: machineAndPart(scene, row, column)
          .map((line) => line!.id)
          .join(':'),
        x: xOf(column),
        y: yOf(row),
        width,
        height,
        fill: fillOf(row, column),
        radius: Math.min(width, height) * (scene.markLook?.(row, column)?.isRound ? 0.5 : 0.14),
        ...familyLook(row, column),
        clipped: isCut(row, rows) || isCut(column, columns),
      }),
    );
    return marks;
  }
  const byFill = new Map<string, { xs: number[]; ys: number[] }>();
  visit((row, column) => {
    const fill = fillOf(row, column);
    const dots = byFill.get(fill) ?? byFill.set(fill, { xs: [], ys: [] }).get(fill)!;
    dots.xs.push(xOf(column));
    dots.ys.push(yOf(row));
  });
  return [...byFill].map(([fill, dots]) => ({
    type: 'dots',
    key: fill,
    ...dots,
    width,
    height,
    fill,
    clipped: true,
  }));
}
