import { range } from '../src/core/arrays';
import { grow } from '../src/core/model/sizeCost';
import type { Problem } from '../src/core/model/problem';

/**
 * The plain integer model, in LP format: x puts a part in a cell, y a machine. The size costs are convex, so each is a
 * sum of unit steps of rising cost. Against symmetry, part p may use only the cells up to p.
 */
export function assignmentModel({ plant, weights }: Problem): string {
  const parts = range(plant.parts.length);
  const machines = range(plant.machines.length);
  const objective: string[] = [];
  const rows = parts.map(
    (part) =>
      `${range(part + 1)
        .map((cell) => `x${part}_${cell}`)
        .join(' + ')} = 1`,
  );
  const bounds: string[] = [];
  const binaries: string[] = [];
  const chargeSize = (name: string, members: string[], weight: number) => {
    const steps = members.map((_, size) => `${name}_${size}`);
    steps.forEach((step, size) => {
      objective.push(`${weight * (grow(size + 1, weights.growth) - grow(size, weights.growth))} ${step}`);
      bounds.push(`${step} <= 1`);
    });
    rows.push(`${members.join(' + ')} - ${steps.join(' - ')} = 0`);
    binaries.push(...members);
  };
  for (const cell of parts) {
    const allowed = parts.slice(cell);
    for (const machine of machines) objective.push(`${plant.machines[machine]!.price} y${machine}_${cell}`);
    for (const part of allowed)
      for (const machine of plant.parts[part]!.needs)
        rows.push(`x${part}_${cell} - y${machine}_${cell} <= 0`);
    chargeSize(
      `p${cell}`,
      allowed.map((part) => `x${part}_${cell}`),
      weights.beta,
    );
    chargeSize(
      `m${cell}`,
      machines.map((machine) => `y${machine}_${cell}`),
      weights.alpha,
    );
  }
  return [
    'Minimize',
    objective.join('\n + '),
    'Subject To',
    ...rows,
    'Bounds',
    ...bounds,
    'Binary',
    ...binaries,
    'End',
  ].join('\n');
}
