/** Runs `work`, and repeats `report` at each of its pauses. */
export function* reporting<Report, Result>(
  work: Generator<unknown, Result>,
  report: Report,
): Generator<Report, Result> {
  for (let step = work.next(); ; step = work.next()) {
    if (step.done) return step.value;
    yield report;
  }
}
