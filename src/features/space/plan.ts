import { clamp } from '../../core/arrays';
import { confidenceOf, drawsFor, shareFor } from '../../core/partitions/ordinal';
import { useSetting } from '../../state/view';
import { CONFIDENCE, DRAWS, RULES, SHARE, UNKNOWN } from './settings';

const SETTINGS = { share: SHARE, confidence: CONFIDENCE, draws: DRAWS };

export type Quantity = keyof typeof SETTINGS;

/** The best share, the confidence and the draws: two as they were set, and the third worked out from them. */
export function usePlan() {
  const unknown = useSetting(UNKNOWN);
  const given = {
    share: useSetting(SHARE) / 100,
    confidence: useSetting(CONFIDENCE) / 100,
    draws: useSetting(DRAWS),
  };
  const share = unknown === 'share' ? shareFor(given.draws, given.confidence) : given.share;
  const draws = unknown === 'draws' ? drawsFor(given.share, given.confidence) : given.draws;
  const confidence = unknown === 'confidence' ? confidenceOf(share, draws) : given.confidence;
  const shown = (name: 'share' | 'confidence', value: number) =>
    name === unknown
      ? Math.min(RULES[name].max, Number((value * 100).toPrecision(name === 'share' ? 4 : 6)))
      : value * 100;
  const inPerCent = { share: shown('share', share), confidence: shown('confidence', confidence), draws };

  /** What was worked out until now keeps its value. */
  function workOut(name: Quantity): void {
    SETTINGS[unknown].set(clamp(inPerCent[unknown], RULES[unknown].min, RULES[unknown].max));
    UNKNOWN.set(name);
  }

  function set(name: Quantity, value: number): void {
    if (name === unknown) workOut(name === 'draws' ? 'confidence' : 'draws');
    SETTINGS[name].set(value);
  }

  return { share, draws, unknown, inPerCent, workOut, set };
}
