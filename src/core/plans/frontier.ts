// Money spent against the size of cells. With α and β scaled together, a layout costs `spent + scale × size` more
// than the machines that every layout needs, so the layouts worth having are the lower envelope of those lines.
import { ascending, range } from '../arrays';
import { tidy } from '../format';
import { commonStep } from '../methods/commonStep';
import { costLayout, isCheaper } from '../model/cost';
import { MAX_AMOUNT } from '../model/plant';
import type { Layout, Problem, Weights } from '../model/problem';
import type { CostLine, Stretch } from '../whatif/envelope';
import { valueInside } from '../whatif/readSweep';

const [MIN_PLANS, MAX_PLANS] = [2, 6];
const NEARLY_SMALLEST = 1.03;

/** The ratio of α to β in its lowest terms, which scaling leaves as it is. */
export function unitWeights({ alpha, beta, growth }: Weights): Weights {
  if (alpha === 0 && beta === 0) return { alpha: 1, beta: 1, growth };
  const unit = commonStep([alpha, beta]) || Math.max(alpha, beta);
  return { alpha: tidy(alpha / unit), beta: tidy(beta / unit), growth };
}

export const scaleOf = (weights: Weights, unit: Weights): number =>
  (weights.alpha + weights.beta) / (unit.alpha + unit.beta);

export function weightsAt({ alpha, beta, growth }: Weights, scale: number): Weights {
  const allowed = Math.min(scale, MAX_AMOUNT / Math.max(alpha, beta));
  return { alpha: tidy(alpha * allowed), beta: tidy(beta * allowed), growth };
}

/** `problem` has the unit weights. */
export function spendingLine(problem: Problem, layout: Layout): CostLine {
  const { duplicatePrice, machineTerm, partTerm } = costLayout(problem, layout);
  return { layout, fixed: duplicatePrice, slope: machineTerm + partTerm };
}

/** At either end of a stretch its layout ties with a neighbour. */
export const isInside = ({ from, to }: Stretch, scale: number): boolean =>
  isCheaper(from, scale) && isCheaper(scale, to);

/** How far apart two layouts are. It is not linear, so that the first purchases are told apart as well as the last. */
export const distanceBetween = (cheaper: CostLine, dearer: CostLine): number =>
  (Math.sqrt(dearer.fixed) - Math.sqrt(cheaper.fixed)) * Math.log((1 + cheaper.slope) / (1 + dearer.slope));

/** Leaves out the far end, where much more money makes the cells hardly any smaller. */
export function worthwhile(stretches: readonly Stretch[]): readonly Stretch[] {
  const last = stretches.findIndex(({ slope }) => slope <= stretches.at(-1)!.slope * NEARLY_SMALLEST);
  return stretches.slice(0, Math.max(last + 1, MIN_PLANS));
}

/** Round scales for a few of the layouts: both ends, the first purchase, and others spread between them. */
export function shortlist(all: readonly Stretch[]): number[] {
  const stretches = worthwhile(all);
  const chosen = new Set([0, 1, stretches.length - 1].filter((index) => stretches[index]));
  const room = (index: number) =>
    Math.min(...[...chosen].map((other) => distanceBetween(stretches[other]!, stretches[index]!)));
  while (chosen.size < Math.min(MAX_PLANS, stretches.length)) {
    const others = range(stretches.length).filter((index) => !chosen.has(index));
    chosen.add(others.sort((a, b) => room(b) - room(a))[0]!);
  }
  return [...chosen].sort(ascending).map((index) => valueInside(stretches[index]!));
}

export const holds = ({ from, to }: Stretch, scale: number): boolean => from <= scale && scale < to;

/** The first stretch and those that hold these scales, each with a scale at which it alone is the best. */
export const stretchesAt = (
  stretches: readonly Stretch[],
  scales: readonly number[],
): (Stretch & { readonly scale: number })[] =>
  stretches
    .filter((stretch, index) => index === 0 || scales.some((scale) => holds(stretch, scale)))
    .map((stretch) => ({
      ...stretch,
      scale: scales.find((scale) => isInside(stretch, scale)) ?? valueInside(stretch),
    }));
