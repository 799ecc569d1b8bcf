import { methodById } from '../../../src/core/methods/registry';
import { resolveOptions } from '../../../src/core/methods/options';
import { runToEnd } from '../../../src/core/methods/runToEnd';
import { arrange } from '../../../src/core/model/arrange';
import { createRandom } from '../../../src/core/random';
import { PRESETS } from '../../../src/figures/export/presets';
import { sheetOf } from '../../../src/figures/export/sheet';
import { layoutFromText, workedProblem } from '../../support/plants';

export const optionsFor = (preset = 'slide', look = 'light') => ({
  size: PRESETS[preset],
  look,
  title: true,
  legend: true,
});

export const sheetFor = (figure, preset, look) => sheetOf(figure, optionsFor(preset, look));

export const textsIn = ({ shapes }) => shapes.filter(({ type }) => type === 'text').map(({ text }) => text);

export function arranged(name, families) {
  const problem = workedProblem(name);
  return arrange(problem, layoutFromText(problem.plant, families));
}

export const NINE_PARTS = arranged('nine-parts', 'ACEHI|BF|G|D');

/** The cells of the bottleneck plant: {1,5 × A,H} {4,7 × B,D,F,G} {2,3,6 × C,E,I}. */
export const BOTTLENECK_GROUPING = [
  { machines: [0, 4], parts: [0, 7] },
  { machines: [3, 6], parts: [1, 3, 5, 6] },
  { machines: [1, 2, 5], parts: [2, 4, 8] },
];

/** A good layout, quickly. */
export async function annealed(problem, budget = 30_000) {
  const method = methodById('anneal');
  const search = method.run(problem, resolveOptions(method.options, {}), { random: createRandom(1) });
  return arrange(problem, (await runToEnd(search, ({ evaluations }) => evaluations > budget)).layout);
}
