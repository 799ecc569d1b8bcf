import { CURRENCY } from './currency';
import { tidy } from './format';
import { numberFault, type NumberRule } from './numberRule';

export type { NumberRule };
export type DecimalMark = '.' | ',';

/** `note` says how a spelling with two meanings was read. */
export type Typed<Value> = { readonly value: Value; readonly note?: string } | { readonly fault: string };

const AMOUNT = new RegExp(
  `^(?<sign>[+-]?)(?:${CURRENCY} ?)?(?<digits>[+-]?[\\d.,' ]*?)(?:e(?<exponent>[+-]?\\d{1,3}))?(?:[.,]-)? ?(?<suffix>k|m|mio\\.?)? ?(?:${CURRENCY})?$`,
  'iu',
);
const MAX_LENGTH = 60;
/** The zeros of the Arabic, Persian, Devanagari, Bengali and Thai digits. */
const ZEROS = [0x660, 0x6f0, 0x966, 0x9e6, 0xe50];

/** Groups have three digits, or two in the Indian way, and one mark throughout. */
const WELL_FORMED: Record<DecimalMark, RegExp> = {
  '.': /^[+-]?(\d*|[1-9]\d{0,2}([,' ])\d{3}(\2\d{3})*|[1-9]\d?(,\d\d)+,\d{3})(\.\d*)?$/,
  ',': /^[+-]?(\d*|[1-9]\d{0,2}([.' ])\d{3}(\2\d{3})*)(,\d*)?$/,
};

function normalise(typed: string): string {
  // NFKC would make 10² into 102.
  if (typed.length > MAX_LENGTH || /\p{No}/u.test(typed)) return '';
  return typed
    .normalize('NFKC')
    .replace(/\p{Cf}/gu, '')
    .replace(/\p{Nd}/gu, (digit) => {
      const code = digit.charCodeAt(0);
      const zero = ZEROS.find((first) => code >= first && code < first + 10);
      return zero ? String(code - zero) : digit;
    })
    .replace(/[−–]/g, '-')
    .replace(/[’٬]/g, "'")
    .replace(/[٫。]/g, '.')
    .replace(/[^\S\t\r\n]+/g, ' ')
    .trim();
}

/** What the text means with a decimal point and with a decimal comma: NaN where it cannot be read so. */
function readingsOf(typed: string): Record<DecimalMark, number> {
  const { sign = '', digits = '', exponent = 0, suffix } = AMOUNT.exec(normalise(typed))?.groups ?? {};
  const power = Number(exponent) + (suffix ? (/k/i.test(suffix) ? 3 : 6) : 0);
  const read = (mark: DecimalMark) => {
    if (!WELL_FORMED[mark].test(sign + digits)) return NaN;
    const plain = digits.replace(mark === '.' ? /[,' ]/g : /[.' ]/g, '').replace(',', '.');
    return Number(`${sign}${plain}e${power}`) + 0;
  };
  return { '.': read('.'), ',': read(',') };
}

/** The decimal mark of a column of numbers, if some of them can be read in one way only and they agree. */
export function decimalMarkIn(texts: readonly string[]): DecimalMark | undefined {
  const readings = texts.map(readingsOf);
  const isShown = (mark: DecimalMark, other: DecimalMark) =>
    readings.some((reading) => !Number.isNaN(reading[mark]) && Number.isNaN(reading[other]));
  const [point, comma] = [isShown('.', ','), isShown(',', '.')];
  return point === comma ? undefined : point ? '.' : ',';
}

export const isNumberText = (typed: string): boolean =>
  Object.values(readingsOf(typed)).some((value) => !Number.isNaN(value));

/** Whether the text is no number yet, but more typing can make it one: "1,250,0" or "€". */
export const isUnfinishedNumber = (typed: string): boolean =>
  !isNumberText(typed) && ['0', '00', '000', ',000'].some((rest) => isNumberText(typed + rest));

/** Without grouping marks, so that a spreadsheet reads it too. */
export const writeNumber = (value: number, mark: DecimalMark): string =>
  String(tidy(value)).replace('.', mark);

/**
 * Reads what was typed in the field called `name`: either decimal mark, grouping marks, a currency, k and M.
 * The user's decimal `mark` settles 1,400 and 1.400. Without one, as on the command line, 1,400 is refused.
 */
export function readTypedNumber(
  typed: string,
  name: string,
  rule: NumberRule,
  mark?: DecimalMark,
): Typed<number> {
  // No note can be shown there, and "5m" may well mean minutes.
  const { '.': withPoint, ',': withComma } = readingsOf(!mark && /m\s*$/.test(typed) ? '' : typed);
  let value = Number.isNaN(withPoint) ? withComma : withPoint;
  let note: string | undefined;
  if (!Number.isNaN(withComma) && value !== withComma) {
    if (!mark && !rule.whole && typed.includes(','))
      return { fault: `${typed.trim()} could mean ${withPoint} or ${withComma}. Type the one you mean.` };
    // The app itself prints 950,000, and nobody types that for 950.
    const takesComma = mark === ',' && !/,000/.test(typed);
    let [taken, other] = takesComma ? [withComma, withPoint] : [withPoint, withComma];
    if (mark && rule.whole && !Number.isInteger(taken)) [taken, other] = [other, taken];
    value = taken;
    note = mark && `Read as ${writeNumber(taken, mark)}, not ${writeNumber(other, mark)}.`;
  }
  const fault = numberFault(value, rule);
  if (fault) return { fault: `${name} ${fault}.${note ? ` ${note}` : ''}` };
  return note ? { value, note } : { value };
}
