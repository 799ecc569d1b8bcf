import { numberFault } from '../../core/methods/options';
import { AMOUNT_RULE } from '../../core/model/plant';
import { quote } from './places';
import { doubt, type Context, type Decimal } from './reading';

export interface PriceCell {
  readonly text: string;
  readonly machine: string;
  readonly place: string;
}

const CURRENCY =
  '(?:[A-Z]{0,2}\\p{Sc}|USD|EUR|GBP|CHF|JPY|CNY|INR|CAD|AUD|BRL|MXN|SEK|NOK|DKK|PLN|CZK|TRY|TL|kr\\.?|zł|Kč|Rs\\.?|euros?)';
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

export const isAmount = (text: string): boolean =>
  !Number.isNaN(valueOf(bare(text), decimalShownBy(bare(text)) ?? 'point'));

/** Settles 1,400 by the other prices, or else by what is usual with the file's separator. */
function decimalOf(cells: readonly PriceCell[], { sheet, choices, notices }: Context): Decimal {
  if (choices.decimal) return choices.decimal;
  const open = cells.filter(({ text }) => EITHER.test(bare(text)));
  const shown = new Set(cells.flatMap(({ text }) => decimalShownBy(bare(text)) ?? []));
  if (open.length === 0) return 'point';
  if (shown.size === 1 && sheet.separator !== undefined) return [...shown][0]!;

  const usual = sheet.separator === ';' ? ',' : sheet.separator === ',' || !sheet.separator ? '.' : undefined;
  // Nobody writes 1.400 for 1.4 or gives a currency three decimals, but 1.234 is just what Export writes.
  const odd = open.find(
    ({ text }) => !text.includes(usual ?? '?') || text.endsWith('0') || text !== bare(text),
  );
  if (!odd) return usual === ',' ? 'comma' : 'point';
  const digits = bare(odd.text);
  const isThousands = digits.endsWith('0') || odd.text !== digits || (digits.includes(',') && usual === '.');
  const decimal = digits.includes(',') === isThousands ? 'point' : 'comma';
  const [taken, other] = [decimal, decimal === 'point' ? 'comma' : 'point'] as const;
  const reading = (as: Decimal) => String(valueOf(digits, as));
  notices.push(
    doubt(
      `The price ${quote(odd.text)} (${odd.place}) was read as ${reading(taken)}, not ${reading(other)}.`,
      'decimal',
    ),
  );
  return decimal;
}

/** An empty cell gives undefined. Anything else that is no price is refused by its place. */
export function readPrices(cells: readonly PriceCell[], context: Context): (number | undefined)[] {
  const decimal = decimalOf(cells, context);
  return cells.map(({ text, machine, place }) => {
    if (text === '') return undefined;
    const value = valueOf(bare(text), decimalShownBy(bare(text)) ?? decimal);
    const fault = numberFault(value, AMOUNT_RULE);
    if (fault)
      throw new Error(`The price of machine ${machine} ${fault}, but ${place} holds ${quote(text)}.`);
    return value + 0;
  });
}
