import { parseArgs } from 'node:util';
import type { NumberRule } from '../core/numberRule';
import { readTypedNumber } from '../core/typedNumber';

/** By name without the dashes: whether each takes a value or stands alone. */
export type Flags = Readonly<Record<string, 'string' | 'boolean'>>;

export interface Arguments {
  readonly files: readonly string[];
  has(flag: string): boolean;
  text(flag: string): string | undefined;
  /** Every value of a flag that may be given several times. */
  texts(flag: string): string[];
  number(flag: string, rule: NumberRule): number | undefined;
  choice<const Choice extends string>(flag: string, choices: readonly Choice[]): Choice | undefined;
}

export function readArguments(words: string[], flags: Flags): Arguments {
  const options = Object.fromEntries(Object.entries(flags).map(([name, type]) => [name, { type }]));
  // The strict mode would refuse `--alpha -1` as ambiguous, and in words meant for programmers.
  const { values, positionals, tokens } = parseArgs({ args: words, options, strict: false, tokens: true });
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    const { name, rawName, value } = token;
    if (!Object.hasOwn(flags, name)) throw new Error(`There is no option ${rawName} here. See --help.`);
    if (flags[name] === 'boolean' && value !== undefined) throw new Error(`${rawName} takes no value.`);
    if (flags[name] === 'string' && (value === undefined || value.startsWith('--')))
      throw new Error(`${rawName} needs a value.`);
  }
  const text = (flag: string) => values[flag] as string | undefined;
  return {
    files: positionals,
    has: (flag) => flag in values,
    text,
    texts: (flag) =>
      tokens.flatMap((token) => (token.kind === 'option' && token.name === flag ? token.value! : [])),
    number(flag, rule) {
      if (!(flag in values)) return undefined;
      const typed = readTypedNumber(text(flag)!, `--${flag}`, rule);
      if ('fault' in typed) throw new Error(typed.fault);
      return typed.value;
    },
    choice(flag, choices) {
      const choice = choices.find((candidate) => candidate === text(flag));
      if (flag in values && !choice)
        throw new Error(`--${flag} must be ${choices.slice(0, -1).join(', ')} or ${choices.at(-1)}.`);
      return choice;
    },
  };
}
