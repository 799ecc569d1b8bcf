// What PowerPoint and a PDF of pages share: where a slide's texts and figures go. Lengths are in points.
import { clamp, sum } from '../../core/arrays';
import type { Figure } from '../kit/figure';
import { inset, type Box } from '../kit/shapes';
import { textWidth, wrap } from '../kit/text';
import { POINTS_PER_MM, PRESETS, type Look } from './presets';
import { sheetOfHeight, type Sheet } from './sheet';

export const PAGE = { x: 0, y: 0, width: 960, height: 540 };
export const LEADING = 1.2;
const GAP = 24;
export const TITLE = { x: 36, y: 18, width: 888, height: 52 };
const BODY = { x: 36, y: 76, width: 888, height: 446 };
const TEXT_SIZE = 18;
const TITLE_SIZE = 28;
/** Most sentences take two lines at most, so the figure holds still. A longer one gets a third, and then shrinks. */
const SENTENCE_LINES = [2, 3] as const;
const LIST_WIDTH = 270;
const NOTE_WIDTH = 240;
const SMALLEST_TEXT = 8;

export interface SlideContent {
  readonly title: string;
  readonly figures: readonly Figure[];
  /** Right of the figures. */
  readonly sideList?: Figure;
  /** Under the figures. */
  readonly sentence: string;
  /** Beside or above them. Each line is a paragraph. */
  readonly note?: string;
}

export interface SlideText {
  readonly role: 'title' | 'subtitle' | 'note' | 'sentence';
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

/** A lone figure's own title goes at the right of the slide's, where it takes no room from the figure. */
function subtitleOf(title: string, figures: readonly Figure[]): SlideText | undefined {
  const text = figures.length === 1 && figures[0]!.title !== title ? figures[0]!.title : '';
  const box = inset(TITLE, 0, 0, 0, textWidth(title, TITLE_SIZE, true) + GAP);
  return text && textWidth(text, TEXT_SIZE) <= box.width
    ? { role: 'subtitle', text, box, size: TEXT_SIZE }
    : undefined;
}

export function layOutSlide(
  { title, figures, sideList, sentence, note }: SlideContent,
  look: Look,
): SlideLayout {
  const line: SlideText = { role: 'note', text: note ?? '', box: { ...BODY, height: GAP }, size: TEXT_SIZE };
  // A note of one line stands under the title, and leaves the figure the whole width.
  const isBeside = linesOf(line).length > 1;
  const stage = isBeside ? inset(BODY, 0, 0, 0, NOTE_WIDTH + GAP) : inset(BODY, note ? GAP + 6 : 0, 0, 0, 0);
  const sentenceHeight =
    clamp(wrap(sentence, stage.width, TEXT_SIZE).length, ...SENTENCE_LINES) * TEXT_SIZE * LEADING + 1;
  const above = inset(stage, 0, 0, sentence ? sentenceHeight + 6 : 0, 0);
  const room = inset(above, 0, sideList ? LIST_WIDTH : 0, 0, 0);
  const subtitle = subtitleOf(title, figures);
  const texts: SlideText[] = [
    { role: 'title', text: title, box: TITLE, size: TITLE_SIZE },
    ...(subtitle ? [subtitle] : []),
    isBeside ? { ...line, box: { ...BODY, width: NOTE_WIDTH } } : line,
    {
      role: 'sentence',
      text: sentence,
      box: inset(stage, stage.height - sentenceHeight, 0, 0, 0),
      size: TEXT_SIZE,
    },
  ];
  // As on screen, the first of several figures is the main one.
  const shares = figures.map((_, index) => (index === 0 ? 3 : 2));
  const unit = room.width / sum(shares);
  return {
    texts: texts.filter(({ text }) => text).map(fitted),
    figures: [
      ...figures.map((figure, index) => {
        const box = { ...room, x: room.x + unit * sum(shares.slice(0, index)), width: unit * shares[index]! };
        return placeFigure(figure, box, look, !subtitle && figure.title !== title, figures.length === 1);
      }),
      ...(sideList ? [placeFigure(sideList, inset(above, 0, 0, 0, room.width), look, false, false)] : []),
    ],
  };
}

/** Takes slides one at a time, so that a long story never has all its shapes in memory. */
export interface SlideWriter {
  add(content: SlideContent): Promise<void>;
  /** `missing` are the letters that the file cannot hold as text. */
  finish(): Promise<{ blob: Blob; missing?: readonly string[] }>;
}
