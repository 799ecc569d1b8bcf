export const FONT_FAMILY = 'Inter, Helvetica, Arial, sans-serif';

/** Inter's widths from space to tilde, at size 100. A table lays figures out alike with or without a page. */
// prettier-ignore
const WIDTHS = [
  28, 29, 47, 63, 64, 98, 64, 30, 36, 36, 50, 66, 29, 46, 29, 36, 63, 41, 61, 62, 65, 59, 62, 57, 62, 62, 29, 30, 66, 66, 66, 51,
  97, 69, 65, 73, 72, 60, 59, 75, 74, 27, 57, 67, 57, 90, 75, 76, 64, 76, 64, 64, 65, 74, 69, 99, 68, 68, 63, 36, 36, 36, 47, 46,
  32, 56, 61, 57, 61, 58, 37, 61, 59, 24, 24, 55, 24, 88, 59, 60, 61, 61, 38, 53, 33, 59, 56, 82, 55, 56, 55, 43, 33, 43, 66,
];
const BOLD_STRETCH = 1.05;

function otherWidth(character: string): number {
  if (/[\p{M}\p{Cf}]/u.test(character)) return 0;
  if (/[⁰¹²³⁴-⁹⁻·]/.test(character)) return 42;
  return character > '\u2000' && character !== '−' ? 100 : 68;
}

export function textWidth(text: string, size: number, bold = false): number {
  let width = 0;
  for (const character of text.normalize('NFD'))
    width += WIDTHS[character.charCodeAt(0) - 32] ?? otherWidth(character);
  return (width / 100) * size * (bold ? BOLD_STRETCH : 1);
}

export const widest = (texts: readonly string[], size: number, bold = false): number =>
  texts.reduce((most, text) => Math.max(most, textWidth(text, size, bold)), 0);

/** The pieces between which a word may break: after a hyphen, slash or underscore, and around an ideograph. */
const piecesOf = (word: string): string[] =>
  word.split(/(?<=[-_/\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}])(?!\p{M})/u);

/** The least width to which a text wraps with every word whole. */
export const narrowest = (text: string, size: number, bold = false): number =>
  widest(text.split(' ').flatMap(piecesOf), size, bold);

/** Keeps every letter: a word that is wider than a line breaks at its hyphens, or else anywhere. */
export function wrap(text: string, width: number, size: number, bold = false): string[] {
  const fits = (line: string) => textWidth(line, size, bold) <= width + 0.01;
  if (fits(text)) return [text];
  const lines: string[] = [];
  for (const word of text.split(' ')) {
    const pieces = fits(word)
      ? [word]
      : piecesOf(word).flatMap((piece) => (fits(piece) ? piece : (piece.match(/\P{M}\p{M}*/gu) ?? piece)));
    pieces.forEach((piece, place) => {
      const longer = `${lines.at(-1)}${place === 0 ? ' ' : ''}${piece}`;
      if (lines.length > 0 && fits(longer)) lines[lines.length - 1] = longer;
      else lines.push(piece);
    });
  }
  return lines;
}

/** On as many lines as `wrap` takes, but of even length, so that a heading leaves no word alone. */
export function wrapEvenly(text: string, width: number, size: number, bold = false): string[] {
  const lines = wrap(text, width, size, bold);
  if (lines.length === 1) return lines;
  const least = Math.max(narrowest(text, size, bold), textWidth(text, size, bold) / lines.length);
  for (let room = least; room < width; room += size) {
    const even = wrap(text, room, size, bold);
    if (even.length === lines.length) return even;
  }
  return lines;
}

/** Texts in a width: all at one size, made smaller down to `smallest` and only then wrapped. */
export function fitTexts(
  texts: readonly string[],
  width: number,
  largest: number,
  smallest: number,
  bold = false,
) {
  const size = Math.min(largest, Math.max(smallest, width / (widest(texts, 1, bold) || 1e-9)));
  const lines = texts.map((text) => wrap(text, width, size, bold));
  return { size, lines, mostLines: Math.max(1, ...lines.map(({ length }) => length)) };
}

/** Moves places as little as it can until each has its `room` and lies within the range, keeping their order. */
export function spread(
  places: readonly number[],
  room: number | readonly number[],
  low: number,
  high: number,
): number[] {
  const order = places.map((_, index) => index).sort((a, b) => places[a]! - places[b]!);
  const half = (index: number) => (typeof room === 'number' ? room : room[index]!) / 2;
  const moved = [...places];
  let floor = low - half(order[0] ?? 0);
  for (const index of order)
    floor = (moved[index] = Math.max(floor + half(index), moved[index]!)) + half(index);
  let ceiling = high + half(order.at(-1) ?? 0);
  for (const index of order.reverse())
    ceiling = (moved[index] = Math.min(ceiling - half(index), moved[index]!)) - half(index);
  return moved;
}
