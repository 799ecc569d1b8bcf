import { capitalise } from '../../format';
import type { Typed } from '../../typedNumber';

const GROUP_MARK = /^[|;/(){}[\]\n]/;
const SEPARATOR = /^(?:[\s,.:>→–-]|(?:and|machines?|parts?)(?![\p{L}\p{N}]))/iu;
const WORD = /^[\p{L}\p{N}]+/u;

const isInsideWord = (text: string, end: number) =>
  WORD.test(text.slice(end - 1, end)) && WORD.test(text.slice(end));

/** The longest name with which the text starts, in its own case if there is a choice. */
function nameAt(text: string, names: readonly string[], mayRunTogether: boolean): number | undefined {
  const fitting = [...names.keys()].filter((item) => {
    const name = names[item]!;
    return (
      name.length > 0 &&
      text.slice(0, name.length).toLowerCase() === name.toLowerCase() &&
      (mayRunTogether || !isInsideWord(text, name.length))
    );
  });
  const rank = (item: number) => names[item]!.length * 2 + Number(text.startsWith(names[item]!));
  return fitting.sort((a, b) => rank(b) - rank(a))[0];
}

/**
 * Reads groups of names, such as "Saw, Drill press | Lathe", into places in `names`. A name may hold any character.
 * Names of one character may run together, as in "ACE|BD", and machine 2 may be written "M2".
 */
export function readGroups(typed: string, names: readonly string[], noun: string): Typed<number[][]> {
  const areShort = names.every((name) => name.length === 1);
  const initial = new RegExp(`^${noun[0]}(?=\\d)`, 'i');
  const groups: number[][] = [[]];
  const seen = new Set<number>();
  for (let rest = typed; rest;) {
    const gap = SEPARATOR.exec(rest)?.[0] ?? initial.exec(rest)?.[0];
    const item = nameAt(rest, names, areShort && !gap);
    if (item !== undefined) {
      if (seen.has(item)) return { fault: `${capitalise(noun)} ${names[item]} is there twice.` };
      seen.add(item);
      groups.at(-1)!.push(item);
    } else if (GROUP_MARK.test(rest)) groups.push([]);
    else if (!gap) return { fault: `There is no ${noun} “${(WORD.exec(rest)?.[0] ?? rest).slice(0, 24)}”.` };
    rest = rest.slice(item === undefined ? (gap?.length ?? 1) : names[item]!.length);
  }
  return { value: groups.filter((group) => group.length > 0) };
}

export const writeGroups = (groups: readonly (readonly number[])[], names: readonly string[]): string =>
  groups.map((group) => group.map((item) => names[item]).join(', ')).join(' | ');
