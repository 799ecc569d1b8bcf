// Numbers in a file's cells. Stricter than a typed number, as a cell such as "5M" or "4k" may be a name.
import { CURRENCY } from '../../core/currency';
import { AMOUNT_RULE } from '../../core/model/plant';
import { numberFault, type NumberRule } from '../../core/numberRule';
import { quote } from './places';
import { doubt, type Context, type Decimal } from './reading';

export interface PriceCell {
  readonly text: string;
  readonly machine: string;
  readonly place: string;
}

const AROUND = new RegExp(`^(-?)${CURRENCY}|(?:[.,]-)?${CURRENCY}$|[.,]-$`, 'giu');
const EITHER = /^[1-9]\d{0,2}[.,]\d{3}$/;

const WRITTEN: Record<Decimal, RegExp> = {
  point: /^[+-]?(\d*|[1-9]\d{0,2}(,\d{2,3})*,\d{3})(\.\d*)?(e[+-]?\d+)?$/i,
  comma: /^[+-]?(\d*|[1-9]\d{0,2}(\.\d{3})+)(,\d*)?(e[+-]?\d+)?$/i,
};

/** Without its currency, and without spaces or apostrophes between thousands. */
const bare = (text: string): string =>
  text
    .slice(0, 60)
    .normalize('NFKC')
    .replace('−', '-')
    .replace(/(?<=\d)[\s'’](?=\d{3}(?!\d))|(?<!\d)\s+|\s+(?!\d)/g, '')
    .replace(AROUND, '$1');

function valueOf(digits: string, decimal: Decimal): number {
  if (!/\d/.test(digits) || !WRITTEN[decimal].test(digits)) return NaN;
  return Number(
    decimal === 'point' ? digits.replaceAll(',', '') : digits.replaceAll('.', '').replace(',', '.'),
  );
}

/** The one way in which the digits can be read, if there is only one. */
function decimalShownBy(digits: string): Decimal | undefined {
  const possible = (['point', 'comma'] as const).filter((decimal) => !Number.isNaN(valueOf(digits, decimal)));
  return possible.length === 1 ? possible[0] : undefined;
}

/** Good enough to tell what a column holds; NaN for what is no number. */
export function roughAmount(text: string): number {
  if (/^\d{1,15}(\.\d+)?$/.test(text)) return Number(text);
  return /\p{N}/u.test(text) ? valueOf(bare(text), decimalShownBy(bare(text)) ?? 'point') : NaN;
}

export const isAmount = (text: string): boolean => !Number.isNaN(roughAmount(text));

/** What a list of numbers is, for messages. */
export interface Quantity {
  /** Such as "price". */
  readonly noun: string;
  /** Such as "of machine Saw". */
  readonly owner: (index: number) => string;
  readonly place: (index: number) => string;
  readonly rule?: NumberRule;
  /** Times seldom run to thousands, and counts seldom have decimals. */
  readonly size?: 'small' | 'large';
}

/** Settles 1,400 by the other numbers, or else by what is usual with the file's separator. */
function decimalOf(
  texts: readonly string[],
  { noun, place, size }: Quantity,
  { sheet, choices, notices }: Context,
): Decimal {
  if (choices.decimal) return choices.decimal;
  const distinct = [...new Set(texts)];
  const open = distinct.filter((text) => EITHER.test(bare(text)));
  if (open.length === 0) return 'point';
  const shown = new Set(distinct.flatMap((text) => decimalShownBy(bare(text)) ?? []));
  if (shown.size === 1 && sheet.separator !== undefined) return [...shown][0]!;

  const usual = sheet.separator === ';' ? ',' : sheet.separator === ',' || !sheet.separator ? '.' : undefined;
  // Nobody writes 1.400 for 1.4 or gives a currency three decimals, but 1.234 is just what Export writes.
  const odd = open.find(
    (text) => !text.includes(usual ?? '?') || (size !== 'small' && text.endsWith('0')) || text !== bare(text),
  );
  if (!odd) return usual === ',' ? 'comma' : 'point';
  const digits = bare(odd);
  const isThousands = size
    ? size === 'large'
    : digits.endsWith('0') || odd !== digits || (digits.includes(',') && usual === '.');
  const decimal = digits.includes(',') === isThousands ? 'point' : 'comma';
  const [taken, other] = [decimal, decimal === 'point' ? 'comma' : 'point'] as const;
  const reading = (as: Decimal) => String(valueOf(digits, as));
  notices.push(
    doubt(
      `The ${noun} ${quote(odd)} (${place(texts.indexOf(odd))}) was read as ${reading(taken)}, not ${reading(other)}.`,
      'decimal',
    ),
  );
  return decimal;
}

/** An empty cell gives undefined. Anything else that breaks the rule is refused by its place. */
export function readAmounts(
  texts: readonly string[],
  quantity: Quantity,
  context: Context,
): (number | undefined)[] {
  const { noun, owner, place, rule = AMOUNT_RULE } = quantity;
  const decimal = decimalOf(texts, quantity, context);
  const known = new Map<string, number>();
  return texts.map((text, index) => {
    if (text === '' || known.has(text)) return known.get(text);
    const value = valueOf(bare(text), decimalShownBy(bare(text)) ?? decimal) + 0;
    const fault = numberFault(value, rule);
    if (fault)
      throw new Error(`The ${noun} ${owner(index)} ${fault}, but ${place(index)} holds ${quote(text)}.`);
    known.set(text, value);
    return value;
  });
}

export const readPrices = (cells: readonly PriceCell[], context: Context): (number | undefined)[] =>
  readAmounts(
    cells.map(({ text }) => text),
    { noun: 'price', owner: (at) => `of machine ${cells[at]!.machine}`, place: (at) => cells[at]!.place },
    context,
  );
