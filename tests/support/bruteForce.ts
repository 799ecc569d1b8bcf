import { costLayout } from '../../src/core/model/cost';

export function* allLayouts(partCount) {
  if (partCount === 0) return yield [];
  const part = partCount - 1;
  for (const layout of allLayouts(part)) {
    for (const joined of layout)
      yield layout.map((family) => (family === joined ? [...family, part] : family));
    yield [...layout, [part]];
  }
}

/** The least cost among the layouts that `fits` accepts; Infinity when it accepts none. */
export function bruteForceOptimum(problem, fits = (costed) => Boolean(costed)) {
  let best = Infinity;
  for (const layout of allLayouts(problem.plant.parts.length)) {
    const costed = costLayout(problem, layout);
    if (costed.cost < best && fits(costed)) best = costed.cost;
  }
  return best;
}
