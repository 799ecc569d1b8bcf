// What PowerPoint and a PDF of pages share: where a slide's texts and figures go. Lengths are in points.
import { sum } from '../../core/arrays';
import type { Figure } from '../kit/figure';
import { inset, type Box } from '../kit/shapes';
import { wrap } from '../kit/text';
import { POINTS_PER_MM, PRESETS, type Look } from './presets';
import { sheetOfHeight, type Sheet } from './sheet';

export const PAGE = { x: 0, y: 0, width: 960, height: 540 };
export const LEADING = 1.2;
const GAP = 24;
export const TITLE = { x: 36, y: 18, width: 888, height: 52 };
const BODY = { x: 36, y: 76, width: 888, height: 446 };
const SENTENCE_HEIGHT = 66;
const NOTE_WIDTH = 240;
const SMALLEST_TEXT = 8;

export interface SlideContent {
  readonly title: string;
  readonly figures: readonly Figure[];
  /** Under the figures. */
  readonly sentence: string;
  /** Beside or above them. Each line is a paragraph. */
  readonly note?: string;
}

export interface SlideText {
  readonly role: 'title' | 'note' | 'sentence';
  readonly text: string;
  readonly box: Box;
  readonly size: number;
}

export interface SlideLayout {
  readonly texts: readonly SlideText[];
  readonly figures: readonly { readonly sheet: Sheet; readonly box: Box }[];
}

export const linesOf = ({ role, text, box, size }: SlideText): string[] =>
  text.split('\n').flatMap((paragraph) => wrap(paragraph, box.width, size, role === 'title'));

/** As large as fits. Office fonts are narrower than Inter, so it fits there too. */
function fitted(text: SlideText): SlideText {
  const fits = linesOf(text).length * text.size * LEADING <= text.box.height;
  return fits || text.size <= SMALLEST_TEXT ? text : fitted({ ...text, size: text.size - 1 });
}

/** A figure keeps its whole frame, uncropped, so that it holds still from slide to slide. */
function placeFigure(figure: Figure, box: Box, look: Look, hasTitle: boolean, isAlone: boolean) {
  const [width, height] = [box.width / POINTS_PER_MM, box.height / POINTS_PER_MM];
  const size = { ...PRESETS.slide, width, height, fontSize: isAlone ? 15 : 12, legibleSize: 9 };
  const sheet = sheetOfHeight(figure, { size, look, title: hasTitle, legend: true }, height, {
    text: '',
    lines: 0,
  });
  return { box, sheet: { ...sheet, crop: { ...box, x: 0, y: 0 } } };
}

export function layOutSlide({ title, figures, sentence, note }: SlideContent, look: Look): SlideLayout {
  const line: SlideText = { role: 'note', text: note ?? '', box: { ...BODY, height: GAP }, size: 18 };
  // A note of one line stands under the title, and leaves the figure the whole width.
  const isBeside = linesOf(line).length > 1;
  const stage = isBeside ? inset(BODY, 0, 0, 0, NOTE_WIDTH + GAP) : inset(BODY, note ? GAP + 6 : 0, 0, 0, 0);
  const room = inset(stage, 0, 0, sentence ? SENTENCE_HEIGHT + 6 : 0, 0);
  const texts: SlideText[] = [
    { role: 'title', text: title, box: TITLE, size: 28 },
    isBeside ? { ...line, box: { ...BODY, width: NOTE_WIDTH } } : line,
    {
      role: 'sentence',
      text: sentence,
      box: inset(stage, stage.height - SENTENCE_HEIGHT, 0, 0, 0),
      size: 18,
    },
  ];
  // As on screen, the first of several figures is the main one.
  const shares = figures.map((_, index) => (index === 0 ? 3 : 2));
  const unit = room.width / sum(shares);
  return {
    texts: texts.filter(({ text }) => text).map(fitted),
    figures: figures.map((figure, index) => {
      const box = { ...room, x: room.x + unit * sum(shares.slice(0, index)), width: unit * shares[index]! };
      return placeFigure(figure, box, look, figure.title !== title, figures.length === 1);
    }),
  };
}

/** Takes slides one at a time, so that a long story never has all its shapes in memory. */
export interface SlideWriter {
  add(content: SlideContent): Promise<void>;
  /** `missing` are the letters that the file cannot hold as text. */
  finish(): Promise<{ blob: Blob; missing?: readonly string[] }>;
}
