import { defined } from '../core/defined';
import { editMachine } from '../core/model/edit';
import { AMOUNT_RULE, type Plant } from '../core/model/plant';
import type { Limits } from '../core/model/problem';
import { UTILISATION_RULE } from '../core/model/ranges';
import { GROUP_RULES, type GroupRuleKind } from '../core/model/rules';
import type { PlantDocument } from '../io/document/plantDocument';
import type { Arguments } from './arguments';

const COUNT_FLAGS = {
  'most-cells': 'mostCells',
  'fewest-parts': 'fewestParts',
  'most-parts': 'partsPerCell',
  'most-machines': 'machinesPerCell',
} as const satisfies Record<string, keyof Limits>;

const GROUP_FLAGS = {
  together: 'together',
  apart: 'apart',
  'machines-apart': 'machinesApart',
} as const satisfies Record<string, GroupRuleKind>;

const LIMIT_FLAGS = ['budget', ...Object.keys(COUNT_FLAGS), ...Object.keys(GROUP_FLAGS)];

/** The flags that change the problem which a file poses. */
export const PROBLEM_FLAGS = Object.fromEntries(
  ['alpha', 'beta', 'growth', 'utilisation', 'shared', ...LIMIT_FLAGS].map((flag) => [
    flag,
    'string' as const,
  ]),
);

export const setsLimits = (given: Arguments): boolean => LIMIT_FLAGS.some(given.has);

const COUNT_RULE = { min: 1, max: 1e9, whole: true };

/** The indices of the names in a list. A comma may belong to a name, so the longest name that fits is taken. */
function indicesNamed(plant: Plant, axis: 'machines' | 'parts', flag: string, list: string): number[] {
  const pieces = list.split(',');
  const indices = [];
  for (let start = 0, end = pieces.length; start < pieces.length;) {
    const name = pieces.slice(start, end).join(',').trim();
    const index = plant[axis].findIndex(({ label }) => label === name);
    if (index >= 0) [start, end] = [end, pieces.length];
    else if (--end === start) throw new Error(`--${flag} names “${name}”, which is not one of the ${axis}.`);
    if (index >= 0) indices.push(index);
  }
  return indices;
}

function groupsIn(given: Arguments, { plant, limits }: PlantDocument): Limits {
  const entries = Object.entries(GROUP_FLAGS).flatMap(([flag, kind]) => {
    const axis = GROUP_RULES[kind];
    const groups = given.texts(flag).map((list) => {
      const members = new Set(indicesNamed(plant, axis, flag, list));
      if (members.size < 2) throw new Error(`--${flag} needs two or more different ${axis}, such as A,B.`);
      return [...members].map((index) => plant[axis][index]!.id);
    });
    return groups.length > 0 ? [[kind, [...(limits[kind] ?? []), ...groups]]] : [];
  });
  return Object.fromEntries(entries) as Limits;
}

/** Checks the numbers at once, and gives what lays the flags over a document. Rules add to the document's own. */
export function readProblemFlags(given: Arguments): (document: PlantDocument) => PlantDocument {
  const weights = defined({
    alpha: given.number('alpha', AMOUNT_RULE),
    beta: given.number('beta', AMOUNT_RULE),
    growth: given.choice('growth', ['quadratic', 'linear']),
  });
  const attributes = defined({ utilisation: given.number('utilisation', UTILISATION_RULE) });
  const numbers: Limits = defined({
    budget: given.number('budget', { min: 0, max: 1e18 }),
    ...Object.fromEntries(
      Object.entries(COUNT_FLAGS).map(([flag, kind]) => [kind, given.number(flag, COUNT_RULE)]),
    ),
  });
  return (document) => ({
    ...document,
    plant: given
      .texts('shared')
      .flatMap((list) => indicesNamed(document.plant, 'machines', 'shared', list))
      .reduce<Plant>((plant, machine) => editMachine(plant, machine, { shared: true }), {
        ...document.plant,
        ...attributes,
      }),
    weights: { ...document.weights, ...weights },
    limits: { ...document.limits, ...numbers, ...groupsIn(given, document) },
  });
}
