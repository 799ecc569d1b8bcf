import type { DecimalMark } from '../core/typedNumber';

function decimalMarkOf(locale: string | undefined): DecimalMark {
  try {
    return (0.5).toLocaleString(locale).includes(',') ? ',' : '.';
  } catch {
    // Some systems report a language, such as "en-US@posix", that Intl refuses.
    return '.';
  }
}

export const DECIMAL_MARK = decimalMarkOf(globalThis.navigator?.language);
