import type { Frame } from '../kit/figure';
import { overlaps, type Box, type Shape } from '../kit/shapes';
import { textWidth, widest } from '../kit/text';
import { swatchOf } from '../kit/theme';
import { nameAndNote } from './fit';
import type { Grid } from './grid';
import type { MatrixBox, MatrixScene } from './scene';

/** Right of its block where that is free, else left of it. */
function placeInside(
  own: Box,
  { width, height }: Pick<Box, 'width' | 'height'>,
  blocks: readonly Box[],
  area: Box,
): Box {
  const y = Math.min(Math.max(area.y, own.y + (own.height - height) / 2), area.y + area.height - height);
  const level = blocks.filter((block) => block === own || overlaps(block, { ...area, y, height }));
  const right = Math.max(...level.map((block) => block.x + block.width)) + height * 0.4;
  const left = Math.min(...level.map(({ x }) => x)) - height * 0.4 - width;
  return { x: right + width < area.x + area.width ? right : Math.max(area.x, left), y, width, height };
}

/** The names of the cells. Those that would collide are left to the pointer. */
export function drawBoxNames(scene: MatrixScene, grid: Grid, { theme }: Frame) {
  const { area, rows, gap, hasNamesInside } = grid;
  const named = (scene.boxes ?? []).filter(
    (box) => box.name && (!hasNamesInside || overlaps(grid.boxOf(box.area), area)),
  );
  const blocks = named.map((box) => grid.boxOf(box.area));
  const size = hasNamesInside ? Math.min(rows.textSize, grid.columns.textSize) : rows.noteSize;
  const height = size * 1.05;
  const gutter = Math.min(rows.noteRoom, widest(named.map(nameAndNote), size, true));

  const placeOf = (box: MatrixBox, block: Box): Box | undefined => {
    if (hasNamesInside)
      return placeInside(block, { width: textWidth(nameAndNote(box), size, true), height }, blocks, area);
    const [top, bottom] = [Math.max(area.y, block.y), Math.min(area.y + area.height, block.y + block.height)];
    // A part with no operation makes a cell with no rows, which still has a name and a cost.
    if (bottom < top || (bottom === top && block.height > 0)) return undefined;
    return { x: area.x + area.width + gap * 1.5, y: (top + bottom - height) / 2, width: gutter, height };
  };

  const taken: Box[] = [];
  const shapes = named.flatMap((box, index) => {
    const place = placeOf(box, blocks[index]!);
    if (!place || taken.some((other) => overlaps(other, place))) return [];
    taken.push(place);
    const { key, name = '', note, colour, tip, target } = box;
    const { x, width } = place;
    const shared = { type: 'text', y: place.y + height / 2, size, tip, target } as const;
    const fill = swatchOf(theme, colour).ink;
    const isBeside = textWidth(`${name} ${note}`, size, true) <= width;
    const block = blocks[index]!;
    const room = Math.min(block.y + block.height, area.y + area.height) - Math.max(block.y, area.y);
    const shift = note && !isBeside && room >= height * 3 ? height * 0.6 : 0;
    const texts: Shape<never>[] = [
      { ...shared, key: `${key} name`, x, y: shared.y - shift, text: name, bold: true, fill },
    ];
    if (note && (isBeside || shift))
      texts.push({
        ...shared,
        ...(isBeside ? { x: x + width, anchor: 'end' } : { x, y: shared.y + shift }),
        key: `${key} note`,
        text: note,
        fill: theme.muted,
      });
    if (hasNamesInside) texts.unshift({ type: 'rect', key: `${key} backing`, ...place, fill: theme.paper });
    return texts;
  });
  return { shapes, areAllNamed: taken.length === named.length };
}
