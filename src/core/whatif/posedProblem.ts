// The dials for prices and demand lie over the plant as typed, which they never change.
import type { Plant } from '../model/plant';
import type { Problem, WhatIfDials } from '../model/problem';
import { changesDemand, describeDemandDials, partsAtDemand, TYPED_DEMAND } from './demandDials';
import { changesPrices, describePriceDials, machinesAtPrices, TYPED_PRICES } from './repricing';

export const AS_TYPED: WhatIfDials = { ...TYPED_PRICES, ...TYPED_DEMAND };

/** Just the dials of a document or a scenario. */
export const dialsIn = ({
  priceFactor = AS_TYPED.priceFactor,
  trialPrices = AS_TYPED.trialPrices,
  demandFactor = AS_TYPED.demandFactor,
  trialDemands = AS_TYPED.trialDemands,
}: Partial<WhatIfDials>): WhatIfDials => ({ priceFactor, trialPrices, demandFactor, trialDemands });

/** The problem that a document or a scenario poses: its typed plant, under its dials. */
export function problemOf(
  source: Pick<Problem, 'plant' | 'weights' | 'limits'> & Partial<WhatIfDials>,
): Problem {
  const { plant: typed, weights, limits } = source;
  const { demandFactor, trialDemands, ...prices } = dialsIn(source);
  const demand = { demandFactor, trialDemands };
  let problem: Problem = { plant: typed, weights, limits };
  if (changesPrices(typed, prices)) {
    const plant = { ...typed, machines: machinesAtPrices(typed, prices) };
    problem = { ...problem, plant, repricing: { typed, ...prices } };
  }
  if (changesDemand(typed, demand)) {
    const plant = { ...problem.plant, parts: partsAtDemand(typed, demand) };
    problem = { ...problem, plant, demandWhatIf: { typed, ...demand } };
  }
  return problem;
}

export const typedPlant = ({ plant, repricing, demandWhatIf }: Problem): Plant =>
  (repricing ?? demandWhatIf)?.typed ?? plant;

export const isWhatIf = ({ repricing, demandWhatIf }: Problem): boolean => !!(repricing ?? demandWhatIf);

/** The same problem with some dials set otherwise. */
export const withDials = (problem: Problem, dials: Partial<WhatIfDials>): Problem =>
  problemOf({
    ...problem,
    ...problem.repricing,
    ...problem.demandWhatIf,
    ...dials,
    plant: typedPlant(problem),
  });

/** "all prices ×2; all demand ×1.2". Undefined where prices and demand are as typed. */
export const describeWhatIf = (problem: Problem): string | undefined =>
  [describePriceDials(problem), describeDemandDials(problem)].filter(Boolean).join('; ') || undefined;

/** What the dials stand in for: "prices", "demand" or "prices and demand". */
export const whatIfSubject = ({ repricing, demandWhatIf }: Problem): string =>
  [repricing && 'prices', demandWhatIf && 'demand'].filter(Boolean).join(' and ');
