import type { Search } from './method';

/** The last report of a search, or the one at which `shouldStop` first says so. */
export async function runToEnd<Report>(
  search: Search<Report>,
  shouldStop: (report: Report) => boolean = () => false,
): Promise<Report> {
  let last: Report | undefined;
  for await (const report of search) {
    last = report;
    if (shouldStop(report)) break;
  }
  if (last === undefined) throw new Error('The search ended without a result.');
  return last;
}

/** What a computation that pauses now and then returns, with no pause taken. */
export function finish<Result>(work: Generator<unknown, Result>): Result {
  for (let step = work.next(); ; step = work.next()) if (step.done) return step.value;
}
