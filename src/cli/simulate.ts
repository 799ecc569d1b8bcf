import { DEFAULT_SPACING, floorsOf, SIDES, SPACING_RULE, type Side } from '../core/flow/floor';
import { finish } from '../core/methods/runToEnd';
import { arrange } from '../core/model/arrange';
import { SEED_RULE } from '../core/random';
import { compare } from '../core/simulation/compare';
import { troubleWith } from '../core/simulation/describe';
import { DEFAULT_DIALS, DIAL_RULES, type Dials } from '../core/simulation/dials';
import { describeMissing, missingData, noticesOf } from '../core/simulation/missingData';
import { readArguments, type Arguments } from './arguments';
import { refuse, warn } from './output';
import { describeSimulation, sideResult } from './simulationResult';
import { createProblemReader, createSolver, SOLVE_FLAGS } from './solve';

const SIMULATE_FLAGS = {
  ...SOLVE_FLAGS,
  variability: 'string',
  'family-setup': 'string',
  'batch-factor': 'string',
  'shop-batches': 'boolean',
  speed: 'string',
  spacing: 'string',
  'demand-factor': 'string',
} as const;

function readDials(given: Arguments): Dials {
  const dial = (name: keyof typeof DIAL_RULES, flag: string = name) =>
    given.number(flag, DIAL_RULES[name]) ?? DEFAULT_DIALS[name];
  return {
    variability: dial('variability'),
    familySetup: dial('familySetup', 'family-setup'),
    batchFactor: dial('batchFactor', 'batch-factor'),
    batchesInShop: given.has('shop-batches'),
    speed: dial('speed'),
    demandFactor: dial('demandFactor', 'demand-factor'),
    seed: given.number('seed', SEED_RULE) ?? DEFAULT_DIALS.seed,
  };
}

export async function simulate(words: string[]): Promise<void> {
  const given = readArguments(words, SIMULATE_FLAGS);
  if (given.files.length === 0) throw new Error('Name a routing sheet or a document to simulate.');
  const dials = readDials(given);
  const spacing = given.number('spacing', SPACING_RULE) ?? DEFAULT_SPACING;
  const [solveOne, read] = [createSolver(given), await createProblemReader(given)];
  for (const [index, file] of given.files.entries()) {
    try {
      const problem = await read(file);
      const { plant } = problem;
      const missing = missingData(plant);
      if (missing.length > 0)
        throw new Error(
          `${file}: ${describeMissing(missing)}${missing.includes('hours') ? ' (See --machines.)' : ''}`,
        );
      const { result, layout } = await solveOne(file, problem);
      const experiment = { plant, floors: floorsOf(arrange(problem, layout), { spacing }), dials };
      const comparison = finish(compare(experiment));
      for (const notice of noticesOf(experiment)) warn(file, notice);
      for (const trouble of SIDES.flatMap((side) => troubleWith(experiment, side, comparison[side]) ?? []))
        warn(file, trouble);
      const resultOf = (side: Side) => sideResult(experiment, side, comparison[side]);
      const { cost, proven } = result;
      const families = experiment.floors.cells.rooms.flatMap(({ cell }) =>
        cell ? [cell.parts.map((part) => plant.parts[part]!.label)] : [],
      );
      console.log(
        given.has('json')
          ? JSON.stringify({
              file,
              cost,
              proven,
              families,
              dials,
              oneShop: resultOf('shop'),
              cells: resultOf('cells'),
            })
          : (index > 0 ? '\n' : '') + describeSimulation(file, experiment, comparison),
      );
    } catch (error) {
      refuse(error);
    }
  }
}
