import { formatNumber } from '../../core/format';
import { arrange, type Arrangement } from '../../core/model/arrange';
import { costLayout, isCheaper } from '../../core/model/cost';
import { hasLimits } from '../../core/model/limits';
import type { Layout } from '../../core/model/problem';
import type { Figure } from '../kit/figure';
import { matrixFigure } from '../matrix/matrixFigure';
import type { Place } from '../matrix/scene';
import { layoutPair } from './layoutPair';
import { headline, markedScene } from './markedScene';

/** The answer, named for what it is: where nothing fits the limits, it is only a stand-in. */
export function answerFigure(best: Arrangement, fits: boolean): Figure<Place> {
  const { problem } = best;
  const name = !fits
    ? 'Nothing fits. Shown instead'
    : hasLimits(problem.limits)
      ? 'Best within the limits'
      : 'Best layout';
  return matrixFigure(markedScene(best, headline(name, best)));
}

/** The best layout within the limits, beside the best without them where that is cheaper. */
export function limitsFigure(best: Arrangement, fits: boolean, free: Layout | undefined): Figure<Place> {
  const { problem } = best;
  if (!free || !hasLimits(problem.limits) || (fits && !isCheaper(costLayout(problem, free).cost, best.cost)))
    return answerFigure(best, fits);
  const pane = (arrangement: Arrangement, name: string) =>
    matrixFigure(markedScene(arrangement, `${name}: ${formatNumber(arrangement.cost)}`));
  const unlimited = pane(arrange(problem, free, best), 'Best without limits');
  return fits
    ? layoutPair('limits', 'What the limits cost', [pane(best, 'Best within the limits'), unlimited])
    : unlimited;
}
