import { plural } from '../../core/format';
import type { Arrangement } from '../../core/model/arrange';
import { capacityOf } from '../../core/model/capacity';
import { brokenLimits } from '../../core/model/limits';
import { limitKey } from '../../core/whatif/limitList';
import type { MatrixScene } from '../matrix/scene';
import { layoutScene } from '../matrix/scenes';
import { withRuleMarks } from './ruleMarks';

export const BREACH_MARK = '(!)';

/** A layout, with its rules, and a mark on each cell and each copy of a machine that breaks a limit. */
export function markedScene(arrangement: Arrangement, title: string): MatrixScene {
  const { problem } = arrangement;
  const broken = brokenLimits(problem, arrangement);
  const titled = (text: string) => withRuleMarks(layoutScene(arrangement, text), problem);
  if (broken.length === 0) return titled(title);
  const count = new Set(broken.map(limitKey)).size;
  const scene = titled(`${title} (breaks ${count === 1 ? 'a limit' : 'limits'})`);
  const cells = new Set(broken.flatMap((limit) => ('cell' in limit ? limit.cell : [])));
  const isOverBudget = broken.some(({ kind }) => kind === 'budget');
  const { baseline } = capacityOf(problem.plant);
  const allowed = new Map(
    problem.plant.machines.map(({ id }, machine) => [
      id,
      Math.min(isOverBudget ? baseline[machine]! : Infinity, problem.limits?.copies?.[id] ?? Infinity),
    ]),
  );
  return {
    ...scene,
    rows: scene.rows.map((row) =>
      (row.lastCopy ?? -1) < allowed.get(row.id)!
        ? row
        : { ...row, label: `${BREACH_MARK} ${row.label}`, colour: 'bad' },
    ),
    boxes: scene.boxes?.map((box, cell) =>
      cells.has(cell)
        ? { ...box, name: `${box.name} ${BREACH_MARK}`, colour: 'bad', isTentative: true }
        : box,
    ),
    legend: [
      ...(scene.legend ?? []),
      { label: `${BREACH_MARK} Breaks a limit`, symbol: 'dashed', colour: 'bad' },
    ],
  };
}

/** "Layout 2: 4 cells, 6 duplicates" */
export const headline = (name: string, { cells, duplicateCount }: Arrangement): string =>
  `${name}: ${plural(cells.length, 'cell')}, ${duplicateCount > 0 ? plural(duplicateCount, 'duplicate') : 'nothing duplicated'}`;
