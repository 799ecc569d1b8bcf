import { clamp } from '../../core/arrays';
import { isPrinted, smallestTextIn, type Frame } from '../kit/figure';
import { LEADING, sizesBetween } from '../kit/names';
import { narrowest, widest, wrap } from '../kit/text';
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
// As shares of the frame.
const MAX_LABEL_ROOM = 0.42;
const MAX_NOTE_ROOM = 0.3;
const MAX_ROUNDS = 6;
const MAX_LABEL_LINES = 3;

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

/**
 * The size at which all labels stand whole at lines `step` apart, on several lines if need be, and the room that they
 * then take. They keep to the `usual` room if they can.
 */
function setWhole(
  labels: readonly string[],
  step: number,
  sizes: readonly number[],
  usual: number,
  most: number,
) {
  for (const width of usual < most ? [usual, most] : [usual])
    for (const size of sizes) {
      const mostLines = clamp(Math.floor(step / (size * LEADING * 1.1)), 1, MAX_LABEL_LINES);
      const lines: string[] = [];
      const isWhole = labels.every((label) => {
        const own = wrap(label, width, size, true);
        lines.push(...own);
        return own.length === 1 || (own.length <= mostLines && narrowest(label, size, true) <= width);
      });
      if (isWhole) return { size, room: widest(lines, size, true) };
    }
  return undefined;
}

/** Labels grow with the squares and squares shrink to make room for labels, so the fit is found in a few rounds. */
export function fit(
  scene: MatrixScene,
  rowLabels: readonly string[],
  columnLabels: readonly string[],
  frame: Frame,
) {
  const { fontSize, camera } = frame;
  const smallest = smallestTextIn(frame);
  const [rows, columns] = [Math.max(1, scene.rows.length), Math.max(1, scene.columns.length)];
  const noteWidth = (lines: readonly MatrixLine[], reserve = '') =>
    widest([reserve, ...lines.map(({ note }) => note ?? '')], 1, true);
  const unit = {
    rowLabel: widest(rowLabels, 1, true),
    columnLabel: widest(columnLabels, 1, true),
    rowNote: noteWidth(scene.rows, scene.rowNotes?.reserve),
    columnNote: noteWidth(scene.columns, scene.columnNotes?.reserve),
    name: widest((scene.boxes ?? []).map(nameAndNote), 1, true),
    stackedName: widest(
      (scene.boxes ?? []).flatMap(({ name, note = '' }) => (name ? [name, note] : [])),
      1,
      true,
    ),
  };
  const hasNamesInside = takesNamesInside(scene, frame, unit.name);
  const gap = fontSize * 0.55;
  const [titleLeft, titleRight] = [scene.columnNotes, scene.rowNotes].map((gutter) =>
    widest(titleLines(gutter), fontSize * 0.9),
  );
  const tiersFor = (step: number, size: number, longest: number): 1 | 2 =>
    isPrinted(frame) && step < size * 0.99 && step >= size * 0.56 && longest <= MAX_LENGTH_IN_TIERS ? 2 : 1;
  const inTiers = (length: number, tiers: number, size: number) =>
    length && length * tiers + (tiers - 1) * size * BETWEEN_TIERS;
  /** Labels get a quarter of the frame, and what the squares can spare up to a half. */
  const maxLabelRoom = (length: number, lines: number, others: number) =>
    clamp(
      length - others - fontSize * (lines * SQUEEZED_STEP + AXIS_TITLE_ROOM) - gap * 2.5,
      length * 0.24,
      length * 0.5,
    );

  /** Labels that are too long for their usual room are wrapped or made smaller. */
  const setLabels = (
    labels: readonly string[],
    needed: number,
    step: number,
    size: number,
    usual: number,
    length: number,
  ) =>
    needed <= usual
      ? { size, room: needed }
      : setWhole(labels, step, sizesBetween(size, smallest), usual, length * MAX_LABEL_ROOM);

  /** A cell's cost goes under its name where the two would take the width that the squares lack. */
  const stacksNames = (size: number) =>
    unit.name * smallest > frame.width * MAX_NOTE_ROOM ||
    (unit.name * size > frame.width * 0.15 &&
      frame.width - (unit.name + unit.rowLabel) * size < columns * fontSize * 0.6);

  const letterRows = (step: number, shared: number) => {
    const size = Math.max(shared, Math.min(fontSize * 0.9, textSizeFor(step, frame)));
    const tiers = tiersFor(step, size, Math.max(unit.rowLabel, unit.rowNote));
    const most = frame.width * MAX_NOTE_ROOM;
    const names = hasNamesInside ? 0 : stacksNames(size) ? unit.stackedName : unit.name;
    const noteSize = clamp(most / Math.max(unit.rowNote, names, 1), Math.min(size, smallest), size);
    const notes = noteWidth(scene.rows);
    const noteRoom = Math.max(
      inTiers(Math.max(notes * noteSize, Math.min(most, unit.rowNote * noteSize)), tiers, size),
      names * noteSize,
      titleRight!,
    );
    const needed = inTiers(unit.rowLabel * size, tiers, size);
    const usual = tiers === 2 ? needed : maxLabelRoom(frame.width, columns, noteRoom);
    const set = setLabels(rowLabels, needed, step, size, usual, frame.width);
    const textSize = set?.size ?? size;
    const down: LabelLayout = {
      textSize,
      noteSize: Math.min(noteSize, textSize),
      tiers,
      labelRoom: set?.room ?? usual,
      noteRoom,
    };
    return { down, isWhole: !!set };
  };

  const letterColumns = (step: number, size: number) => {
    const usualNoteSize = Math.max(size * 0.9, isPrinted(frame) ? smallest : 0);
    const tiers = tiersFor(step, size, Math.max(unit.columnLabel, unit.columnNote));
    const level = tiers === 2 ? step * 2 - size * 0.15 : step * 0.92;
    const turnsLabels = unit.columnLabel * size > level && unit.columnLabel > 1.05;
    const turnsNotes = unit.columnNote * usualNoteSize > level;
    const noteSize = turnsNotes
      ? clamp(
          (frame.height * MAX_NOTE_ROOM) / unit.columnNote,
          Math.min(usualNoteSize, smallest),
          usualNoteSize,
        )
      : usualNoteSize;
    const noteRoom = inTiers(turnsNotes ? unit.columnNote * noteSize : unit.columnNote && size, tiers, size);
    const needed = inTiers(turnsLabels ? unit.columnLabel * size : unit.columnLabel && size, tiers, size);
    const usual = turnsLabels && tiers === 1 ? maxLabelRoom(frame.height, rows, noteRoom) : needed;
    const set = setLabels(columnLabels, needed, step, size, usual, frame.height);
    const textSize = set?.size ?? size;
    const across: LabelLayout = {
      textSize,
      noteSize: Math.min(noteSize, textSize),
      tiers,
      labelRoom: set?.room ?? usual,
      noteRoom,
    };
    return { across, isWhole: !!set, turnsLabels, turnsNotes };
  };

  const attempt = ([stepX, stepY]: readonly [number, number]) => {
    const zoomedX = stepX / (camera.x[1] - camera.x[0]);
    const zoomedY = stepY / (camera.y[1] - camera.y[0]);
    const shared = textSizeFor(Math.min(zoomedX, zoomedY), frame);
    const { down, isWhole: areRowsWhole } = letterRows(zoomedY, shared);
    const { across, isWhole, ...turns } = letterColumns(zoomedX, shared);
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
    const areWhole = { rows: areRowsWhole, columns: isWhole };
    return { steps, margins, across, down, areWhole, style: { ...turns, gap, hasNamesInside } };
  };
  let assumed = attempt(stepsFor(frame.width / columns, frame.height / rows, frame)).steps;
  // Tiers, turned labels and wrapped ones take room themselves, which may leave less than they were chosen for.
  for (let round = 1; ; round++) {
    const fitted = attempt(assumed);
    const [stepX, stepY] = fitted.steps;
    if (round === MAX_ROUNDS || (stepX >= assumed[0] * 0.99 && stepY >= assumed[1] * 0.99)) return fitted;
    assumed = [Math.min(stepX, assumed[0]), Math.min(stepY, assumed[1])];
  }
}
