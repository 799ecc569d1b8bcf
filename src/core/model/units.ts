// The words and signs that stand beside a plant's numbers.
import { formatNumber } from '../format';
import type { Plant } from './plant';

export const DEFAULT_PERIOD = 'year';

const compact = new Intl.NumberFormat('en', { notation: 'compact', maximumSignificantDigits: 3 });

/** A sign leads the number (€5, US$5) and a word follows it (5 CHF), on the same line. */
function withCurrency({ currency }: Pick<Plant, 'currency'>, number: string): string {
  if (!currency) return number;
  return /\p{Sc}$/u.test(currency)
    ? number.replace(/^−?/, (minus) => minus + currency)
    : `${number}\u00a0${currency}`;
}

/** "€2,736,000" or "€12.50". Without a currency it is just `formatNumber`. */
export function formatMoney(plant: Pick<Plant, 'currency'>, amount: number, decimals?: number): string {
  const number = formatNumber(amount, decimals);
  return withCurrency(plant, plant.currency ? number.replace(/\.\d$/, '$&0') : number);
}

/** A difference, always with its sign: "+€22,000". */
export const formatMoneyChange = (plant: Pick<Plant, 'currency'>, change: number): string =>
  (change > 0 ? '+' : '') + formatMoney(plant, change);

/** The title of an axis or a column of bare numbers: "Spent (€)". */
export const moneyHeading = ({ currency }: Pick<Plant, 'currency'>, title: string): string =>
  currency ? `${title} (${currency})` : title;

/** For axes: "€2.74M", "€22k". */
export const formatShortMoney = (plant: Pick<Plant, 'currency'>, amount: number): string =>
  withCurrency(plant, compact.format(amount).replace('K', 'k').replace('-', '−'));

/** "a year" or "an hour", but "per 4 weeks". */
export function perPeriod({ period = DEFAULT_PERIOD }: Pick<Plant, 'period'>): string {
  if (period === 'hour') return 'an hour';
  return /^(year|half-year|quarter|month|fortnight|week|day|shift|period|season)$/.test(period)
    ? `a ${period}`
    : `per ${period}`;
}

/** "1,530 h", with a decimal below 100. */
export const formatHours = (hours: number): string => `${formatNumber(hours, hours < 100 ? 1 : 0)}\u00a0h`;

/** "1,530 h a year". */
export const formatLoad = (plant: Pick<Plant, 'period'>, hours: number): string =>
  `${formatHours(hours)} ${perPeriod(plant)}`;
