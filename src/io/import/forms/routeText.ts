const SURE = /[-=–]{0,3}>|[→⇒➔➜⟶⇨,;|\n]|\s[-–—/+]\s|[–—]/;
/** The hyphen of M-1 belongs to the name; those of M1-M3, A-B and 1-3 do not. */
const HYPHEN = /(?<!\p{L})-|-(?!\d)/u;
const CODE = /^(\p{L}{0,4}-?\d+\p{L}?|\p{Lu}{1,2})$/u;
const NOTHING = /^[-–—=>→\s]*$/;

const piecesOf = (text: string, separator: RegExp): string[] =>
  text
    .split(separator)
    .map((piece) => piece.trim())
    .filter((piece) => !NOTHING.test(piece));

const unbracketed = (text: string): string => (/^[[({].*[\])}]$/s.test(text) ? text.slice(1, -1) : text);

/** Spaces separate codes such as M1 M3, but not the words of "Lathe 2". */
function splitCodes(text: string): string[] {
  const words = piecesOf(text, /[\s/]+/);
  return words.every((word) => CODE.test(word)) ? words : [text];
}

/** Splits each route into its steps. Routes with arrows or commas show which hyphens belong to names, as in X-ray. */
export function splitRoutes(routes: readonly string[]): string[][] {
  const sure = routes.map((route) => piecesOf(unbracketed(route), SURE));
  const names = new Set(sure.filter(({ length }) => length > 1).flat());
  return sure.map((steps) => {
    if (steps.length !== 1 || names.has(steps[0]!)) return steps;
    const pieces = piecesOf(steps[0]!, HYPHEN);
    return pieces.length === 1 ? splitCodes(pieces[0]!) : pieces;
  });
}

const EITHER = / (?:or|oder|ou) /i;

/** Of "Saw 1 or Saw 2" the first, and likewise of "M1/M2" where those are codes or names that also stand alone. */
export function firstAlternatives(steps: readonly string[]): string[] {
  const names = new Set(steps);
  const firsts = new Map(
    [...names].map((step) => {
      const pieces = piecesOf(step, EITHER.test(step) ? EITHER : /[/|]/);
      const isName = (piece: string) => names.has(piece) || /^\p{L}+[ -]?\d+$/u.test(piece);
      const isChoice = pieces.length > 1 && (EITHER.test(step) || pieces.every(isName));
      return [step, isChoice ? pieces[0]! : step];
    }),
  );
  return steps.map((step) => firsts.get(step)!);
}

export const holdsRoute = (cell: string): boolean =>
  !isDate(cell) && splitRoutes([cell.slice(0, 200)])[0]!.length > 1;

/** A cell that stands for no step. */
export const isBlankStep = (cell: string): boolean =>
  NOTHING.test(cell) || /^(nan|n\/a|null|none)$/i.test(cell);

/** What a spreadsheet makes of 1-3-5 or 1-3. */
export const isDate = (cell: string): boolean =>
  /^((19|20)\d\d-[01]\d-[0-3]\d|\d\d?[/.]\d\d?[/.](19|20)\d\d)([ T][\d:.]+Z?)?$|^\d\d?-(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)(-\d+)?$/i.test(
    cell,
  );
