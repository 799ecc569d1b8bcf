/** In order of preference: a comma is the likeliest to stand inside a cell. */
const SEPARATORS = ['\t', ';', '|', ','];

export const SPACES = ' ';
/** As in `P1: M1, M3`, where only the first one on a line separates. */
export const COLON = ':';

const SAMPLE_LINES = 60;

export const isMost = <Item>(items: readonly Item[], test: (item: Item) => boolean, share = 0.5): boolean =>
  items.filter(test).length > items.length * share;

const hasOnlyDecimalCommas = (line: string): boolean => {
  const words = line.trim().split(/ +/);
  return words.length > 2 && words.every((word) => !word.includes(',') || /^\D?[\d.]+,\d+\D?$/.test(word));
};

/** The lines that speak for the file, without what is quoted in them. */
function sampleOf(text: string): string[] {
  return text
    .slice(0, 400_000)
    .replace(/(?<=^|[\s,;|])"[^"]*(?:""[^"]*)*"/g, 'q')
    .split(/[\r\n]+/)
    .filter((line) => line.trim() !== '' && !/^\s*(#\s|```)/.test(line))
    .slice(0, SAMPLE_LINES);
}

export function separatorOf(text: string): string {
  const lines = sampleOf(text);
  const canonical = /^machine([,;]).*\1price$/.exec(lines[0] ?? '');
  if (canonical) return canonical[1]!;
  if (isMost(lines, (line) => /^[^:,;\t]+:(?![,;]|\t.*\t)/.test(line.trim()), 0.6)) return COLON;

  const holding = (separator: string) => lines.filter((line) => line.includes(separator));
  const candidates = SEPARATORS.filter((separator) => {
    const own = holding(separator);
    // A title may hold any of them, and so may the padding at the end of a line.
    if (own.filter((line) => line.trim().includes(separator)).length < lines.length * 0.3) return false;
    if (separator === ',') return !own.every(hasOnlyDecimalCommas);
    return !own.every((line) => /^[^,]*\p{L}[^,]*,\S/u.test(line.split(separator, 1)[0]!.slice(0, 200)));
  });
  const most = Math.max(...candidates.map((separator) => holding(separator).length));
  return (
    candidates.find((separator) => holding(separator).length === lines.length) ??
    candidates.find((separator) => holding(separator).length >= most * 0.6) ??
    SPACES
  );
}
