import { clamp } from '../../core/arrays';
import type { Area } from '../../core/roc/findCells';
import type { Frame } from '../kit/figure';
import type { Box } from '../kit/shapes';
import { widest } from '../kit/text';
import type { MatrixScene } from './scene';

/** Rows or columns on the page. */
export interface Band {
  /** Where a line starts. Fractions lie within it. */
  at(line: number): number;
  /** The reverse of `at`, with its fraction. */
  lineAt(position: number): number;
  readonly step: number;
  /** The lines in view, with `end` one past the last. */
  readonly first: number;
  readonly end: number;
  readonly textSize: number;
  /** Only every so-many-th line has room for its label. */
  readonly every: number;
  /** How far labels and notes may reach from the matrix. */
  readonly labelRoom: number;
  readonly noteRoom: number;
}

export interface Grid {
  readonly area: Box;
  readonly rows: Band;
  readonly columns: Band;
  /** Between the matrix and its labels. */
  readonly gap: number;
  readonly turnsLabels: boolean;
  readonly turnsNotes: boolean;
  boxOf(area: Area): Box;
}

// In font sizes.
const LARGEST_STEP = 5.5;
const SMALLEST_TEXT = 0.62;
export const COMFORTABLE_STEP = 2.2;
export const AXIS_TITLE_ROOM = 1.8;

const textSizeFor = (step: number, fontSize: number) =>
  clamp(
    Math.max(step * 0.4, Math.min(step * 0.85, fontSize * 0.9)),
    fontSize * SMALLEST_TEXT,
    fontSize * 1.45,
  );

/** Squares while they are large enough to label; below that each direction takes the room it has. */
function stepsFor(across: number, down: number, fontSize: number): [number, number] {
  const square = Math.min(across, down, fontSize * LARGEST_STEP);
  const stretched = Math.max(square, fontSize * 1.1);
  return [Math.min(across, stretched), Math.min(down, stretched)];
}

/** Labels grow with the squares and squares shrink to make room for labels, so the fit is found in a few rounds. */
function fit(scene: MatrixScene, frame: Frame) {
  const { fontSize, camera } = frame;
  const [rows, columns] = [Math.max(1, scene.rows.length), Math.max(1, scene.columns.length)];
  const notes = (lines: MatrixScene['rows'], reserve = '') => [
    reserve,
    ...lines.map(({ note }) => note ?? ''),
  ];
  const names = (scene.boxes ?? []).map(({ name, note }) => (name ? `${name}   ${note ?? ''}` : ''));
  const unit = {
    rowLabel: widest(
      scene.rows.map(({ label }) => label),
      1,
      true,
    ),
    columnLabel: widest(
      scene.columns.map(({ label }) => label),
      1,
      true,
    ),
    rowNote: widest([...notes(scene.rows, scene.rowNotes?.reserve), ...names], 1, true),
    columnNote: widest(notes(scene.columns, scene.columnNotes?.reserve), 0.9, true),
  };
  const gap = fontSize * 0.55;
  const [titleLeft, titleRight] = [scene.columnNotes, scene.rowNotes].map((gutter) =>
    widest([gutter?.title ?? ''], fontSize * 0.9),
  );

  const attempt = (stepX: number, stepY: number) => {
    const zoomedX = stepX / (camera.x[1] - camera.x[0]);
    const zoomedY = stepY / (camera.y[1] - camera.y[0]);
    const shared = textSizeFor(Math.min(zoomedX, zoomedY), fontSize);
    const columnText = shared;
    const rowText = Math.max(shared, Math.min(fontSize * 0.9, textSizeFor(zoomedY, fontSize)));
    const turnsLabels = unit.columnLabel * columnText > zoomedX * 0.92 && unit.columnLabel > 1.05;
    const turnsNotes = unit.columnNote * columnText > zoomedX * 0.92;
    const left = Math.min(unit.rowLabel * rowText, frame.width * 0.24);
    const top = turnsLabels ? Math.min(unit.columnLabel * columnText, frame.height * 0.24) : columnText;
    const right = Math.min(Math.max(unit.rowNote * rowText, titleRight!), frame.width * 0.3);
    const bottom = turnsNotes
      ? Math.min(unit.columnNote * columnText, frame.height * 0.24)
      : unit.columnNote && columnText;
    const margins = {
      left: Math.max(left + fontSize * AXIS_TITLE_ROOM, titleLeft!) + gap,
      top: top + gap + fontSize * AXIS_TITLE_ROOM,
      right: right ? right + gap * 1.5 : 2,
      bottom: bottom ? bottom + gap * 1.4 : 2,
    };
    const steps = stepsFor(
      Math.max(1, frame.width - margins.left - margins.right) / columns,
      Math.max(1, frame.height - margins.top - margins.bottom) / rows,
      fontSize,
    );
    return { steps, margins, left, top, right, bottom, rowText, columnText, turnsLabels, turnsNotes };
  };
  let fitted = attempt(...stepsFor(frame.width / columns, frame.height / rows, fontSize));
  const [firstX, firstY] = fitted.steps;
  fitted = attempt(firstX, firstY);
  return { ...fitted, gap, width: fitted.steps[0] * columns, height: fitted.steps[1] * rows };
}

function bandOf(
  count: number,
  [start, length]: readonly [number, number],
  [from, to]: readonly [number, number],
  text: Pick<Band, 'textSize' | 'labelRoom' | 'noteRoom'>,
): Band {
  const step = length / (Math.max(1, count) * (to - from));
  return {
    ...text,
    at: (line) => start + (line - from * count) * step,
    lineAt: (position) => (position - start) / step + from * count,
    step,
    first: Math.floor(from * count + 1e-9),
    end: Math.min(count, Math.ceil(to * count - 1e-9)),
    every: step >= text.textSize * 0.98 ? 1 : Math.ceil((text.textSize * 1.5) / step),
  };
}

export function layOutMatrix(scene: MatrixScene, frame: Frame): Grid {
  const { margins, width, height, gap, turnsLabels, turnsNotes, ...room } = fit(scene, frame);
  // The squares themselves are centred where there is room, so that notes can come and go without moving them.
  const x = frame.x + clamp((frame.width - width) / 2, margins.left, frame.width - width - margins.right);
  const y = frame.y + margins.top + Math.max(0, frame.height - margins.top - margins.bottom - height) / 2;
  const rows = bandOf(scene.rows.length, [y, height], frame.camera.y, {
    textSize: room.rowText,
    labelRoom: room.left,
    noteRoom: room.right,
  });
  const columns = bandOf(scene.columns.length, [x, width], frame.camera.x, {
    textSize: room.columnText,
    labelRoom: room.top,
    noteRoom: room.bottom,
  });
  return {
    area: { x, y, width, height },
    rows,
    columns,
    gap,
    turnsLabels,
    turnsNotes,
    boxOf: (area) => ({
      x: columns.at(area.column),
      y: rows.at(area.row),
      width: area.columns * columns.step,
      height: area.rows * rows.step,
    }),
  };
}
