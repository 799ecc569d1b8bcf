import { splitOnOverspending, splitsOnCopies, splitsOnPairs, type Split } from './branching';
import { relax, type Outcome, type Proof } from './relaxation';
import { fractionOf, isWhole } from './rounding';

/** How many splits that have no record yet may be tried on one node. */
const MAX_TRIALS = 4;
const PAIRS_CONSIDERED = 3;
/** A count this near to a whole number makes a poor split. */
const NEARLY_WHOLE = 0.1;
/** A child that gains nothing counts as gaining this share of the gap, so that its sibling still matters. */
const MIN_GAIN = 0.01;

/** What a split has gained for each child, per unit of distance, summed over its uses. */
interface History {
  readonly gains: [number, number];
  uses: number;
}

/** Chooses how to split each node, by what the same splits gained elsewhere or else by trying them. */
export class Splitter {
  private readonly records = new Map<string, History>();

  constructor(private readonly proof: Proof) {}

  /** The solved children that may still hold a cheaper layout. Undefined if the node cannot be split. */
  *split(parent: Outcome): Generator<void, Outcome[] | undefined> {
    const { standing } = this.proof;
    const least = MIN_GAIN * (standing.goal - parent.bound);
    const scoreOf = (gains: readonly number[]) => Math.max(least, gains[0]!) * Math.max(least, gains[1]!);
    const splits = this.splitsOf(parent);
    const untried = splits.filter(({ key }) => !this.records.has(key)).slice(0, MAX_TRIALS);
    const [favourite] = splits
      .filter(({ key }) => this.records.has(key))
      .map((split) => ({ split, score: scoreOf(this.expectedGains(split)) }))
      .sort((a, b) => b.score - a.score);

    let best: { children: Outcome[]; score: number } | undefined;
    for (const split of favourite ? [...untried, favourite.split] : untried) {
      if (best && split === favourite?.split && favourite.score <= best.score) break;
      const { children, gains } = yield* this.tryOut(parent, split);
      if (children.length < 2) return children;
      if (!best || scoreOf(gains) > best.score) best = { children, score: scoreOf(gains) };
    }
    return best?.children;
  }

  /** The most even ones first. */
  private splitsOf({ node, relaxed }: Outcome): Split[] {
    const { reduction } = this.proof;
    if (!relaxed) return [];
    if (isWhole(relaxed)) return [splitOnOverspending(reduction, node, relaxed) ?? []].flat();
    const byEvenness = (splits: Split[]) =>
      splits.sort((a, b) => fractionOf(b.distance) - fractionOf(a.distance));
    const copies = byEvenness(splitsOnCopies(reduction, node, relaxed));
    if (copies.length > 0 && fractionOf(copies[0]!.distance) > NEARLY_WHOLE) return copies;
    const pairs = byEvenness(splitsOnPairs(reduction, node, relaxed)).slice(0, PAIRS_CONSIDERED);
    // With identical parts every pair can be whole in a fractional solution. Joining one still makes headway.
    return [...pairs.filter(({ distance }, place) => place === 0 || fractionOf(distance) > 0), ...copies];
  }

  private expectedGains({ key, distance }: Split): number[] {
    const { gains, uses } = this.records.get(key)!;
    return [(gains[0] * distance) / uses, (gains[1] * (1 - distance)) / uses];
  }

  private *tryOut(parent: Outcome, split: Split): Generator<void, { children: Outcome[]; gains: number[] }> {
    const { proof, records } = this;
    const { standing, reduction } = proof;
    const valueOf = (outcome?: Outcome) =>
      Math.min(standing.goal, reduction.offset + (outcome?.relaxed?.duals.value ?? Infinity));
    const record = records.get(split.key) ?? { gains: [0, 0], uses: 0 };
    const children: Outcome[] = [];
    const gains: number[] = [];
    for (const [side, build] of split.children.entries()) {
      const node = build();
      const child = node && (yield* relax(proof, node));
      if (child) children.push({ ...child, bound: Math.max(child.bound, parent.bound) });
      gains.push(Math.max(0, valueOf(child) - valueOf(parent)));
      record.gains[side]! +=
        gains[side]! / Math.max(NEARLY_WHOLE, side === 0 ? split.distance : 1 - split.distance);
    }
    record.uses++;
    records.set(split.key, record);
    return { children: children.filter(({ bound }) => bound < standing.goal), gains };
  }
}
