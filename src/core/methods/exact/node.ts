// Nodes under the branching on pairs of Ryan and Foster (1981).
import { sum } from '../../arrays';
import { uniqueAscending, type Item, type Reduction } from './presolve';

/** A family in the linear programme. */
export interface Column {
  /** Ascending, with an item repeated for each of its lots. */
  readonly items: readonly number[];
  readonly machines: readonly number[];
  readonly price: number;
  readonly cost: number;
}

/** Feasible when no family earns more than it costs with the machine duals. Then no layout costs less than `value`. */
export interface Duals {
  /** For one lot of each item. */
  readonly itemDuals: Float64Array;
  /** Added to each machine's price by the budget and by bounds on copies. A negative one is a credit. */
  readonly machineDuals: Float64Array;
  readonly value: number;
}

/** The layouts that keep to the decisions made so far. */
export interface Node {
  readonly items: readonly Item[];
  readonly minCopies: readonly number[];
  readonly maxCopies: readonly number[];
  /** Families to start from. */
  readonly columns: readonly Column[];
  /** The best feasible duals known. */
  readonly duals: Duals;
}

export function createColumn(
  reduction: Reduction,
  items: readonly Item[],
  members: readonly number[],
): Column {
  const { prices, machineTerm, partTerm } = reduction;
  const needed: boolean[] = [];
  for (const item of members) for (const machine of items[item]!.machines) needed[machine] = true;
  const machines: number[] = [];
  for (let machine = 0; machine < needed.length; machine++) if (needed[machine]) machines.push(machine);
  const price = sum(machines.map((machine) => prices[machine]!));
  const size = sum(members.map((item) => items[item]!.size));
  return { items: members, machines, price, cost: price + machineTerm[machines.length]! + partTerm[size]! };
}

export function profitOf({ items, machines, cost }: Column, { itemDuals, machineDuals }: Duals): number {
  let profit = -cost;
  for (const item of items) profit += itemDuals[item]!;
  for (const machine of machines) profit -= machineDuals[machine]!;
  return profit;
}

const holdsPair = ({ items }: Column, a: number, b: number) =>
  items.includes(a) && items.includes(b, a === b ? items.indexOf(a) + 1 : 0);

const withoutOne = (members: readonly number[], item: number) => members.toSpliced(members.indexOf(item), 1);

/** No cell holds a lot of `a` with a lot of `b`. They may be the same item. */
export function keepApart(reduction: Reduction, node: Node, a: number, b: number): Node {
  const items = node.items.map((item, index) =>
    index === a || index === b ? { ...item, conflicts: [...item.conflicts, a + b - index] } : item,
  );
  const keepFirst = (members: readonly number[]) =>
    members.filter((item, place) => item !== a || place === members.indexOf(a));
  const mend = ({ items: members }: Column) =>
    a === b ? [keepFirst(members)] : [a, b].map((gone) => members.filter((item) => item !== gone));
  const columns = node.columns.flatMap((column) =>
    holdsPair(column, a, b)
      ? mend(column).map((members) => createColumn(reduction, items, members))
      : [column],
  );
  return { ...node, items, columns };
}

/** Some cell holds a lot of `a` with a lot of `b`. Lots are interchangeable, so any two become a new item. */
export function keepTogether(reduction: Reduction, node: Node, a: number, b: number): Node {
  const [first, second] = [node.items[a]!, node.items[b]!];
  const joined = node.items.length;
  const conflicts = uniqueAscending([...first.conflicts, ...second.conflicts]);
  const items: Item[] = node.items.map((item, index) => ({
    ...item,
    lots: item.lots.slice(Number(index === a) + Number(index === b)),
    conflicts: conflicts.includes(index) ? [...item.conflicts, joined] : item.conflicts,
  }));
  items.push({
    lots: [[...first.lots[0]!, ...second.lots[a === b ? 1 : 0]!]],
    size: first.size + second.size,
    machines: uniqueAscending([...first.machines, ...second.machines]),
    conflicts,
  });
  const columns = node.columns.flatMap((column) => {
    const members = column.items;
    const left = members.filter((item, place) => place - members.indexOf(item) < items[item]!.lots.length);
    const variants = left.length === members.length ? [column] : [createColumn(reduction, items, left)];
    if (holdsPair(column, a, b))
      variants.push({ ...column, items: [...withoutOne(withoutOne(members, a), b), joined] });
    return variants.filter((variant) => variant.items.length > 0);
  });
  const { itemDuals } = node.duals;
  const duals = { ...node.duals, itemDuals: Float64Array.of(...itemDuals, itemDuals[a]! + itemDuals[b]!) };
  return { ...node, items, columns, duals };
}
