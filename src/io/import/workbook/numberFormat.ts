// What a cell's number format says about its meaning. ECMA-376 part 1, 18.8.30 and 18.8.31.
import { currencyIn } from '../../../core/currency';

export interface NumberFormat {
  /** A date, a duration or a code such as 007 becomes text. Any other number keeps all its digits. */
  readonly show: (value: number) => string | number;
  readonly currency?: string;
}

const DAY_SECONDS = 86_400;
/** Day 0 of a spreadsheet, counted from 1970. */
const FIRST_DAY = -25_569;

const showDate = (days: number): string =>
  new Date((days + FIRST_DAY) * DAY_SECONDS * 1000).toJSON()?.slice(0, 10) ?? '#DATE';

function showDuration(days: number): string {
  const seconds = Math.round(days * DAY_SECONDS);
  const pad = (value: number) => String(Math.floor(value) % 60).padStart(2, '0');
  return `${Math.floor(seconds / 3600)}:${pad(seconds / 60)}:${pad(seconds)}`;
}

/** The dates and times among the formats that a workbook gives by number alone. */
export function builtInFormat(id: number): string {
  const isIn = (low: number, high: number) => id >= low && id <= high;
  if (isIn(18, 21) || isIn(45, 47)) return 'h:mm';
  return isIn(14, 22) || isIn(27, 36) || isIn(50, 58) ? 'yyyy' : 'General';
}

const LITERAL = /"([^"]*)"|\\(.)/g;

export function numberFormat(code: string): NumberFormat {
  const positive = code.split(';', 1)[0]!;
  const symbols = positive.replace(LITERAL, '').replace(/\[(?![hms]+\])[^\]]*\]|[_*].|General/gi, '');
  if (/[yd]/i.test(symbols)) return { show: showDate };
  if (/[hms]/i.test(symbols)) return { show: showDuration };
  const currency = currencyIn(
    /\[\$([^\]-]+)/.exec(positive)?.[1] ?? positive.replace(/\[.*?\]|[_*].|["\\#0.,?]/g, ' '),
  );
  const isCode = /^[0 -]+$/.test(symbols) && (/00/.test(symbols) || /^("|\\)\p{L}/u.test(positive));
  if (currency || !isCode) return { show: (value) => value, currency };
  const width = symbols.replace(/[^0]/g, '').length;
  return {
    show(value) {
      if (!Number.isSafeInteger(value) || value < 0) return value;
      const digits = [...String(value).padStart(width, '0')];
      let left = width;
      return positive.replace(
        /"([^"]*)"|\\(.)|0/g,
        (_, quoted?: string, escaped?: string) =>
          quoted ?? escaped ?? digits.splice(0, digits.length - --left).join(''),
      );
    },
  };
}
