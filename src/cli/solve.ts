import { formatNumber, messageOf } from '../core/format';
import { layoutOfGrouping } from '../core/grouping/bridge';
import { isEmptyPlant, withoutVacuousProof } from '../core/methods/proof';
import { whyUnsuited, type Search } from '../core/methods/method';
import { methodById, METHODS } from '../core/methods/registry';
import { runToEnd } from '../core/methods/runToEnd';
import { hasLimits, limitsBrokenBy } from '../core/model/limits';
import { defaultPriceNotice } from '../core/model/priceNotices';
import type { Layout, Problem } from '../core/model/problem';
import { createRandom, SEED_RULE } from '../core/random';
import { describeWhatIf, problemOf, typedPlant } from '../core/whatif/posedProblem';
import { exactSolve } from '../core/whatif/solving';
import { describeCulprit } from '../core/whatif/culprits';
import { weighLimits } from '../core/whatif/weighLimits';
import { readArguments, type Arguments } from './arguments';
import { createGrouper, GROUPING_FLAGS, GROUPING_METHODS, unusedGroupingFlags } from './grouping';
import { loadSolver } from './loadSolver';
import { METHOD_FLAGS, optionsFor, unusedFlags } from './methodFlags';
import { refuse, warn } from './output';
import { PROBLEM_FLAGS, readProblemFlags, setsLimits } from './problem';
import { createReader, READER_FLAGS } from './reader';
import { groupingResult, layoutResult, type Result } from './result';
import { describeResult } from './resultText';

/** On a hard plant a proof, or a visit to every partition, would never end. */
export const DEFAULT_SECONDS = 60;
/** For each limit that is lifted, to see whether a layout fits without it. */
const CULPRIT_SECONDS = 1;

export const SOLVE_FLAGS = {
  ...READER_FLAGS,
  ...PROBLEM_FLAGS,
  ...METHOD_FLAGS,
  ...GROUPING_FLAGS,
  method: 'string',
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

async function culpritOf(problem: Problem): Promise<string> {
  const quickly = exactSolve(loadSolver, { seconds: CULPRIT_SECONDS, nowMs: () => performance.now() });
  return (
    describeCulprit(problem, undefined) ??
    describeCulprit(problem, await runToEnd(weighLimits(problem, quickly))) ??
    ''
  );
}

/** Checks every option before any file is read. */
export function createSolver(
  given: Arguments,
): (file: string, problem: Problem) => Promise<{ result: Result; layout: Layout }> {
  const id = given.choice('method', [...METHODS.map(({ id }) => id), ...GROUPING_METHODS]) ?? 'exact';
  const classical = GROUPING_METHODS.find((candidate) => candidate === id);
  const method = classical ? undefined : methodById(id);
  const group = classical && createGrouper(classical, given);
  const options = method ? optionsFor(method, given) : {};
  const seed = given.number('seed', SEED_RULE) ?? 1;
  const limit = (given.number('time-limit', { min: 0, max: 1e9 }) ?? DEFAULT_SECONDS) || Infinity;
  for (const flag of [...unusedFlags(method, given), ...unusedGroupingFlags(id, given)])
    warn('cellwright', `${id} does not use --${flag}.`);

  const limits = setsLimits(given) ? 'the limits' : "the document's limits";

  return async (file, problem) => {
    const random = createRandom(seed);
    warnOfPrices(file, problem);
    if (!method) {
      const { report, seconds } = await runWithin(limit, file, group!(problem.plant, random));
      const layout = layoutOfGrouping(report.grouping);
      if (limitsBrokenBy(problem, layout).length > 0) warn(file, `These families break ${limits}.`);
      return { layout, result: { file, method: id, ...groupingResult(problem, report, seconds) } };
    }
    const unsuited = whyUnsuited(method, problem.plant);
    if (unsuited) throw new Error(`${file}: ${unsuited} Use --method exact or anneal.`);
    const { report, seconds } = await runWithin(
      limit,
      file,
      method.run(problem, options, { random, loadSolver }),
    );
    const { notice, fit, layout } = report;
    if (fit === 'impossible') {
      const subject = setsLimits(given) ? 'these limits' : "this document's limits";
      throw new Error(`${file}: No layout fits ${subject}. ${await culpritOf(problem)}`.trim());
    }
    if (isEmptyPlant(problem.plant)) warn(file, 'There are no operations, so there is nothing to lay out.');
    if (notice) warn(file, notice);
    if (hasLimits(problem.limits) && !method.honoursLimits)
      warn(file, `${id} does not look at limits; exact does.`);
    if (limitsBrokenBy(problem, layout).length > 0) warn(file, `This layout breaks ${limits}.`);
    else if (hasLimits(problem.limits) && !setsLimits(given)) warn(file, `This layout keeps to ${limits}.`);
    return {
      layout,
      result: {
        file,
        method: id,
        ...layoutResult(problem, withoutVacuousProof(problem.plant, report), seconds),
      },
    };
  };
}

/** Reads a file, and lays the flags over it. */
export async function createProblemReader(given: Arguments): Promise<(file: string) => Promise<Problem>> {
  const applyFlags = readProblemFlags(given);
  const read = await createReader(given);
  return async (file) => {
    const document = await read(file);
    if (given.has('utilisation') && document.plant.machines.every(({ hours }) => hours === undefined))
      warn(file, 'No machine has hours, so --utilisation changes nothing. (See --machines.)');
    try {
      return problemOf(applyFlags(document));
    } catch (cause) {
      throw new Error(`${file}: ${messageOf(cause)}`, { cause });
    }
  };
}

export async function solve(words: string[]): Promise<void> {
  const given = readArguments(words, SOLVE_FLAGS);
  if (given.files.length === 0) throw new Error('Name at least one file to solve.');
  const [solveOne, read] = [createSolver(given), await createProblemReader(given)];
  for (const [index, file] of given.files.entries()) {
    try {
      const problem = await read(file);
      const { result } = await solveOne(file, problem);
      if (given.has('json')) console.log(JSON.stringify(result));
      else console.log((index > 0 ? '\n' : '') + describeResult(result, problem.plant));
    } catch (error) {
      // One bad file does not cost a batch its other answers.
      refuse(error);
    }
  }
}
