// Column generation (Gilmore and Gomory, 1961), with heuristic pricing before exact pricing.
import { clamp, range, sum } from '../../arrays';
import type { Random } from '../../random';
import { repairDuals, type Duals } from './duals';
import { WORK_PER_SLICE, type Effort } from './effort';
import type { Incumbent } from './incumbent';
import { createSetModel, needsOf, SetCache, type CountRow, type SetModel } from './machineSets';
import { Master, type CostScale, type MasterSolution } from './master/master';
import type { Reduction } from './presolve';
import { ExactPricing } from './pricing/exactPricing';
import { HillClimbing } from './pricing/hillClimbing';

/** What column generation reads of an incumbent. */
export type Bounds = Pick<
  Incumbent,
  'block' | 'assignment' | 'layout' | 'cost' | 'cutoff' | 'tolerance' | 'lowerBound'
>;

export interface TreeContext {
  readonly reduction: Reduction;
  readonly incumbent: Bounds;
  readonly random: Random;
  readonly effort: Effort;
}

/** The layouts that keep to the decisions made so far. */
export interface Node {
  readonly rows: readonly CountRow[];
  readonly solution: MasterSolution;
  /** None of them has a lower avoidable cost. */
  readonly bound: number;
  /** About the optimum of its relaxation. */
  readonly estimate: number;
}

export interface Accuracy {
  /** How near the bound must come to the relaxation's optimum, as a share of the gap from there to the incumbent. */
  readonly share: number;
  readonly maxRounds: number;
  /** For each exact pricing, which then settles for a lower bound. */
  readonly plannedWork?: number;
  /** Only the estimate is wanted, so there is no exact pricing unless that is likely to rule the node out. */
  readonly isTrial?: boolean;
}

/** Climbs in one round, and the further ones at the root for each item. */
const CLIMBS = 15;
const ROOT_CLIMBS_PER_ITEM = 0.1;
/** While climbing finds nothing, it pauses for up to this many rounds. */
const MAX_PAUSE = 4;
/** Pricing is far quicker with a margin, so a bound on the way leaves one, and divides the gap by no more than this. */
const INTERIM_MARGIN = 0.2;
const INTERIM_GAIN = 4;
/** While the gap is above this share, such a bound comes first. */
const FAR = 0.02;
/** A converged node's bound leaves this share of the allowed error as a margin, and may fall this far short. */
const NODE_MARGIN = 0.2;
const SHORTFALL = 2;
const MAX_RECALLED = 60;
const RECALLED_PER_SEARCH = 2;
/** An attempt to rule a node out is given up when the duals have shrunk by this share. */
const MAX_SHRINKAGE = 0.001;

export class ColumnGeneration {
  readonly sets: SetCache;
  private readonly model: SetModel;
  private readonly climbing: HillClimbing;
  private readonly pricing: ExactPricing;
  /** The latest sets that only exact pricing found. */
  private recalled: (readonly number[])[] = [];
  private readonly partCount: number;

  constructor(
    private readonly context: TreeContext,
    private readonly scale: CostScale,
  ) {
    this.model = createSetModel(context.reduction);
    this.sets = new SetCache(this.model, context.effort);
    this.climbing = new HillClimbing(this.model, context.effort);
    this.pricing = new ExactPricing(this.model, context.effort);
    this.partCount = sum(this.model.weights);
  }

  /** With `onRound`, as at the root, bounds are proven on the way too. */
  *solve(node: Node, accuracy: Accuracy, onRound?: (node: Node) => void): Generator<void, Node> {
    const { model, partCount } = this;
    const { incumbent, effort, reduction } = this.context;
    const master = new Master(model, node.rows, node.solution, this.scale, effort);
    const climbs = CLIMBS + (onRound ? Math.round(ROOT_CLIMBS_PER_ITEM * model.weights.length) : 0);
    const began = effort.work;
    let { bound, estimate } = node;
    const outcome = () => ({ rows: node.rows, solution: master.solution(), bound, estimate });
    let [climbingDue, pause, interimDue] = [0, 1, 0];
    for (let round = 1; round <= accuracy.maxRounds && bound < incumbent.cutoff; round++) {
      yield* master.iterate();
      const proposed = master.duals();
      if (!Number.isFinite(proposed.value)) return { ...node, bound };
      if (round >= climbingDue) {
        const added = yield* this.climb(master, proposed, () => this.startsFor(master, climbs));
        pause = added > 0 ? 1 : Math.min(2 * pause, MAX_PAUSE);
        climbingDue = round + pause;
      }
      yield;
      const slack = incumbent.tolerance / (4 * partCount);
      const offset = reduction.offset - partCount * slack;
      const suspects = master.columns.filter((column) => column.mayProfit(proposed)).map(({ set }) => set);
      const duals = repairDuals(model, suspects, proposed, slack / 2, effort);
      // The bound, if no set that the master lacks is profitable.
      const likely = offset + duals.value;
      estimate = Math.max(bound, likely, offset + Math.min(master.objective, proposed.value));
      const gap = incumbent.cutoff - estimate;
      const error = accuracy.share * gap;
      const isFeasible =
        master.infeasibility < Math.sqrt(accuracy.share * Math.min(0.01, gap / proposed.value));
      const isConverged = estimate - likely < error && isFeasible;
      const isLast = round === accuracy.maxRounds;
      const prove = (wanted: number, least: number, plannedWork = accuracy.plannedWork ?? Infinity) => {
        const scaleFor = (value: number) =>
          clamp(((value - offset) / duals.value) * (1 + 4 * Number.EPSILON) || 0, 0, 1);
        return this.pricing.search({
          duals,
          slack,
          plannedWork,
          scale: scaleFor(wanted),
          minScale: scaleFor(least),
        });
      };

      const { cost, cutoff } = incumbent;
      const isFar = cost - bound > FAR * (cost - offset);
      const isInterimDue = onRound && effort.work >= interimDue && cost - likely < (cost - bound) / 2;
      const interim = () => {
        const wantedGap = Math.max((1 + INTERIM_MARGIN) * (cost - likely), (cost - bound) / INTERIM_GAIN);
        return prove(cost - wantedGap, bound, Math.max(20 * WORK_PER_SLICE, (effort.work - began) / 2));
      };
      let search;
      if (isInterimDue && isFar) search = interim();
      else if (likely >= cutoff)
        search = prove(cutoff, Math.max(bound, cutoff - MAX_SHRINKAGE * (cutoff - offset)));
      else if (isConverged || isLast) {
        if (accuracy.isTrial || likely <= bound) break;
        search = prove(likely - NODE_MARGIN * error, bound);
      } else if (isInterimDue) search = interim();

      if (search) {
        const { work } = effort;
        const { scale, sets } = yield* search;
        interimDue = effort.work + (effort.work - work) / 20;
        if (scale !== undefined && offset + scale * duals.value > bound) bound = offset + scale * duals.value;
        for (const set of sets) master.add(set);
        this.recalled = [
          ...this.recalled,
          ...sets.slice(-RECALLED_PER_SEARCH).map(({ machines }) => machines),
        ].slice(-MAX_RECALLED);
        if (isConverged && bound >= likely - SHORTFALL * error) break;
        if (sets.length > 0) yield* this.climb(master, proposed, () => sets.map(({ machines }) => machines));
      }
      onRound?.(outcome());
    }
    return outcome();
  }

  /** Sets in use and their neighbours, the needs of items with high duals, and sets that were hard to find. */
  private startsFor({ columns }: Master, count: number): Iterable<number>[] {
    const { random } = this.context;
    const { order } = this.climbing;
    const used = columns.filter(({ amount }) => amount > 0);
    const anyNeeds = () => needsOf(this.model, order[Math.floor(order.length * random.fraction() ** 3)]!);
    return range(count).map(() => {
      const machines = used[random.below(used.length)]?.set.machines ?? [];
      const kind = random.below(6);
      if (kind === 0) return anyNeeds();
      if (kind === 1) return [...machines, ...anyNeeds()];
      if (kind === 2) return machines.toSpliced(random.below(machines.length), 1);
      return kind === 3 ? (this.recalled[random.below(this.recalled.length)] ?? machines) : machines;
    });
  }

  /** Returns how many profitable sets it added. */
  private *climb(
    master: Master,
    duals: Duals,
    starts: () => readonly Iterable<number>[],
  ): Generator<void, number> {
    const { length } = master.columns;
    this.climbing.setDuals(duals);
    for (const start of starts()) {
      const found = this.climbing.climb(start);
      if (found && found.profit > 0 && !master.has(found.machines)) master.add(this.sets.of(found.machines));
      yield;
    }
    return master.columns.length - length;
  }
}
