// Branch and bound over a cell's machines and then its items. A node's bound relaxes the two squares and the loads by
// Lagrange multipliers (Fisher, 1981), which leaves a maximum closure problem (Picard, 1976), bounded by a greedy flow.
import { range } from '../../arrays';
import type { Duals } from './duals';
import type { Model } from './model';
import type { SearchState } from './searchState';
import { TrialCell, type Column, type CopyRule } from './trialCell';

const SUBGRADIENT_STEPS = 5;
const MAX_COLUMNS = 60;

export interface Pricing {
  /** No cell has a reduced cost below minus this for each of its parts. */
  readonly slack: number;
  readonly columns: readonly Column[];
}

/** What the bound charges for one more part, for one more machine type, and for each machine's load. */
interface Multipliers {
  part: number;
  machine: number;
  readonly load: Float64Array;
}

/** The `more` at which `rate × more` most exceeds the growth of the convex `terms` from `from`. */
function bestCount(terms: Float64Array, from: number, least: number, most: number, rate: number): number {
  let [low, high] = [least, most];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (terms[from + middle + 1]! - terms[from + middle]! < rate) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Starts from `slack`, and widens it by `widening` whenever `patience` work has gone by, so that it always ends. */
export function* priceExactly(
  model: Model,
  state: SearchState,
  duals: Duals,
  copyRule: CopyRule,
  { slack, widening, patience }: { slack: number; widening: number; patience: number },
): Generator<void, Pricing> {
  const { items, machineConflicts, minParts, maxParts, maxMachines } = model;
  const { machineTerm, partTerm } = model.block.size;
  const machineCount = model.users.length;
  const cell = new TrialCell(model, duals, copyRule);
  const isIn = new Uint8Array(machineCount);
  const inside: number[] = [];
  const room = new Float64Array(machineCount);
  const demand = new Float64Array(machineCount);
  const takenLoad = new Float64Array(machineCount);
  const isTaken = new Uint8Array(machineCount);
  const surplus = new Float64Array(items.length);
  const columns: Column[] = [];
  let chosenDuals = 0;
  let work = 0;
  let partGradient = 0;
  let machineGradient = 0;

  /** No cell of this node gains more. It leaves the subgradient, and each candidate's `surplus`. */
  function boundGain(candidates: readonly number[], rates: Multipliers): number {
    let gain = chosenDuals - slack * cell.parts - duals.cell;
    demand.fill(0);
    takenLoad.fill(0);
    isTaken.fill(0);
    for (const machine of inside) {
      const rate = rates.load[machine]!;
      gain -=
        (duals.machines[machine]! - rate) * Math.max(1, cell.copies[machine]!) +
        rate * (cell.loads[machine]! - 1e-9);
    }
    let available = 0;
    let freeCount = 0;
    for (const item of candidates) {
      const { size, machines, loads } = items[item]!;
      let earned = duals.items[item]! - (slack + rates.part) * size;
      for (let at = 0; at < machines.length; at++) earned -= rates.load[machines[at]!]! * loads[at]!;
      surplus[item] = earned;
      available += size;
      work += 3 * machines.length + 4;
      if (earned > 0) for (let at = 0; at < machines.length; at++) demand[machines[at]!]! += earned;
    }
    for (let machine = 0; machine < machineCount; machine++) {
      room[machine] = isIn[machine] ? 0 : duals.machines[machine]! + rates.machine;
      if (!isIn[machine]) freeCount++;
    }
    work += 3 * machineCount;
    let takenParts = 0;
    let takenMachines = 0;
    for (const item of candidates) {
      const earned = surplus[item]!;
      if (earned <= 0) continue;
      const { size, machines, loads } = items[item]!;
      // An item pays first towards the machines that the other items can least fill.
      let weights = 0;
      for (let at = 0; at < machines.length; at++)
        weights += room[machines[at]!]! / Math.max(demand[machines[at]!]!, earned);
      let left = earned;
      if (weights > 0) {
        for (let at = 0; at < machines.length; at++) {
          const machine = machines[at]!;
          const paid = room[machine]! * Math.min(1, earned / Math.max(demand[machine]!, earned) / weights);
          room[machine]! -= paid;
          left -= paid;
        }
        for (let at = 0; at < machines.length && left > 0; at++) {
          const paid = Math.min(left, room[machines[at]!]!);
          room[machines[at]!]! -= paid;
          left -= paid;
        }
      }
      for (let at = 0; at < machines.length; at++) demand[machines[at]!]! -= earned;
      if (left <= 1e-12 * earned) continue;
      gain += left;
      takenParts += size;
      for (let at = 0; at < machines.length; at++) {
        const machine = machines[at]!;
        takenLoad[machine]! += loads[at]!;
        if (!isIn[machine] && !isTaken[machine]) takenMachines++;
        isTaken[machine] = 1;
      }
    }
    const fewest = Math.max(1, minParts - cell.parts);
    const most = Math.min(available, maxParts - cell.parts);
    if (fewest > most) return -Infinity;
    const parts = bestCount(partTerm, cell.parts, fewest, most, rates.part);
    const types = bestCount(
      machineTerm,
      inside.length,
      0,
      Math.min(freeCount, maxMachines - inside.length),
      rates.machine,
    );
    partGradient = takenParts - parts;
    machineGradient = takenMachines - types;
    return (
      gain +
      rates.part * parts -
      partTerm[cell.parts + parts]! +
      rates.machine * types -
      machineTerm[inside.length + types]!
    );
  }

  /** A Polyak step towards a gain of nothing. False when there is no direction to go in. */
  function improve(rates: Multipliers, gain: number): boolean {
    const loadGradient = (machine: number) => {
      const excess = cell.loads[machine]! + takenLoad[machine]! - Math.max(1, cell.copies[machine]!);
      return (excess > 0 ? rates.load[machine]! < duals.machines[machine]! : rates.load[machine]! > 0)
        ? excess
        : 0;
    };
    const LOAD_WEIGHT = 30;
    let norm = partGradient ** 2 + machineGradient ** 2;
    for (const machine of inside) norm += LOAD_WEIGHT * loadGradient(machine) ** 2;
    if (norm === 0) return false;
    const step = Math.min(gain / Math.max(norm, 4), (0.1 * scale) / Math.sqrt(norm));
    rates.part += step * partGradient;
    rates.machine = Math.max(0, rates.machine + step * machineGradient);
    for (const machine of inside) {
      const rate = rates.load[machine]! + step * LOAD_WEIGHT * loadGradient(machine);
      rates.load[machine] = Math.min(duals.machines[machine]!, Math.max(0, rate));
    }
    return true;
  }

  const copyOf = (rates: Multipliers): Multipliers => ({ ...rates, load: rates.load.slice() });

  /** The free machine on which the candidates' surplus depends most; -1 when it depends on none. */
  function branchingMachine(candidates: readonly number[], top: number): number {
    demand.fill(0);
    for (const item of candidates)
      if (surplus[item]! > 0 || item === top)
        for (const machine of items[item]!.machines)
          if (!isIn[machine]) demand[machine]! += Math.max(surplus[item]!, 1e-200);
    let chosen = -1;
    for (let machine = 0, most = 0; machine < machineCount; machine++)
      if (demand[machine]! > most) [chosen, most] = [machine, demand[machine]!];
    return chosen;
  }

  /** Covers the cells that add at least one of the candidates to the items chosen. */
  function* search(candidates: readonly number[], inherited: Multipliers): Generator<void> {
    let rates = inherited;
    while (candidates.length > 0) {
      state.evaluations++;
      if (work > patience) [slack, widening, patience] = [slack + widening, 1.3 * widening, patience * 1.15];
      const before = work;
      const trial = copyOf(rates);
      let gain = Infinity;
      let isCurrent = false;
      for (let step = 0; step < SUBGRADIENT_STEPS; step++) {
        const found = boundGain(candidates, trial);
        isCurrent = found < gain;
        if (isCurrent) [gain, rates] = [found, copyOf(trial)];
        if (gain <= 0 || !improve(trial, gain)) break;
      }
      if (gain > 0 && !isCurrent) boundGain(candidates, rates);
      state.work += work - before + 200;
      if (gain <= 0) return;
      candidates = candidates.filter((item) => surplus[item]! + gain > 0);
      if (candidates.length === 0) return;
      const top = candidates.reduce((best, item) => (surplus[item]! > surplus[best]! ? item : best));
      const machine = branchingMachine(candidates, top);
      if (state.isPauseDue) yield;
      if (machine >= 0) {
        const conflicts = machineConflicts[machine]!;
        isIn[machine] = 1;
        if (inside.push(machine) <= maxMachines)
          yield* search(
            candidates.filter((item) => !conflicts.some((other) => items[item]!.machines.includes(other))),
            rates,
          );
        isIn[inside.pop()!] = 0;
        candidates = candidates.filter((item) => !items[item]!.machines.includes(machine));
        continue;
      }
      candidates = candidates.filter((item) => item !== top);
      if (!cell.admits(top)) continue;
      cell.toggle(top);
      chosenDuals += duals.items[top]!;
      if (cell.parts >= minParts && cell.reducedCost < -slack * cell.parts) {
        slack = -cell.reducedCost / cell.parts;
        if (columns.push(cell.toColumn()) > MAX_COLUMNS) columns.shift();
      }
      yield* search(
        candidates.filter((item) => cell.admits(item)),
        rates,
      );
      chosenDuals -= duals.items[top]!;
      cell.toggle(top);
    }
  }

  const scale = duals.items.reduce((total, dual) => total + Math.abs(dual), 0) / model.block.parts.length;
  yield* search(range(items.length), { part: scale / 2, machine: 0, load: new Float64Array(machineCount) });
  return { slack, columns };
}
