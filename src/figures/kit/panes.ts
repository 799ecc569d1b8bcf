// Where the figures of a `sideBySide` stand, each under its title.
import { clamp, sum } from '../../core/arrays';
import { boundsOf } from './bounds';
import { headingOf } from './compose';
import { isPrinted, WHOLE_VIEW, type Drawing, type Figure, type Frame } from './figure';
import { inset } from './shapes';

/** In font sizes. */
const GAP = 1.5;
/** On paper a pane's title is smaller than the whole figure's. */
const PRINTED_TITLE = 1;

interface Pane<Value> {
  readonly pane: Frame;
  readonly drawing: Drawing<Value>;
}

const titleIn = ({ title }: Figure, pane: Frame) =>
  headingOf(title, pane, isPrinted(pane) ? PRINTED_TITLE : undefined);

/** On paper nothing has to hold still, so the figure moves up to its title, and the title is centred on it. */
function drawPane<Value>(figure: Figure<Value>, pane: Frame, titleRoom = 0): Pane<Value> {
  const title = titleIn(figure, pane);
  const room = { ...pane, ...inset(pane, Math.max(titleRoom, title.height), 0, 0) };
  let drawing = figure.draw(room);
  const drawn = (isPrinted(pane) && boundsOf(drawing)) || room;
  if (drawn.y > room.y + pane.fontSize / 2) drawing = figure.draw({ ...room, y: room.y * 2 - drawn.y });
  const x = clamp(drawn.x + drawn.width / 2, pane.x + title.width / 2, pane.x + pane.width - title.width / 2);
  return { pane, drawing: { ...drawing, shapes: [...drawing.shapes, ...title.draw({ x, y: pane.y })] } };
}

/** All get the room of the longest title, so that they start level. */
function inRow<Value>(figures: readonly Figure<Value>[], frame: Frame): Pane<Value>[] {
  const gap = frame.fontSize * GAP;
  const width = (frame.width + gap) / figures.length - gap;
  const titleRoom = Math.max(...figures.map((figure) => titleIn(figure, { ...frame, width }).height));
  return figures.map((figure, index) =>
    drawPane(figure, { ...frame, x: frame.x + index * (width + gap), width }, titleRoom),
  );
}

function inColumn<Value>(figures: readonly Figure<Value>[], frame: Frame, shares = figures.map(() => 1)) {
  const gap = frame.fontSize * GAP;
  const unit = (frame.height - gap * (figures.length - 1)) / sum(shares);
  let { y } = frame;
  return figures.map((figure, index): Pane<Value> => {
    const pane = { ...frame, y, height: shares[index]! * unit };
    const { drawing } = drawPane(figure, pane);
    const drawn = (isPrinted(frame) && boundsOf(drawing)) || pane;
    const height = Math.min(pane.height, drawn.y + drawn.height - y);
    y += height + gap;
    return { pane: { ...pane, height }, drawing };
  });
}

/** The heights at which matrices have rows of one size. Their greatest zoom tells how many rows they have. */
function evenHeights(panes: readonly Pane<unknown>[], frame: Frame): number[] | undefined {
  const zooms = panes.flatMap(({ drawing }) => drawing.zoom ?? []);
  if (zooms.length < panes.length) return undefined;
  const rows = zooms.map(({ area, maxScale }) => area.height * maxScale.y);
  const margins = zooms.map(({ area }, index) => panes[index]!.pane.height - area.height);
  const room = frame.height - sum(margins) - frame.fontSize * GAP * (panes.length - 1);
  return room > 0 ? rows.map((own, index) => margins[index]! + (room * own) / sum(rows)) : undefined;
}

const isWhole = (panes: readonly Pane<unknown>[]) => panes.every(({ drawing }) => !drawing.leftOut);

/** In a row, or in a column where the frame is tall. On paper, matrices stand whichever way keeps their labels. */
export function layOutPanes<Value>(figures: readonly Figure<Value>[], outer: Frame): Pane<Value>[] {
  const frame = { ...outer, camera: WHOLE_VIEW, zoomsOnClick: false };
  const isWide = frame.width >= frame.height;
  const usual = (isWide ? inRow : inColumn)(figures, frame);
  if (!isPrinted(frame) || figures.some(({ kind }) => kind !== 'matrix')) return usual;
  if (isWide && isWhole(usual)) return usual;
  const halves = isWide ? inColumn(figures, frame) : usual;
  const heights = evenHeights(halves, frame);
  return [...(heights ? [inColumn(figures, frame, heights)] : []), halves].find(isWhole) ?? usual;
}
