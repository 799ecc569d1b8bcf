import { range } from '../../../core/arrays';
import type { Method } from '../../../core/methods/method';
import { SEPARATE_OPTION, type OptionSpec } from '../../../core/methods/options';
import { methodsFor } from '../../../core/methods/registry';
import type { Problem } from '../../../core/model/problem';
import { drawsFor } from '../../../core/partitions/ordinal';
import { SEED_RULE } from '../../../core/random';
import { currentProblem, useProblem } from '../../../state/document';
import { startRace, type Entrant } from '../../../state/race';
import {
  choiceSetting,
  numberSetting,
  switchSetting,
  textSetting,
  useSetting,
  type Setting,
} from '../../../state/view';

export const RULES = {
  repeats: { min: 1, max: 200, whole: true },
  share: { min: 1e-6, max: 100 },
  confidence: { min: 1, max: 99.9999 },
  draws: { min: 1, max: 1e12, whole: true },
  evaluations: { min: 0, max: Number.MAX_SAFE_INTEGER, whole: true },
  seconds: { min: 0, max: 1e6 },
} as const;

/** Method ids, with commas between. */
export const CHOSEN = textSetting('race.methods', 'uniform,polarised,anneal');
export const SEED = numberSetting('race.seed', 1, SEED_RULE);
export const REPEATS = numberSetting('race.repeats', 1, RULES.repeats);
/** For each run; 0 sets no limit. */
export const SECONDS = numberSetting('race.seconds', 0, RULES.seconds);
export const AXIS = choiceSetting('race.axis', ['evaluations', 'seconds']);
export const IS_LOG = switchSetting('race.log', true);
export const PLAN = choiceSetting('race.plan', ['confidence', 'draws']);
/** In per cent, as is the confidence. */
export const SHARE = numberSetting('race.share', 0.1, RULES.share);
export const CONFIDENCE = numberSetting('race.confidence', 99, RULES.confidence);
export const DRAWS = numberSetting('race.draws', 1000, RULES.draws);
export const SEPARATE = switchSetting('race.separate', SEPARATE_OPTION.default);

/** Those that cannot solve the plant stay chosen for the next one, but do not run. */
const suitedAmong = (ids: string, { plant }: Problem): Method[] =>
  methodsFor(plant).filter(({ id }) => ids.split(',').includes(id));

export const chosenMethods = (): Method[] => suitedAmong(CHOSEN.get(), currentProblem());
export const useChosenMethods = (): Method[] => suitedAmong(useSetting(CHOSEN), useProblem());

export const isSampler = ({ id }: Method): boolean => id === 'uniform' || id === 'polarised';

export const plannedDraws = (): number =>
  PLAN.get() === 'draws' ? DRAWS.get() : drawsFor(SHARE.get() / 100, CONFIDENCE.get() / 100);

/** A method's options, less those that the race sets for all: separation, and the samplers' draws. */
export const ownOptions = (method: Method): [string, OptionSpec, Setting<number | boolean>][] =>
  Object.entries(method.options)
    .filter(([name]) => name !== 'separate' && !(name === 'draws' && isSampler(method)))
    .map(([name, spec]) => {
      const key = `race.${method.id}.${name}`;
      return [
        name,
        spec,
        spec.kind === 'number' ? numberSetting(key, spec.default, spec) : switchSetting(key, spec.default),
      ];
    });

export const entrantFor = (method: Method): Entrant => ({
  method: method.id,
  options: {
    separate: SEPARATE.get(),
    draws: plannedDraws(),
    ...Object.fromEntries(ownOptions(method).map(([name, , setting]) => [name, setting.get()])),
  },
  seeds: range(method.seeded ? REPEATS.get() : 1).map(
    (repeat) => (SEED.get() + repeat) % (SEED_RULE.max + 1),
  ),
});

export const runChosenMethods = (): void =>
  startRace(chosenMethods().map(entrantFor), SECONDS.get() || Infinity);
