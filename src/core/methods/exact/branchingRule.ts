// Pseudocosts that start from strong branching: Achterberg, Koch and Martin (2005).
import {
  copyCounts,
  copyRanges,
  divides,
  fractionOf,
  keyOf,
  overspentCounts,
  pairCounts,
  rowsFor,
  setCounts,
  violatedBounds,
  withRow,
  type Count,
} from './branching';
import type { Accuracy, ColumnGeneration, Node, TreeContext } from './columnGeneration';

const NODE_SHARE = 0.1;
const NODE_ROUNDS = 60;
const TRIAL_ROUNDS = 4;
export const NODE_ACCURACY: Accuracy = { share: NODE_SHARE, maxRounds: NODE_ROUNDS };
const TRIAL_ACCURACY: Accuracy = { share: NODE_SHARE, maxRounds: TRIAL_ROUNDS, isTrial: true };
/** How many counts with no pseudocost, and how many with one, are tried on a node. */
const NEW_TRIALS = 3;
const KNOWN_TRIALS = 1;
/** A count this near to a whole number makes a poor branching. */
const NEARLY_WHOLE = 0.1;
/** With fewer fractional copies than this, pairs of machines are considered too. */
const FEW_CANDIDATES = 3;
/** A child that gains nothing counts as gaining this share of the gap, so that its sibling still matters. */
const MIN_GAIN = 0.02;

/** What a count has gained for each child, per unit of distance, summed over its uses. */
interface Pseudocost {
  readonly gains: [number, number];
  uses: number;
}

const distancesOf = ({ value }: Count) =>
  [value % 1, 1 - (value % 1)].map((distance) => Math.max(NEARLY_WHOLE, distance));

/** Chooses how to branch on each node, by what the same counts gained elsewhere or else by trying them. */
export class BranchingRule {
  private readonly pseudocosts = new Map<string, Pseudocost>();

  constructor(
    private readonly context: TreeContext,
    private readonly relaxation: ColumnGeneration,
  ) {}

  /** The node's solved children. Undefined if no count is at least `minFraction` from a whole number. */
  *branch(node: Node, minFraction = NEARLY_WHOLE): Generator<void, Node[] | undefined> {
    const { relaxation } = this;
    const { reduction } = this.context;
    if (!copyRanges(reduction, node.rows)) return [];
    const cuts = violatedBounds(reduction, node);
    if (cuts.length > 0) return [yield* relaxation.solve(cuts.reduce(withRow, node), NODE_ACCURACY)];
    const tried = this.shortlist(node, this.candidatesOf(node, minFraction));
    if (tried.length < 2) return tried[0] && (yield* this.tryOut(node, tried[0], NODE_ACCURACY)).children;
    let best = { children: [node], score: -1 };
    for (const count of tried) {
      const trial = yield* this.tryOut(node, count, TRIAL_ACCURACY);
      if (trial.children.length < 2 || trial.score > best.score) best = trial;
      if (trial.children.length < 2) break;
    }
    const children: Node[] = [];
    for (const child of best.children) children.push(yield* relaxation.solve(child, NODE_ACCURACY));
    return children;
  }

  private candidatesOf(node: Node, minFraction: number): Count[] {
    const { reduction, effort } = this.context;
    const usable = (counts: Count[]) =>
      counts.filter((count) => fractionOf(count) > minFraction && divides(node, count));
    const copies = usable(copyCounts(reduction, node));
    effort.work += 100 * reduction.prices.length * (copies.length < FEW_CANDIDATES ? 20 : 1);
    if (copies.length >= FEW_CANDIDATES) return copies;
    const counts = [...copies, ...usable(pairCounts(reduction, node))];
    return counts.length > 0 ? counts : usable([...setCounts(node), ...overspentCounts(reduction, node)]);
  }

  private shortlist(node: Node, candidates: readonly Count[]): Count[] {
    const { prices, machineTerm } = this.context.reduction;
    const ranked = candidates.map((count) => {
      const pseudocost = this.pseudocosts.get(keyOf(count));
      if (pseudocost) {
        const gains = distancesOf(count).map(
          (distance, side) => (distance * pseudocost.gains[side]!) / pseudocost.uses,
        );
        return { count, isKnown: true, score: this.scoreOf(node, gains) };
      }
      // An idle copy meets a demand for more, so the cheapest machine limits what a branching can gain.
      const cheapest = Math.min(...count.machines.map((machine) => prices[machine]!)) + 10 * machineTerm[1]!;
      return {
        count,
        isKnown: false,
        score: (fractionOf(count) * (cheapest || 1e-100)) / count.machines.length,
      };
    });
    ranked.sort((a, b) => b.score - a.score);
    const known = ranked.filter(({ isKnown }) => isKnown).slice(0, KNOWN_TRIALS);
    const fresh = ranked.filter(({ isKnown }) => !isKnown).slice(0, NEW_TRIALS);
    return [...known, ...fresh].map(({ count }) => count);
  }

  private scoreOf({ estimate }: Node, gains: readonly number[]): number {
    const least = MIN_GAIN * Math.max(0, this.context.incumbent.cutoff - estimate);
    return Math.max(least, gains[0]!) * Math.max(least, gains[1]!);
  }

  private *tryOut(
    node: Node,
    count: Count,
    accuracy: Accuracy,
  ): Generator<void, { children: Node[]; score: number }> {
    const { reduction, incumbent } = this.context;
    const pseudocost = this.pseudocosts.get(keyOf(count)) ?? { gains: [0, 0], uses: 0 };
    const children: Node[] = [];
    const gains: number[] = [];
    for (const [side, row] of rowsFor(count).entries()) {
      const narrowed = withRow(node, row);
      const child =
        copyRanges(reduction, narrowed.rows) && (yield* this.relaxation.solve(narrowed, accuracy));
      if (child && child.bound < incumbent.cutoff) children.push(child);
      gains.push(Math.max(0, Math.min(incumbent.cutoff, child?.estimate ?? Infinity) - node.estimate));
      pseudocost.gains[side]! += gains[side]! / distancesOf(count)[side]!;
    }
    pseudocost.uses++;
    this.pseudocosts.set(keyOf(count), pseudocost);
    return { children, score: this.scoreOf(node, gains) };
  }
}
