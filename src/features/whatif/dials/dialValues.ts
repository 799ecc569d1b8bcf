import { maxIndex } from 'd3';
import { useMemo } from 'react';
import type { Arrangement } from '../../../core/model/arrange';
import { setPrice } from '../../../core/model/edit';
import { AMOUNT_RULE, MAX_AMOUNT, usersOfMachines, type Plant } from '../../../core/model/plant';
import type { Problem } from '../../../core/model/problem';
import { readDial, scalePrices, type Dial } from '../../../core/whatif/dial';
import { currentProblem, editDocument, usePlant } from '../../../state/document';
import { useSetting } from '../../../state/view';
import { DIAL, MACHINE } from '../settings';

/** A factor of zero would wipe out the prices for good. */
const MIN_FACTOR = 1e-9;

/** The document holds the scaled prices alone. Keyed by plant, the factor follows undo and redo. */
const scalings = new WeakMap<Plant, { base: Plant; factor: number }>();
const scalingOf = (plant: Plant) => scalings.get(plant) ?? { base: plant, factor: 1 };

export const valueOf = (problem: Problem, dial: Dial): number =>
  dial.kind === 'prices' ? scalingOf(problem.plant).factor : readDial(problem, dial);

/** The problem to which the dial's values apply: for all prices, the one before they were scaled. */
export const baseOf = (problem: Problem, dial: Dial): Problem =>
  dial.kind === 'prices' ? { ...problem, plant: scalingOf(problem.plant).base } : problem;

export function ruleOf({ plant }: Problem, dial: Dial) {
  if (dial.kind !== 'prices') return AMOUNT_RULE;
  const dearest = Math.max(1, ...scalingOf(plant).base.machines.map(({ price }) => price));
  return { min: MIN_FACTOR, max: Math.floor(MAX_AMOUNT / dearest) };
}

export function turn(dial: Dial, value: number, gesture?: object): void {
  const problem = currentProblem();
  if (value === valueOf(problem, dial)) return;
  const { base, factor } = scalingOf(problem.plant);
  if (dial.kind === 'price') {
    const plant = setPrice(problem.plant, dial.machine, value);
    scalings.set(plant, { base: setPrice(base, dial.machine, value / factor), factor });
    editDocument({ plant }, gesture);
  } else if (dial.kind === 'prices') {
    const plant = scalePrices(base, value);
    scalings.set(plant, { base, factor: value });
    editDocument({ plant }, gesture);
  } else editDocument({ weights: { ...problem.weights, [dial.kind]: value } }, gesture);
}

/** The index of the chosen machine: until one is chosen, the one that most parts need. */
export function useMachine(): number {
  const id = useSetting(MACHINE);
  const plant = usePlant();
  return useMemo(() => {
    const chosen = plant.machines.findIndex((machine) => machine.id === id);
    return chosen >= 0 ? chosen : maxIndex(usersOfMachines(plant), (users) => users.length);
  }, [plant, id]);
}

/** Chooses the machine of a row in a layout's matrix. */
export function chooseMachineAt({ problem, cells }: Arrangement, row: number): void {
  const machine = cells.flatMap(({ machines }) => machines)[row];
  if (machine !== undefined) MACHINE.set(problem.plant.machines[machine]!.id);
}

export function useChosenDial(): Dial {
  const kind = useSetting(DIAL);
  const machine = useMachine();
  return useMemo(() => (kind === 'price' ? { kind, machine } : { kind }), [kind, machine]);
}
