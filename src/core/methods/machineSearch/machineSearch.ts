// Iterated local search on the machines of the cells: Lourenço, Martin and Stützle (2003).
import { range, sum } from '../../arrays';
import type { Block, BlockCosts } from '../../model/block';
import { familiesOf } from '../../model/layout';
import type { BlockLimits } from '../../model/limits';
import type { Random } from '../../random';
import { WORK_PER_SLICE } from '../exact/effort';
import { Descent } from './descent';
import { EquippedCells, MAX_CELLS } from './equippedCells';
import { MachineMoves } from './machineMoves';

/** A layout with more cells is searched this many at a time, which leaves room for new ones. */
const WINDOW = 24;
const ALL_CELLS = 2 ** MAX_CELLS - 1;
const REPAIR_FACTOR = 10;
const PENALTY_GROWTH = 1.15;
/** The penalty falls faster than it rises, as good layouts are reached from just beyond the limits. */
const PENALTY_DECAY = 3;
export const WALK_TEMPERATURE = 0.01;

export interface Walk {
  /** Each is a random change and a descent. With 0 there is only a descent from the start. */
  readonly perturbations: number;
  /** It ends sooner when it has done about this much work. */
  readonly maxWork?: number;
  /** As a share of a cell's avoidable cost. It falls to zero. */
  readonly temperature: number;
  /** Machine sets worth trying as cells. */
  readonly sets?: readonly (readonly number[])[];
}

/** Searches a block's layouts by moving machines. Only for costs in which a machine's price ignores its load. */
export class MachineSearch {
  /** Perturbations, and moves costed in full. */
  evaluations = 0;
  work = 0;
  /** The cheapest layout of the last walk that fits the limits, and its avoidable cost; Infinity if none does. */
  readonly best: Int32Array;
  bestCost = Infinity;
  private readonly limits: BlockLimits;
  private penalty = 0;

  constructor(
    private readonly block: Block,
    private readonly random: Random,
    limits?: BlockLimits,
  ) {
    this.best = new Int32Array(block.parts.length);
    this.limits = limits ?? {
      copies: block.machines.map(() => Infinity),
      budget: Infinity,
      machinesPerCell: Infinity,
      partsPerCell: Infinity,
      mostCells: Infinity,
    };
  }

  /** It yields every few milliseconds. */
  *walk(start: ArrayLike<number>, walk: Walk): Generator<void> {
    this.bestCost = Infinity;
    let families = familiesOf(start, range(start.length));
    const windows = families.length <= WINDOW ? 1 : Math.ceil((2 * families.length) / WINDOW);
    const perturbations = Math.ceil(walk.perturbations / windows);
    const end = this.work + (walk.maxWork ?? Infinity);
    for (let window = 0; window < windows && this.work < end; window++) {
      const maxWork = (end - this.work) / (windows - window);
      const ranked = families.length <= WINDOW ? families : this.byLikeness(families);
      const others = ranked.slice(WINDOW);
      const found = yield* this.walkWindow(ranked.slice(0, WINDOW), others, {
        ...walk,
        perturbations,
        maxWork,
      });
      families = [...found, ...others];
    }
  }

  private machinesOf(family: readonly number[]): Set<number> {
    const { firstNeed, needs } = this.block;
    const machines = new Set<number>();
    for (const part of family)
      for (let need = firstNeed[part]!; need < firstNeed[part + 1]!; need++) machines.add(needs[need]!);
    this.work += 50 + 4 * sum(family.map((part) => firstNeed[part + 1]! - firstNeed[part]!));
    return machines;
  }

  /** The cells by how much of their machines they share with one drawn at random. */
  private byLikeness(families: readonly number[][]): number[][] {
    const { random } = this;
    const drawn = this.machinesOf(families[random.below(families.length)]!);
    const ranked = families.map((family) => {
      const machines = [...this.machinesOf(family)];
      const shared = machines.filter((machine) => drawn.has(machine)).length;
      return {
        family,
        likeness: shared / (machines.length + drawn.size - shared + 1) + random.fraction() / 10,
      };
    });
    return ranked.sort((a, b) => b.likeness - a.likeness).map(({ family }) => family);
  }

  /** Returns the window's best families, or its last if none fit. */
  private *walkWindow(
    families: readonly number[][],
    others: readonly number[][],
    { perturbations, temperature, maxWork = Infinity, sets = [] }: Walk,
  ): Generator<void, number[][]> {
    const { block, random, limits, best } = this;
    const parts = families.flat();
    const otherCopies = new Int32Array(block.prices.length);
    let [otherCost, othersFit] = [0, true];
    for (const family of others) {
      const machines = this.machinesOf(family);
      for (const machine of machines) otherCopies[machine]!++;
      otherCost += block.size.of(machines.size, family.length);
      othersFit &&= machines.size <= limits.machinesPerCell && family.length <= limits.partsPerCell;
    }
    const cells = new EquippedCells(
      routesOf(block, parts),
      { ...limits, mostCells: limits.mostCells - others.length },
      families.flatMap((family, cell) => family.map(() => cell)),
      otherCopies,
    );
    const moves = new MachineMoves(cells, random);
    const descent = new Descent(cells, moves, random);
    const perCell = Math.max(1e-100, (cells.cost + otherCost) / (families.length + others.length));
    cells.penalty = this.penalty || perCell / 10;
    let kept: Int32Array | undefined;
    let keptCost = Infinity;
    const note = () => {
      const { cost } = cells;
      if (cost >= keptCost || cells.excess > 0) return;
      [kept, keptCost] = [cells.cellOf.slice(), cost];
      if (!othersFit || cost + otherCost >= this.bestCost) return;
      this.bestCost = cost + otherCost;
      for (const family of [...familiesOf(kept, parts), ...others])
        for (const part of family) best[part] = family[0]!;
      cells.work += 10 * best.length;
    };
    const account = () => {
      this.work += cells.work;
      this.evaluations += descent.evaluations;
      cells.work = descent.evaluations = 0;
    };
    function* descend() {
      for (const steps = descent.run(); !steps.next().done || cells.work >= WORK_PER_SLICE;) {
        note();
        account();
        yield;
      }
      note();
    }
    note();
    const began = this.work;
    for (let round = 0, done = 0; round <= perturbations && done < 1; round++) {
      const left = 1 - Math.max(done, round / perturbations);
      const allowed =
        round === 0
          ? Infinity
          : cells.objective - temperature * perCell * left * Math.log(1 - random.fraction());
      if (round === 0) {
        cells.balance();
        cells.removeIdle();
      } else for (let more = random.below(3) === 0 ? 2 : 1; more > 0; more--) moves.perturb(sets);
      this.evaluations++;
      yield* descend();
      if (cells.excess > 0 && cells.objective < keptCost) {
        // A promising layout that does not fit is forced to, on trial.
        const { mark, penalty } = cells;
        cells.penalty *= REPAIR_FACTOR;
        cells.changed = ALL_CELLS;
        yield* descend();
        cells.rollBack(mark);
        cells.penalty = penalty;
      }
      if (cells.objective > allowed) cells.rollBack(0);
      cells.commit();
      cells.work += 100 + cells.machineCount;
      done = (this.work + cells.work - began) / maxWork;
      // The search is best at the edge of the limits, so the penalty chases it from both sides.
      if (cells.excess > 0) {
        cells.penalty = Math.min(cells.penalty * PENALTY_GROWTH, 1e6 * perCell);
        cells.changed = ALL_CELLS;
      } else cells.penalty = Math.max(cells.penalty / PENALTY_GROWTH ** PENALTY_DECAY, perCell / 1000);
    }
    this.penalty = cells.penalty;
    account();
    yield;
    return familiesOf(kept ?? cells.cellOf, parts);
  }
}

function routesOf(block: Block, parts: readonly number[]): BlockCosts {
  const firstNeed = new Int32Array(parts.length + 1);
  parts.forEach(
    (part, place) =>
      (firstNeed[place + 1] = firstNeed[place]! + block.firstNeed[part + 1]! - block.firstNeed[part]!),
  );
  const needs = new Int32Array(firstNeed[parts.length]!);
  parts.forEach((part, place) =>
    needs.set(block.needs.subarray(block.firstNeed[part], block.firstNeed[part + 1]), firstNeed[place]),
  );
  return { firstNeed, needs, prices: block.prices, size: block.size };
}
