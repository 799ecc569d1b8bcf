import type { Method } from '../core/methods/method';
import type { OptionSpec, OptionValues } from '../core/methods/options';
import { METHODS } from '../core/methods/registry';
import type { Arguments, Flags } from './arguments';

/** `movesPerPart` is --moves-per-part. A switch that is on by default is turned off by --no-NAME. */
export const flagFor = (name: string, spec: OptionSpec): string =>
  (spec.default === true ? 'no-' : '') + name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);

const flagsOf = (method: Method): Flags =>
  Object.fromEntries(
    Object.entries(method.options).map(([name, spec]) => [
      flagFor(name, spec),
      spec.kind === 'number' ? 'string' : 'boolean',
    ]),
  );

export const METHOD_FLAGS: Flags = Object.assign({}, ...METHODS.map(flagsOf));

export function optionsFor(method: Method, given: Arguments): OptionValues {
  const chosen = Object.entries(method.options).filter(([name, spec]) => given.has(flagFor(name, spec)));
  return Object.fromEntries(
    chosen.map(([name, spec]) => [
      name,
      spec.kind === 'number' ? given.number(flagFor(name, spec), spec)! : !spec.default,
    ]),
  );
}

/** The flags that were given and belong to other methods only. */
export const unusedFlags = (method: Method | undefined, given: Arguments): string[] =>
  Object.keys(METHOD_FLAGS).filter((flag) => given.has(flag) && !(method && flag in flagsOf(method)));
