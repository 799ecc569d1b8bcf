/** The source of a pattern for a currency's sign, code or short name. It needs the flag `u`. */
export const CURRENCY =
  '(?:[A-Z]{0,2}\\p{Sc}|USD|EUR|GBP|CHF|JPY|CNY|INR|CAD|AUD|BRL|MXN|SEK|NOK|DKK|PLN|CZK|TRY|TL|kr\\.?|zł|Kč|Rs\\.?|euros?)';

const NAMED = new RegExp(`(?<!\\p{L})${CURRENCY}(?!\\p{L})`, 'u');

/** The currency in a price or a heading, such as "€" or "EUR". */
export const currencyIn = (text: string): string | undefined => NAMED.exec(text.slice(0, 80))?.[0];
