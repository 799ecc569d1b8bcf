// Pricing by depth-first branch and bound: Land and Doig (1960), Dakin (1965).
import { ascending } from '../../../arrays';
import { PricingNode, NONE } from './pricingNode';
import { hasBit, type PricingProblem } from './pricingProblem';
import { PricingBound } from './pricingBound';

/** A machine wanted by this share of the candidates halves the search better than one item's machines do. */
const WIDELY_WANTED = 0.2;

/**
 * Branch and bound for the most profitable family. It decides on machines, as the best parts for a set of machines
 * follow greedily; only conflicts, lots of several parts and credits make it decide on an item.
 */
export class PricingSearch {
  /** Ever more profitable families, as items in ascending order. */
  found: number[][] = [];
  visits = 0;
  private target = 0;
  private depth = NONE;
  private readonly path: PricingNode[];
  private readonly bound: PricingBound;

  constructor(private readonly pricing: PricingProblem) {
    this.path = [new PricingNode(pricing)];
    this.bound = new PricingBound(pricing);
  }

  get isDone(): boolean {
    return this.depth === NONE;
  }

  /** Looks among `items`, given by falling rate, for families whose profit exceeds `target`. */
  start(items: readonly number[], target: number): void {
    this.pricing.resetAvailable();
    this.path[0]!.start(items);
    this.target = target;
    this.found = [];
    this.depth = 0;
  }

  /** Searches on for about this much work, and returns the work done. */
  advance(work: number): number {
    const { bound } = this;
    for (bound.work = 0; this.depth !== NONE && bound.work < work; this.visits++) {
      const node = this.path[this.depth]!;
      if (bound.narrow(node, this.target) && this.branch(node)) continue;
      this.restore(node);
      this.depth--;
    }
    return bound.work;
  }

  /** Splits the node in two: a child to search next, and itself without the child's families. False at a leaf. */
  private branch(node: PricingNode): boolean {
    const { pricing, bound } = this;
    if (node.creditsDecided < pricing.credited.length)
      return this.branchOnMachine(node, pricing.credited[node.creditsDecided++]!);
    if (bound.profits[0]! > this.target) {
      const members = this.takenItems();
      const flawed = this.fill(node, members);
      if (flawed !== NONE) return this.branchOnItem(node, flawed);
      const idle = pricing.credited.find(
        (machine) =>
          hasBit(node.owned, machine) && !members.some((item) => pricing.needsMachine(item, machine)),
      );
      if (idle !== undefined) {
        const user = node.candidates.subarray(0, node.count).find((item) => pricing.needsMachine(item, idle));
        return user !== undefined && this.branchOnItem(node, user);
      }
      if (members.length > 0) this.found.push(members.sort(ascending));
      this.target = bound.profits[0]!;
    }
    let place = 0;
    while (place < node.count && node.missing[place] === 0) place++;
    if (place === node.count) return false;
    const { preferred, preferredShare } = bound.lagrangian;
    if (preferredShare >= WIDELY_WANTED) return this.branchOnMachine(node, preferred);
    const item = node.candidates[place]!;
    const child = this.childOf(node);
    child.fixInFor(item);
    this.descend(node, child);
    node.exclude(item);
    return true;
  }

  private branchOnMachine(node: PricingNode, machine: number): true {
    const child = this.childOf(node);
    child.fixIn(machine);
    this.descend(node, child);
    node.fixOut(machine);
    return true;
  }

  private branchOnItem(node: PricingNode, item: number): true {
    const child = this.childOf(node);
    child.take(item);
    this.descend(node, child);
    node.drop(item);
    return true;
  }

  private childOf(node: PricingNode): PricingNode {
    const child = (this.path[this.depth + 1] ??= new PricingNode(this.pricing));
    child.begin(node);
    return child;
  }

  private descend(node: PricingNode, child: PricingNode): void {
    if (child.finish(node)) this.depth++;
    else this.restore(child);
  }

  private restore({ taken }: PricingNode): void {
    if (taken !== NONE) this.pricing.available[taken]!++;
  }

  private takenItems(): number[] {
    const taken = this.path.slice(1, this.depth + 1).map((node) => node.taken);
    return taken.filter((item) => item !== NONE);
  }

  /** Adds the covered candidates that pay. Returns an item that is cut short or meets a conflict, or NONE. */
  private fill({ candidates, missing, count, size }: PricingNode, members: number[]): number {
    const { items, rates, available, sizes, nextPartCost } = this.pricing;
    for (let place = 0; place < count; place++) {
      const item = candidates[place]!;
      const rate = rates[item]!;
      if (nextPartCost[size]! >= rate) break;
      if (missing[place]! > 0) continue;
      if (items[item]!.conflicts.some((conflict) => members.includes(conflict))) return item;
      for (let lot = 0; lot < available[item]! && nextPartCost[size]! < rate; lot++) {
        size += sizes[item]!;
        if (nextPartCost[size - 1]! >= rate) return item;
        members.push(item);
      }
    }
    return NONE;
  }
}
