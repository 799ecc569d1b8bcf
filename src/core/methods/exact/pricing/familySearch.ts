import { ascending } from '../../../arrays';
import { Draft, NONE } from './draft';
import { hasBit, type Market } from './market';
import { Outlook } from './outlook';

/** A machine wanted by this share of the candidates halves the search better than one item's machines do. */
const WIDELY_WANTED = 0.2;

/**
 * Branch and bound for the most profitable family. It decides on machines, as the best parts for a set of machines
 * follow greedily; only rivals, lots of several parts and subsidies make it decide on an item.
 */
export class FamilySearch {
  /** Ever more profitable families, as items in ascending order. */
  found: number[][] = [];
  visits = 0;
  private target = 0;
  private depth = NONE;
  private readonly drafts: Draft[];
  private readonly outlook: Outlook;

  constructor(private readonly market: Market) {
    this.drafts = [new Draft(market)];
    this.outlook = new Outlook(market);
  }

  get isDone(): boolean {
    return this.depth === NONE;
  }

  /** Looks among `items`, given by falling rate, for families whose profit exceeds `target`. */
  start(items: readonly number[], target: number): void {
    this.market.restock();
    this.drafts[0]!.start(items);
    this.target = target;
    this.found = [];
    this.depth = 0;
  }

  /** Searches on for about this much work, and returns the work done. */
  advance(work: number): number {
    const { outlook } = this;
    for (outlook.work = 0; this.depth !== NONE && outlook.work < work; this.visits++) {
      const draft = this.drafts[this.depth]!;
      if (outlook.narrow(draft, this.target) && this.branch(draft)) continue;
      this.restore(draft);
      this.depth--;
    }
    return outlook.work;
  }

  /** Splits the draft in two: a child to search next, and itself without the child's families. False at a leaf. */
  private branch(draft: Draft): boolean {
    const { market, outlook } = this;
    if (draft.subsidiesDecided < market.subsidised.length)
      return this.branchOnMachine(draft, market.subsidised[draft.subsidiesDecided++]!);
    if (outlook.profits[0]! > this.target) {
      const members = this.takenItems();
      const flawed = this.fill(draft, members);
      if (flawed !== NONE) return this.branchOnItem(draft, flawed);
      const idle = market.subsidised.find(
        (machine) =>
          hasBit(draft.owned, machine) && !members.some((item) => market.needsMachine(item, machine)),
      );
      if (idle !== undefined) {
        const user = draft.candidates
          .subarray(0, draft.count)
          .find((item) => market.needsMachine(item, idle));
        return user !== undefined && this.branchOnItem(draft, user);
      }
      if (members.length > 0) this.found.push(members.sort(ascending));
      this.target = outlook.profits[0]!;
    }
    let place = 0;
    while (place < draft.count && draft.missing[place] === 0) place++;
    if (place === draft.count) return false;
    const { favourite, favouriteShare } = outlook.sharing;
    if (favouriteShare >= WIDELY_WANTED) return this.branchOnMachine(draft, favourite);
    const item = draft.candidates[place]!;
    const child = this.childOf(draft);
    child.buyFor(item);
    this.descend(draft, child);
    draft.bar(item);
    return true;
  }

  private branchOnMachine(draft: Draft, machine: number): true {
    const child = this.childOf(draft);
    child.buy(machine);
    this.descend(draft, child);
    draft.refuse(machine);
    return true;
  }

  private branchOnItem(draft: Draft, item: number): true {
    const child = this.childOf(draft);
    child.take(item);
    this.descend(draft, child);
    draft.drop(item);
    return true;
  }

  private childOf(draft: Draft): Draft {
    const child = (this.drafts[this.depth + 1] ??= new Draft(this.market));
    child.begin(draft);
    return child;
  }

  private descend(draft: Draft, child: Draft): void {
    if (child.finish(draft)) this.depth++;
    else this.restore(child);
  }

  private restore({ taken }: Draft): void {
    if (taken !== NONE) this.market.stock[taken]!++;
  }

  private takenItems(): number[] {
    const taken = this.drafts.slice(1, this.depth + 1).map((draft) => draft.taken);
    return taken.filter((item) => item !== NONE);
  }

  /** Adds the covered candidates that pay. Returns an item that is cut short or meets a rival, or NONE. */
  private fill({ candidates, missing, count, size }: Draft, members: number[]): number {
    const { items, rates, stock, sizes, nextPartCost } = this.market;
    for (let place = 0; place < count; place++) {
      const item = candidates[place]!;
      const rate = rates[item]!;
      if (nextPartCost[size]! >= rate) break;
      if (missing[place]! > 0) continue;
      if (items[item]!.rivals.some((rival) => members.includes(rival))) return item;
      for (let lot = 0; lot < stock[item]! && nextPartCost[size]! < rate; lot++) {
        size += sizes[item]!;
        if (nextPartCost[size - 1]! >= rate) return item;
        members.push(item);
      }
    }
    return NONE;
  }
}
