// Pseudocosts that start from strong branching: Achterberg, Koch and Martin (2005).
import { branchOnOverspending, branchingsOnCopies, branchingsOnPairs, type Branching } from './branching';
import { generateColumns, type SolvedNode, type TreeContext } from './columnGeneration';
import { fractionOf, isWhole } from './rounding';

/** How many branchings that have no pseudocost yet may be tried on one node. */
const MAX_TRIALS = 4;
const PAIRS_CONSIDERED = 3;
/** A count this near to a whole number makes a poor branching. */
const NEARLY_WHOLE = 0.1;
/** A child that gains nothing counts as gaining this share of the gap, so that its sibling still matters. */
const MIN_GAIN = 0.01;

/** What a branching has gained for each child, per unit of distance, summed over its uses. */
interface Pseudocost {
  readonly gains: [number, number];
  uses: number;
}

/** Chooses how to branch on each node, by what the same branchings gained elsewhere or else by trying them. */
export class BranchingRule {
  private readonly pseudocosts = new Map<string, Pseudocost>();

  constructor(private readonly context: TreeContext) {}

  /** The solved children that may still hold a cheaper layout. Undefined if the node cannot be split. */
  *branch(parent: SolvedNode): Generator<void, SolvedNode[] | undefined> {
    const { incumbent } = this.context;
    const least = MIN_GAIN * (incumbent.cutoff - parent.bound);
    const scoreOf = (gains: readonly number[]) => Math.max(least, gains[0]!) * Math.max(least, gains[1]!);
    const candidates = this.candidatesOf(parent);
    const untried = candidates.filter(({ key }) => !this.pseudocosts.has(key)).slice(0, MAX_TRIALS);
    const [preferred] = candidates
      .filter(({ key }) => this.pseudocosts.has(key))
      .map((branching) => ({ branching, score: scoreOf(this.expectedGains(branching)) }))
      .sort((a, b) => b.score - a.score);

    let best: { children: SolvedNode[]; score: number } | undefined;
    for (const branching of preferred ? [...untried, preferred.branching] : untried) {
      if (best && branching === preferred?.branching && preferred.score <= best.score) break;
      const { children, gains } = yield* this.strongBranch(parent, branching);
      if (children.length < 2) return children;
      if (!best || scoreOf(gains) > best.score) best = { children, score: scoreOf(gains) };
    }
    return best?.children;
  }

  /** The most even ones first. */
  private candidatesOf({ node, solution }: SolvedNode): Branching[] {
    const { reduction } = this.context;
    if (!solution) return [];
    if (isWhole(solution)) return [branchOnOverspending(reduction, node, solution) ?? []].flat();
    const byEvenness = (candidates: Branching[]) =>
      candidates.sort((a, b) => fractionOf(b.distance) - fractionOf(a.distance));
    const copies = byEvenness(branchingsOnCopies(reduction, node, solution));
    if (copies.length > 0 && fractionOf(copies[0]!.distance) > NEARLY_WHOLE) return copies;
    const pairs = byEvenness(branchingsOnPairs(reduction, node, solution)).slice(0, PAIRS_CONSIDERED);
    // With identical parts every pair can be whole in a fractional solution. Joining one still makes headway.
    return [...pairs.filter(({ distance }, place) => place === 0 || fractionOf(distance) > 0), ...copies];
  }

  private expectedGains({ key, distance }: Branching): number[] {
    const { gains, uses } = this.pseudocosts.get(key)!;
    return [(gains[0] * distance) / uses, (gains[1] * (1 - distance)) / uses];
  }

  private *strongBranch(
    parent: SolvedNode,
    branching: Branching,
  ): Generator<void, { children: SolvedNode[]; gains: number[] }> {
    const { context, pseudocosts } = this;
    const { incumbent, reduction } = context;
    const valueOf = (outcome?: SolvedNode) =>
      Math.min(incumbent.cutoff, reduction.offset + (outcome?.solution?.duals.value ?? Infinity));
    const pseudocost = pseudocosts.get(branching.key) ?? { gains: [0, 0], uses: 0 };
    const children: SolvedNode[] = [];
    const gains: number[] = [];
    for (const [side, build] of branching.children.entries()) {
      const node = build();
      const child = node && (yield* generateColumns(context, node));
      if (child) children.push({ ...child, bound: Math.max(child.bound, parent.bound) });
      gains.push(Math.max(0, valueOf(child) - valueOf(parent)));
      pseudocost.gains[side]! +=
        gains[side]! / Math.max(NEARLY_WHOLE, side === 0 ? branching.distance : 1 - branching.distance);
    }
    pseudocost.uses++;
    pseudocosts.set(branching.key, pseudocost);
    return { children: children.filter(({ bound }) => bound < incumbent.cutoff), gains };
  }
}
