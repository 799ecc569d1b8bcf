import { formatCount } from '../../core/format';
import type { WholeTrial } from '../../core/methods/replay';
import { arrange, arrangeAfter, type Arrangement } from '../../core/model/arrange';
import { layoutKey } from '../../core/model/layout';
import type { Problem } from '../../core/model/problem';
import { formatMoney } from '../../core/model/units';
import type { Steps } from '../kit/figure';
import { sideBySide } from '../kit/sideBySide';
import { matrixFigure } from '../matrix/matrixFigure';
import type { Place } from '../matrix/scene';
import { layoutScene } from '../matrix/scenes';
import { movesIn, trialSentence, type Comparison } from './trialSentence';

function pane(arrangement: Arrangement, name: string, litParts: ReadonlySet<number>) {
  const { problem, cost, cells } = arrangement;
  const scene = layoutScene(arrangement, `${name}: ${formatMoney(problem.plant, cost, 2)}`);
  const parts = cells.flatMap((cell) => cell.parts);
  const columns = scene.columns.map((column, place) => ({ ...column, isLit: litParts.has(parts[place]!) }));
  return matrixFigure({ ...scene, columns, legend: [] });
}

function triedName({ kind, isKept }: WholeTrial): string {
  if (kind === 'progress' && !isKept) return 'Still the best';
  return isKept ? 'Tried and kept' : 'Tried and dropped';
}

/** A step a trial: what the method held, beside what it tried. Cells keep their names from each to the next. */
export function trialSteps(
  problem: Problem,
  methodName: string,
  trials: readonly WholeTrial[],
  namedLike?: Arrangement,
): Steps<Place> {
  const comparisons: Comparison[] = [];
  function comparisonAt(index: number): Comparison {
    for (let next = comparisons.length; next <= index; next++) {
      const [trial, last] = [trials[next]!, comparisons[next - 1]];
      const isTaken = last && layoutKey(trial.held) === layoutKey(trials[next - 1]!.tried);
      const held = last
        ? arrangeAfter(isTaken ? last.tried : last.held, trial.held)
        : arrange(problem, trial.held, namedLike);
      comparisons.push({ held, tried: arrangeAfter(held, trial.tried) });
    }
    return comparisons[index]!;
  }
  return trials.map((trial, index) => () => {
    const comparison = comparisonAt(index);
    const isMove = trial.kind === 'move';
    const lit = new Set(isMove ? movesIn(comparison).map(({ part }) => part) : []);
    return {
      sentence: trialSentence(trial, comparison),
      figure: sideBySide('trial', `${methodName}, evaluation ${formatCount(trial.evaluations)}`, [
        pane(comparison.held, isMove ? 'Before the move' : 'Best so far', lit),
        pane(comparison.tried, triedName(trial), lit),
      ]),
    };
  });
}
