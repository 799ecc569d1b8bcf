import { maxIndex } from 'd3';
import { useMemo } from 'react';
import type { Arrangement } from '../../../core/model/arrange';
import { capacityOf } from '../../../core/model/capacity';
import { AMOUNT_RULE, MAX_AMOUNT, usersOfMachines } from '../../../core/model/plant';
import type { Problem } from '../../../core/model/problem';
import { readDial, type Dial } from '../../../core/whatif/dial';
import { withDials } from '../../../core/whatif/posedProblem';
import { FACTOR_RULE, withTrialPrice } from '../../../core/whatif/repricing';
import { currentProblem, editDocument, usePlant } from '../../../state/document';
import { useSetting } from '../../../state/view';
import { DIAL, MACHINE } from '../settings';

export const valueOf = (problem: Problem, dial: Dial): number =>
  dial.kind === 'prices' ? (problem.repricing?.priceFactor ?? 1) : readDial(problem, dial);

/** The problem to which the dial's values apply: for all prices, the one with the factor at 1. */
export const baseOf = (problem: Problem, dial: Dial): Problem =>
  dial.kind === 'prices' && problem.repricing ? withDials(problem, { priceFactor: 1 }) : problem;

export function ruleOf(problem: Problem, dial: Dial) {
  if (dial.kind !== 'prices') return AMOUNT_RULE;
  const highest = Math.max(1, ...baseOf(problem, dial).plant.machines.map(({ price }) => price));
  return { ...FACTOR_RULE, max: Math.max(1, Math.floor(MAX_AMOUNT / highest)) };
}

export function turn(dial: Dial, value: number, gesture?: object): void {
  const problem = currentProblem();
  if (value === valueOf(problem, dial)) return;
  if (dial.kind === 'price')
    editDocument({ trialPrices: withTrialPrice(problem, dial.machine, value) }, gesture);
  else if (dial.kind === 'prices') editDocument({ priceFactor: value }, gesture);
  else editDocument({ weights: { ...problem.weights, [dial.kind]: value } }, gesture);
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
  const machine = [...cells.flatMap(({ machines }) => machines), ...capacityOf(problem.plant).shared][row];
  if (machine !== undefined) MACHINE.set(problem.plant.machines[machine]!.id);
}

export function useChosenDial(): Dial {
  const kind = useSetting(DIAL);
  const machine = useMachine();
  return useMemo(() => (kind === 'price' ? { kind, machine } : { kind }), [kind, machine]);
}
