import { numberFault, type NumberRule } from './methods/options';

export type Typed<Value> = { readonly value: Value } | { readonly fault: string };

const THOUSANDS = /^[1-9]\d{0,2}(,\d{3})+(\.\d+)?$/;
const ONE_COMMA_GROUP = /^[1-9]\d{0,2},\d{3}$/;
const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

/** Reads what was typed in the field called `name`. 1.4 and 1,4 are alike; 1,400 could be either, so it is refused. */
export function readTypedNumber(typed: string, name: string, rule: NumberRule): Typed<number> {
  const text = typed.replace(/\s/g, '').replace('−', '-');
  if (!rule.whole && ONE_COMMA_GROUP.test(text)) {
    const readings = `${text.replace(',', '')} or ${Number(text.replace(',', '.'))}`;
    return { fault: `${text} could mean ${readings}. Type the one you mean.` };
  }
  const plain = THOUSANDS.test(text) ? text.replaceAll(',', '') : text.replace(',', '.');
  const value = DECIMAL.test(plain) ? Number(plain) : NaN;
  const fault = numberFault(value, rule);
  return fault ? { fault: `${name} ${fault}.` } : { value: value + 0 };
}
