// A from-to chart that stands by itself, as homework gives it.
import { positionsIn } from '../arrays';
import { formatCount } from '../format';
import { MAX_AMOUNT, MAX_MACHINES } from '../model/ranges';
import type { FromToChart, Move } from './fromTo';

/** Adds up repeated moves, and drops those of nothing or from a machine to itself. Throws if it is too large to keep. */
export function tidyChart({ machines, moves }: FromToChart): FromToChart {
  if (machines.length > MAX_MACHINES)
    throw new Error(
      `A from-to chart may have ${MAX_MACHINES} machines, and this one has ${formatCount(machines.length)}.`,
    );
  const merged = new Map<number, Move>();
  for (const { from, to, amount } of moves) {
    if (from === to || amount === 0) continue;
    const pair = from * machines.length + to;
    merged.set(pair, { from, to, amount: amount + (merged.get(pair)?.amount ?? 0) });
    if (merged.get(pair)!.amount > MAX_AMOUNT)
      throw new Error(
        `The amount from ${machines[from]} to ${machines[to]} may be ${formatCount(MAX_AMOUNT)} at most.`,
      );
  }
  return { machines, moves: [...merged].sort(([a], [b]) => a - b).map(([, move]) => move) };
}

/** With new machines, numbered, until it has so many. */
export function grownTo(chart: FromToChart, count: number): FromToChart {
  const machines = [...chart.machines];
  for (let number = machines.length + 1; machines.length < count; number++)
    if (!machines.includes(String(number))) machines.push(String(number));
  return { ...chart, machines };
}

export const blankChart = (count: number): FromToChart => grownTo({ machines: [], moves: [] }, count);

/** With just these machines, in this order. */
export function withMachines({ machines, moves }: FromToChart, kept: readonly number[]): FromToChart {
  const places: (number | undefined)[] = positionsIn(kept);
  return tidyChart({
    machines: kept.map((machine) => machines[machine]!),
    moves: moves.flatMap(({ amount, ...move }) => {
      const [from, to] = [places[move.from], places[move.to]];
      return from === undefined || to === undefined ? [] : [{ from, to, amount }];
    }),
  });
}

export const chartOfAmounts = (
  machines: readonly string[],
  amounts: readonly (readonly number[])[],
): FromToChart =>
  tidyChart({
    machines,
    moves: amounts.flatMap((row, from) => row.map((amount, to) => ({ from, to, amount }))),
  });
