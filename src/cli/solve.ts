import { formatNumber } from '../core/format';
import { searchEfficacy } from '../core/grouping/bestEfficacy';
import type { Search } from '../core/methods/method';
import { isEmptyPlant, withoutVacuousProof } from '../core/methods/proof';
import { METHODS } from '../core/methods/registry';
import { runToEnd } from '../core/methods/runToEnd';
import { hasLimits, limitsBrokenBy } from '../core/model/limits';
import { AMOUNT_RULE } from '../core/model/plant';
import { defaultPriceNotice } from '../core/model/priceNotices';
import type { Problem } from '../core/model/problem';
import { createRandom, SEED_RULE } from '../core/random';
import { describeWhatIf, problemOf, typedPlant } from '../core/whatif/posedProblem';
import { readArguments, type Arguments } from './arguments';
import { loadSolver } from './loadSolver';
import { METHOD_FLAGS, optionsFor, unusedFlags } from './methodFlags';
import { refuse, warn } from './output';
import { createReader, READER_FLAGS } from './reader';
import { groupingResult, layoutResult, type Result } from './result';
import { describeResult } from './resultText';

export const EFFICACY = 'efficacy';
/** On a hard plant a proof, or a visit to every partition, would never end. */
export const DEFAULT_SECONDS = 60;

const FLAGS = {
  ...READER_FLAGS,
  ...METHOD_FLAGS,
  method: 'string',
  alpha: 'string',
  beta: 'string',
  growth: 'string',
  seed: 'string',
  'time-limit': 'string',
  json: 'boolean',
} as const;

async function runWithin<Report extends { fraction?: number; proven?: boolean }>(
  limit: number,
  file: string,
  search: Search<Report>,
) {
  const start = performance.now();
  const elapsed = () => (performance.now() - start) / 1000;
  let isStopped = false;
  const report = await runToEnd(
    search,
    ({ fraction, proven }) => (isStopped = elapsed() >= limit && fraction !== 1 && !proven),
  );
  if (isStopped)
    warn(file, `Stopped after ${formatNumber(limit)} s with the best so far. --time-limit gives it longer.`);
  return { report, seconds: elapsed() };
}

function warnOfPrices(file: string, problem: Problem): void {
  const [whatIf, standIn] = [describeWhatIf(problem), defaultPriceNotice(typedPlant(problem))];
  if (whatIf) warn(file, `The costs are this document's what-if: ${whatIf}.`);
  if (standIn) warn(file, `${standIn} (See --prices.)`);
}

/** Checks every option before any file is read. */
function createSolver(given: Arguments): (file: string, problem: Problem) => Promise<Result> {
  const id = given.choice('method', [...METHODS.map(({ id }) => id), EFFICACY]) ?? 'exact';
  const method = METHODS.find((candidate) => candidate.id === id);
  const options = method ? optionsFor(method, given) : {};
  const seed = given.number('seed', SEED_RULE) ?? 1;
  const limit = (given.number('time-limit', { min: 0, max: 1e9 }) ?? DEFAULT_SECONDS) || Infinity;
  for (const flag of unusedFlags(method, given)) warn('cellwright', `${id} does not use --${flag}.`);

  return async (file, problem) => {
    const random = createRandom(seed);
    if (!method) {
      const run = await runWithin(limit, file, searchEfficacy(problem.plant, random));
      return { file, method: id, ...groupingResult(problem, run.report, run.seconds) };
    }
    const run = await runWithin(limit, file, method.run(problem, options, { random, loadSolver }));
    const { notice, fit, layout } = run.report;
    if (fit === 'impossible') throw new Error(`${file}: No layout fits this document's limits.`);
    if (isEmptyPlant(problem.plant)) warn(file, 'There are no operations, so there is nothing to lay out.');
    if (notice) warn(file, notice);
    if (limitsBrokenBy(problem, layout).length > 0) warn(file, "This layout breaks the document's limits.");
    else if (hasLimits(problem.limits)) warn(file, "This layout keeps to the document's limits.");
    return {
      file,
      method: id,
      ...layoutResult(problem, withoutVacuousProof(problem.plant, run.report), run.seconds),
    };
  };
}

export async function solve(words: string[]): Promise<void> {
  const given = readArguments(words, FLAGS);
  if (given.files.length === 0) throw new Error('Name at least one file to solve.');
  const [alpha, beta] = [given.number('alpha', AMOUNT_RULE), given.number('beta', AMOUNT_RULE)];
  const growth = given.choice('growth', ['quadratic', 'linear']);
  const [solveOne, read] = [createSolver(given), await createReader(given)];
  for (const [index, file] of given.files.entries()) {
    try {
      const document = await read(file);
      const own = document.weights;
      const weights = { alpha: alpha ?? own.alpha, beta: beta ?? own.beta, growth: growth ?? own.growth };
      const problem = problemOf({ ...document, weights });
      warnOfPrices(file, problem);
      const result = await solveOne(file, problem);
      if (given.has('json')) console.log(JSON.stringify(result));
      else console.log((index > 0 ? '\n' : '') + describeResult(result));
    } catch (error) {
      // One bad file does not cost a batch its other answers.
      refuse(error);
    }
  }
}
