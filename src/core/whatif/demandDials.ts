import { formatNumber, listOf, named, tidy } from '../format';
import { MAX_AMOUNT, type Part, type Plant } from '../model/plant';
import type { DemandDials, Problem } from '../model/problem';

export const TYPED_DEMAND: DemandDials = { demandFactor: 1, trialDemands: {} };

/** Above 0, because the dial of one part divides by it. */
export const DEMAND_FACTOR_RULE = { min: 0.001, max: 1000 };
export const TRIAL_DEMAND_RULE = { min: 0, max: MAX_AMOUNT / DEMAND_FACTOR_RULE.min };

const MAX_TRIALS_NAMED = 2;

export const demandOf = ({ demand = 1 }: Part): number => demand;

export const hasVolumes = ({ parts }: Plant): boolean => parts.some(({ demand }) => demand !== undefined);

const triedParts = ({ parts }: Plant, trialDemands: DemandDials['trialDemands']) =>
  parts.filter((part) => (trialDemands[part.id] ?? demandOf(part)) !== demandOf(part));

export const changesDemand = (typed: Plant, { demandFactor, trialDemands }: DemandDials): boolean =>
  hasVolumes(typed) && (demandFactor !== 1 || triedParts(typed, trialDemands).length > 0);

const lastScaled = new WeakMap<Plant['parts'], DemandDials & Pick<Plant, 'parts'>>();

/** The same list for the same dials, because sweeps tell by its identity that only a price has changed. */
export function partsAtDemand({ parts: typed }: Plant, dials: DemandDials): Plant['parts'] {
  const { demandFactor, trialDemands } = dials;
  const last = lastScaled.get(typed);
  if (last?.demandFactor === demandFactor && last.trialDemands === trialDemands) return last.parts;
  const parts = typed.map((part) => ({
    ...part,
    demand: tidy((trialDemands[part.id] ?? demandOf(part)) * demandFactor),
  }));
  lastScaled.set(typed, { ...dials, parts });
  return parts;
}

/** The trial demands with which one part comes to `demand`, the factor included. */
export function withTrialDemand(problem: Problem, part: number, demand: number): DemandDials['trialDemands'] {
  const { demandFactor, trialDemands } = problem.demandWhatIf ?? TYPED_DEMAND;
  const typed = (problem.demandWhatIf?.typed ?? problem.plant).parts[part]!;
  const others = Object.fromEntries(Object.entries(trialDemands).filter(([id]) => Number(id) !== typed.id));
  return demand === tidy(demandOf(typed) * demandFactor)
    ? others
    : { ...others, [typed.id]: demand / demandFactor };
}

/** A trial demand ends when a real one is typed for its part, or the part goes: its id may be used again. */
export function trialDemandsAfterEdit(
  before: Plant,
  after: Plant,
  trialDemands: DemandDials['trialDemands'],
): DemandDials['trialDemands'] {
  const entries = Object.entries(trialDemands);
  const kept = entries.filter(([key]) => {
    const [old, now] = [before, after].map(({ parts }) => parts.find(({ id }) => id === Number(key)));
    return old && now && (old.label === now.label || old.needs === now.needs) && old.demand === now.demand;
  });
  return kept.length === entries.length ? trialDemands : Object.fromEntries(kept);
}

/** "demand for Pinion at 5,000 (typed 3,200); all other demand ×1.2". Undefined where demand is as typed. */
export function describeDemandDials({ plant, demandWhatIf }: Problem): string | undefined {
  if (!demandWhatIf) return undefined;
  const { typed, demandFactor, trialDemands } = demandWhatIf;
  const tried = triedParts(typed, trialDemands);
  const describeTrial = (part: Part) => {
    const now = demandOf(plant.parts[typed.parts.indexOf(part)]!);
    return `demand for ${part.label} at ${formatNumber(now)} (typed ${formatNumber(demandOf(part))})`;
  };
  const labels = tried.map(({ label }) => label);
  const trials =
    tried.length > MAX_TRIALS_NAMED
      ? `other demand for ${named('part', labels)}`
      : listOf(tried.map(describeTrial));
  const factor =
    demandFactor !== 1 && `${tried.length === 0 ? 'all' : 'all other'} demand ×${formatNumber(demandFactor)}`;
  return [trials, factor].filter(Boolean).join('; ');
}
