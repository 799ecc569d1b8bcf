import { clamp } from '../../core/arrays';
import { isPrinted, smallestTextIn, type Frame } from '../kit/figure';
import { widest } from '../kit/text';
import type { LabelLayout } from './grid';
import type { Gutter, MatrixBox, MatrixLine, MatrixScene } from './scene';

// In font sizes.
const MAX_STEP = 5.5;
const MAX_PRINTED_STEP = 3.6;
export const COMFORTABLE_STEP = 2.2;
/** Long labels may squeeze the squares to this. */
const SQUEEZED_STEP = 1.5;
export const AXIS_TITLE_ROOM = 1.8;
// In text sizes.
export const BETWEEN_TIERS = 0.35;
const MAX_LENGTH_IN_TIERS = 3.4;

const textSizeFor = (step: number, frame: Frame) =>
  clamp(
    Math.max(step * 0.4, Math.min(step * 0.85, frame.fontSize * 0.9)),
    smallestTextIn(frame),
    frame.fontSize * (isPrinted(frame) ? 1.1 : 1.45),
  );

/** Squares while they are large enough to label; below that each direction takes the room it has. */
function stepsFor(across: number, down: number, frame: Frame): [number, number] {
  const square = Math.min(across, down, frame.fontSize * (isPrinted(frame) ? MAX_PRINTED_STEP : MAX_STEP));
  const stretched = Math.max(square, frame.fontSize * 1.1);
  return [Math.min(across, stretched), Math.min(down, stretched)];
}

/** A word a line, so that a gutter's title takes little width from the matrix. */
export const titleLines = (gutter?: Gutter): string[] => gutter?.title?.split(' ') ?? [];

export const nameAndNote = ({ name, note }: MatrixBox): string =>
  name ? `${name}   ${note ?? ''}`.trim() : '';

/** A crowded layout on paper needs its whole width, and all of it is empty but the diagonal. */
function takesNamesInside(
  { rows, columns, boxes = [], decorate }: MatrixScene,
  frame: Frame,
  nameWidth: number,
) {
  if (!isPrinted(frame) || !nameWidth || decorate || frame.width / columns.length > frame.fontSize * 1.3)
    return false;
  const widestShare = Math.max(...boxes.map(({ area }) => area.columns)) / columns.length;
  const isInBox = (row: number, column: number) =>
    boxes.some(
      ({ area }) =>
        row >= area.row &&
        row < area.row + area.rows &&
        column >= area.column &&
        column < area.column + area.columns,
    );
  return (
    ((1 - widestShare) / 2) * frame.width * 0.7 > (nameWidth + 1) * smallestTextIn(frame) &&
    !rows.some(({ note }) => note) &&
    columns.every(({ ones }, column) => ones.every((row) => isInBox(row, column)))
  );
}

/** Labels grow with the squares and squares shrink to make room for labels, so the fit is found in a few rounds. */
export function fit(scene: MatrixScene, frame: Frame) {
  const { fontSize, camera } = frame;
  const [rows, columns] = [Math.max(1, scene.rows.length), Math.max(1, scene.columns.length)];
  const labelWidth = (lines: readonly MatrixLine[]) =>
    widest(
      lines.map(({ label }) => label),
      1,
      true,
    );
  const noteWidth = (lines: readonly MatrixLine[], reserve = '') =>
    widest([reserve, ...lines.map(({ note }) => note ?? '')], 1, true);
  const unit = {
    rowLabel: labelWidth(scene.rows),
    columnLabel: labelWidth(scene.columns),
    rowNote: noteWidth(scene.rows, scene.rowNotes?.reserve),
    columnNote: noteWidth(scene.columns, scene.columnNotes?.reserve),
    name: widest((scene.boxes ?? []).map(nameAndNote), 1, true),
  };
  const hasNamesInside = takesNamesInside(scene, frame, unit.name);
  const gap = fontSize * 0.55;
  const [titleLeft, titleRight] = [scene.columnNotes, scene.rowNotes].map((gutter) =>
    widest(titleLines(gutter), fontSize * 0.9),
  );
  const tiersFor = (step: number, size: number, longest: number): 1 | 2 =>
    isPrinted(frame) && step < size * 0.98 && step >= size * 0.56 && longest <= MAX_LENGTH_IN_TIERS ? 2 : 1;
  const inTiers = (length: number, tiers: number, size: number) =>
    length && length * tiers + (tiers - 1) * size * BETWEEN_TIERS;
  /** Labels get a quarter of the frame, and what the squares can spare up to a half. */
  const maxLabelRoom = (length: number, lines: number, others: number) =>
    clamp(
      length - others - fontSize * (lines * SQUEEZED_STEP + AXIS_TITLE_ROOM) - gap * 2.5,
      length * 0.24,
      length * 0.5,
    );

  const letterRows = (step: number, shared: number): LabelLayout => {
    const size = Math.max(shared, Math.min(fontSize * 0.9, textSizeFor(step, frame)));
    const tiers = tiersFor(step, size, Math.max(unit.rowLabel, unit.rowNote));
    const notes = Math.max(
      inTiers(unit.rowNote * size, tiers, size),
      hasNamesInside ? 0 : unit.name * size,
      titleRight!,
    );
    const noteRoom = Math.min(notes, frame.width * 0.3);
    const labelRoom = Math.min(
      inTiers(unit.rowLabel * size, tiers, size),
      maxLabelRoom(frame.width, columns, noteRoom),
    );
    return { textSize: size, noteSize: size, tiers, labelRoom, noteRoom };
  };

  const letterColumns = (step: number, size: number) => {
    const noteSize = Math.max(size * 0.9, isPrinted(frame) ? smallestTextIn(frame) : 0);
    const tiers = tiersFor(step, size, Math.max(unit.columnLabel, unit.columnNote));
    const level = tiers === 2 ? step * 2 - size * 0.15 : step * 0.92;
    const turnsLabels = unit.columnLabel * size > level && unit.columnLabel > 1.05;
    const turnsNotes = unit.columnNote * noteSize > level;
    const notes = turnsNotes ? unit.columnNote * noteSize : unit.columnNote && size;
    const noteRoom = Math.min(inTiers(notes, tiers, size), turnsNotes ? frame.height * 0.24 : Infinity);
    const labels = inTiers(turnsLabels ? unit.columnLabel * size : size, tiers, size);
    const labelRoom = Math.min(labels, turnsLabels ? maxLabelRoom(frame.height, rows, noteRoom) : Infinity);
    return { across: { textSize: size, noteSize, tiers, labelRoom, noteRoom }, turnsLabels, turnsNotes };
  };

  const attempt = ([stepX, stepY]: readonly [number, number]) => {
    const zoomedX = stepX / (camera.x[1] - camera.x[0]);
    const zoomedY = stepY / (camera.y[1] - camera.y[0]);
    const shared = textSizeFor(Math.min(zoomedX, zoomedY), frame);
    const down = letterRows(zoomedY, shared);
    const { across, ...turns } = letterColumns(zoomedX, shared);
    const margins = {
      left: Math.max(down.labelRoom + fontSize * AXIS_TITLE_ROOM, titleLeft!) + gap,
      top: across.labelRoom + gap + fontSize * AXIS_TITLE_ROOM,
      right: down.noteRoom ? down.noteRoom + gap * 1.5 : 2,
      bottom: across.noteRoom ? across.noteRoom + gap * (titleLeft ? 2.2 : 1.4) : 2,
    };
    const steps = stepsFor(
      Math.max(1, frame.width - margins.left - margins.right) / columns,
      Math.max(1, frame.height - margins.top - margins.bottom) / rows,
      frame,
    );
    return { steps, margins, across, down, ...turns, gap, hasNamesInside };
  };
  const first = attempt(stepsFor(frame.width / columns, frame.height / rows, frame));
  const second = attempt(first.steps);
  // Tiers and turned labels take room themselves, which may leave less than they were chosen for.
  const isTighter = second.steps.some((step, axis) => step < first.steps[axis]!);
  return isPrinted(frame) && isTighter ? attempt(second.steps) : second;
}
