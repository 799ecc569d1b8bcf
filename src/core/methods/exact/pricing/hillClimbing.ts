// Heuristic pricing by hill climbing: one machine in or out at a time.
import { range } from '../../../arrays';
import { createRandom } from '../../../random';
import { byFallingDual, chargeOf, type Duals } from '../duals';
import type { Effort } from '../effort';
import { needsOf, type SetModel } from '../machineSets';

/** Moves are ranked by an optimistic estimate, and this many are costed before a set counts as a local optimum. */
const MOVES_COSTED = 3;

export class HillClimbing {
  /** The items by falling dual. */
  readonly order: Int32Array;
  private duals!: Duals;
  private readonly has: Uint8Array;
  /** How many of each item's machines the set lacks. */
  private readonly missing: Int32Array;
  private readonly estimates: Float64Array;
  /** The estimates before any were tried, and those of two machines added together. */
  private readonly singles: Float64Array;
  private readonly pairs = new Map<number, number>();
  private readonly visited = new Set<number>();
  private readonly hashes: Int32Array;
  private hash = 0;
  private machines: number[] = [];
  private threshold = 0;

  constructor(
    private readonly model: SetModel,
    private readonly effort: Effort,
  ) {
    const { weights, prices } = model;
    this.order = Int32Array.from(range(weights.length));
    this.has = new Uint8Array(prices.length);
    this.missing = weights.map((_, item) => needsOf(model, item).length);
    this.estimates = new Float64Array(prices.length);
    this.singles = new Float64Array(prices.length);
    const random = createRandom(0);
    this.hashes = Int32Array.from(prices, () => random.below(2 ** 30));
  }

  setDuals(duals: Duals): void {
    this.duals = duals;
    byFallingDual(this.order, duals);
    this.visited.clear();
    this.effort.work += 20 * this.order.length;
  }

  /** A local optimum and its profit. Undefined if the climb joins an earlier one. */
  climb(start: Iterable<number>): { machines: number[]; profit: number } | undefined {
    const { has, estimates, visited } = this;
    const wanted = new Set(start);
    for (const machine of this.machines) if (!wanted.delete(machine)) this.flip(machine);
    for (const machine of wanted) this.flip(machine);
    for (let profit = this.profit(); !visited.has(this.hash);) {
      visited.add(this.hash);
      this.estimate();
      this.singles.set(estimates);
      const { threshold } = this;
      const before = profit;
      for (let tried = 0; tried < MOVES_COSTED && profit === before; tried++) {
        let best = 0;
        for (let machine = 1; machine < has.length; machine++)
          if (estimates[machine]! > estimates[best]!) best = machine;
        if (!(estimates[best]! > 0)) break;
        estimates[best] = 0;
        this.flip(best);
        profit = Math.max(before, this.profit());
        if (profit === before) this.flip(best);
      }
      if (profit === before) profit = this.tryPair(profit, threshold);
      if (profit === before) return { machines: this.machines, profit };
    }
    return undefined;
  }

  /** Adds the two machines that are most promising together, if that beats `profit`. Returns the profit then. */
  private tryPair(profit: number, threshold: number): number {
    const { order, missing, has, duals, singles, pairs } = this;
    const { weights, firstNeed, needs } = this.model;
    let [best, first, second] = [0, 0, 0];
    pairs.clear();
    for (let place = 0; place < order.length; place++) {
      const item = order[place]!;
      if (missing[item] !== 2) continue;
      const surplus = weights[item]! * (duals.items[item]! - threshold);
      if (surplus <= 0) break;
      let need = firstNeed[item]!;
      while (has[needs[need]!] === 1) need++;
      const one = needs[need++]!;
      while (has[needs[need]!] === 1) need++;
      const other = needs[need]!;
      const key = one * has.length + other;
      const gain = (pairs.get(key) ?? singles[one]! + singles[other]!) + surplus;
      pairs.set(key, gain);
      if (gain > best) [best, first, second] = [gain, one, other];
    }
    this.effort.work += order.length / 2 + 15 * pairs.size;
    if (best === 0) return profit;
    for (const machine of [first, second]) this.flip(machine);
    const after = this.profit();
    if (after <= profit) for (const machine of [first, second]) this.flip(machine);
    return Math.max(profit, after);
  }

  private flip(machine: number): void {
    const { has, missing, machines } = this;
    const users = this.model.users[machine]!;
    const change = has[machine] === 1 ? 1 : -1;
    has[machine]! ^= 1;
    this.hash ^= this.hashes[machine]!;
    for (let place = 0; place < users.length; place++) missing[users[place]!]! += change;
    let place = 0;
    while (place < machines.length && machines[place]! < machine) place++;
    this.machines = change > 0 ? machines.toSpliced(place, 1) : machines.toSpliced(place, 0, machine);
    this.effort.work += 30 + users.length / 2;
  }

  private profit(): number {
    const { order, missing, machines, duals } = this;
    const { weights, marginalCost, partTerm, machineTerm, prices, maxMachines } = this.model;
    if (machines.length > maxMachines) return -Infinity;
    let profit = -machineTerm[machines.length]! - chargeOf(machines, duals);
    for (const machine of machines) profit -= prices[machine]!;
    let [size, place, last] = [0, 0, Infinity];
    for (; place < order.length; place++) {
      const item = order[place]!;
      const dual = duals.items[item]!;
      if (dual <= marginalCost[size]!) break;
      if (missing[item] !== 0) continue;
      for (let left = weights[item]!; left > 0 && dual > marginalCost[size]!; left--, size++) profit += dual;
      last = dual;
    }
    this.threshold = Math.min(last, marginalCost[size]!);
    this.effort.work += 20 + place / 2;
    this.effort.evaluations++;
    return profit - partTerm[size]!;
  }

  /** What each flip would gain if the threshold for taking a part stayed as it is. */
  private estimate(): void {
    const { order, missing, has, estimates, duals, threshold } = this;
    const { weights, firstNeed, needs, prices, machineTerm, maxMachines } = this.model;
    const count = this.machines.length;
    const saved = count > 0 ? machineTerm[count]! - machineTerm[count - 1]! : 0;
    const added = count < maxMachines ? machineTerm[count + 1]! - machineTerm[count]! : Infinity;
    for (let machine = 0; machine < has.length; machine++) {
      const cost = prices[machine]! + duals.machines[machine]!;
      estimates[machine] = has[machine] === 1 ? cost + saved : -cost - added;
    }
    for (const { machines, charge } of duals.subsets) {
      const lacking = machines.filter((machine) => has[machine] === 0);
      if (lacking.length === 1) estimates[lacking[0]!]! -= charge;
      if (lacking.length === 0) for (const machine of machines) estimates[machine]! += charge;
    }
    let work = 2 * has.length;
    for (let place = 0; place < order.length; place++, work += 0.5) {
      const item = order[place]!;
      if (missing[item]! > 1) continue;
      const surplus = weights[item]! * (duals.items[item]! - threshold);
      if (surplus <= 0) break;
      for (let need = firstNeed[item]!; need < firstNeed[item + 1]!; need++, work++) {
        if (missing[item] === 0) estimates[needs[need]!]! -= surplus;
        else if (has[needs[need]!] === 0) estimates[needs[need]!]! += surplus;
      }
    }
    this.effort.work += work;
  }
}
