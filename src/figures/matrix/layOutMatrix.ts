import { clamp } from '../../core/arrays';
import type { Frame } from '../kit/figure';
import { fit } from './fit';
import type { Band, Grid, LabelLayout } from './grid';
import type { MatrixScene } from './scene';

function bandOf(
  count: number,
  [start, length]: readonly [number, number],
  [from, to]: readonly [number, number],
  labelLayout: LabelLayout,
): Band {
  const step = length / (Math.max(1, count) * (to - from));
  const { textSize, tiers } = labelLayout;
  return {
    ...labelLayout,
    at: (line) => start + (line - from * count) * step,
    lineAt: (position) => (position - start) / step + from * count,
    step,
    first: Math.floor(from * count + 1e-9),
    end: Math.min(count, Math.ceil(to * count - 1e-9)),
    every: step * tiers >= textSize * 0.98 ? 1 : Math.ceil((textSize * 1.5) / step),
  };
}

export function layOutMatrix(scene: MatrixScene, frame: Frame): Grid {
  const { margins, steps, across, down, ...rest } = fit(scene, frame);
  const width = steps[0] * Math.max(1, scene.columns.length);
  const height = steps[1] * Math.max(1, scene.rows.length);
  // The squares themselves are centred where there is room, so that notes can come and go without moving them.
  const x = frame.x + clamp((frame.width - width) / 2, margins.left, frame.width - width - margins.right);
  const y = frame.y + margins.top + Math.max(0, frame.height - margins.top - margins.bottom - height) / 2;
  const rows = bandOf(scene.rows.length, [y, height], frame.camera.y, down);
  const columns = bandOf(scene.columns.length, [x, width], frame.camera.x, across);
  return {
    ...rest,
    area: { x, y, width, height },
    rows,
    columns,
    boxOf: (area) => ({
      x: columns.at(area.column),
      y: rows.at(area.row),
      width: area.columns * columns.step,
      height: area.rows * rows.step,
    }),
  };
}
