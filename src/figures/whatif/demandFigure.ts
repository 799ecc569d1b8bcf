import type { Arrangement } from '../../core/model/arrange';
import type { Target } from '../../core/model/target';
import type { DemandDial, NextMachine } from '../../core/whatif/nextMachines';
import type { Figure } from '../kit/figure';
import { matrixFigure } from '../matrix/matrixFigure';
import { answerScene, type Claim } from './limitsFigure';
import { pickable } from './picking';

/** The answer, with the machine that fills up first lit in its cell, and the part whose demand is turned. */
export function demandFigure(
  best: Arrangement,
  claim: Claim,
  dial: DemandDial,
  next?: NextMachine,
): Figure<Target> {
  const { machines, parts } = best.problem.plant;
  const scene = answerScene(best, claim);
  const firstRow = next?.cell === undefined ? 0 : scene.boxes![next.cell]!.area.row;
  const nextRow = next
    ? scene.rows.findIndex(({ id }, row) => row >= firstRow && id === machines[next.machine]!.id)
    : -1;
  const figure = matrixFigure({
    ...scene,
    rows: scene.rows.map((row, index) =>
      index === nextRow ? { ...row, label: `Next: ${row.label}`, isLit: true } : row,
    ),
    legend: [
      ...(scene.legend ?? []),
      ...(next ? [{ label: 'Fills up next', symbol: 'area', colour: 'accent' } as const] : []),
    ],
  });
  return pickable(figure, dial.kind === 'partDemand' ? { parts: [parts[dial.part]!.id] } : undefined);
}
