import type { Random } from '../../random';
import { NO_FAMILY, type Offspring } from './offspring';

export type Crossover = (mother: Int32Array, father: Int32Array, random: Random) => void;

const UNDECIDED = -2;

const always = () => true;

/**
 * The child inherits about half of the mother's families whole, then the father's. Where one of his has lost parts to
 * hers, a coin says whether the rest stay together or are left without a family.
 */
export function createCrossover(child: Offspring): Crossover {
  const partCount = child.familyOf.length;
  const heir = new Int32Array(partCount);
  const broken = new Uint8Array(partCount);
  const inherit = (part: number, family: number, isKept: () => boolean) => {
    if (heir[family] === UNDECIDED) heir[family] = isKept() ? child.emptyFamily() : NO_FAMILY;
    if (heir[family] !== NO_FAMILY) child.add(part, heir[family]!);
  };
  return (mother, father, random) => {
    const coin = () => random.below(2) === 0;
    child.clear();
    heir.fill(UNDECIDED);
    broken.fill(0);
    for (let part = 0; part < partCount; part++) {
      inherit(part, mother[part]!, coin);
      if (child.familyOf[part] !== NO_FAMILY) broken[father[part]!] = 1;
    }
    heir.fill(UNDECIDED);
    for (let part = 0; part < partCount; part++) {
      if (child.familyOf[part] === NO_FAMILY)
        inherit(part, father[part]!, broken[father[part]!] ? coin : always);
    }
  };
}

const MUTATIONS = ['merge', 'break up', 'drop machine', 'divide'] as const;

/**
 * Picks an operation at random. Its family merges with another or breaks up, or else its parts that need that machine
 * leave: each on its own, or together as a new family.
 */
export function mutate(child: Offspring, random: Random): void {
  const { familyOf, block } = child;
  const { firstNeed, needs } = block;
  const routeOf = (part: number) => needs.subarray(firstNeed[part], firstNeed[part + 1]);
  const picked = random.below(familyOf.length);
  const family = familyOf[picked]!;
  if (family === NO_FAMILY) return;
  const machine = routeOf(picked)[random.below(routeOf(picked).length)]!;
  const kind = MUTATIONS[random.below(MUTATIONS.length)];
  const allLeave = kind === 'merge' || kind === 'break up';
  let target = kind === 'merge' ? familyOf[random.below(familyOf.length)]! : NO_FAMILY;
  for (let part = 0; part < familyOf.length; part++) {
    if (familyOf[part] !== family || !(allLeave || routeOf(part).includes(machine))) continue;
    child.remove(part);
    if (kind === 'divide' && target === NO_FAMILY) target = child.emptyFamily();
    if (target !== NO_FAMILY) child.add(part, target);
  }
}
