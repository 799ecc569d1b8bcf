import { useMemo } from 'react';
import { SEED_RULE } from '../core/random';
import { DEFAULT_DIALS, DIAL_RULES, type Dials } from '../core/simulation/dials';
import { numberSetting, switchSetting, useSetting } from './view';

const dial = (name: keyof typeof DIAL_RULES) =>
  numberSetting(`flow.${name}`, DEFAULT_DIALS[name], DIAL_RULES[name]);

export const DIALS = {
  variability: dial('variability'),
  familySetup: dial('familySetup'),
  batchFactor: dial('batchFactor'),
  speed: dial('speed'),
  demandFactor: dial('demandFactor'),
  batchesInShop: switchSetting('flow.batchesInShop'),
  seed: numberSetting('flow.seed', DEFAULT_DIALS.seed, SEED_RULE),
};

export function useDials(): Dials {
  const variability = useSetting(DIALS.variability);
  const familySetup = useSetting(DIALS.familySetup);
  const batchFactor = useSetting(DIALS.batchFactor);
  const speed = useSetting(DIALS.speed);
  const demandFactor = useSetting(DIALS.demandFactor);
  const batchesInShop = useSetting(DIALS.batchesInShop);
  const seed = useSetting(DIALS.seed);
  return useMemo(
    () => ({ variability, familySetup, batchFactor, speed, demandFactor, batchesInShop, seed }),
    [variability, familySetup, batchFactor, speed, demandFactor, batchesInShop, seed],
  );
}
