import { formatNumber } from '../../core/format';
import type { Progress } from '../../core/methods/method';
import { nameOfBest } from '../../core/methods/proof';
import { arrange, type Arrangement } from '../../core/model/arrange';
import { costLayout, isCheaper } from '../../core/model/cost';
import { hasLimits } from '../../core/model/limits';
import type { Figure } from '../kit/figure';
import { matrixFigure } from '../matrix/matrixFigure';
import type { Place } from '../matrix/scene';
import { layoutPair } from './layoutPair';
import { headline, markedScene } from './markedScene';

type Claim = Pick<Progress, 'fit' | 'proven'>;

/** The answer, named for what it is: where nothing fits the limits, it is only a stand-in. */
export function answerFigure(best: Arrangement, { fit, proven = false }: Claim): Figure<Place> {
  const name = fit
    ? `Nothing fits${fit === 'unfound' ? ' so far' : ''}. Shown instead`
    : nameOfBest(hasLimits(best.problem.limits), proven);
  return matrixFigure(markedScene(best, headline(name, best)));
}

/** The best layout within the limits, beside the best without them where that is cheaper. */
export function limitsFigure(
  best: Arrangement,
  claim: Claim,
  free?: Pick<Progress, 'layout' | 'proven'>,
): Figure<Place> {
  const { problem } = best;
  if (
    !free ||
    !hasLimits(problem.limits) ||
    (!claim.fit && !isCheaper(costLayout(problem, free.layout).cost, best.cost))
  )
    return answerFigure(best, claim);
  const pane = (arrangement: Arrangement, name: string) =>
    matrixFigure(markedScene(arrangement, `${name}: ${formatNumber(arrangement.cost)}`));
  const unlimited = pane(
    arrange(problem, free.layout, best),
    `Best without limits${free.proven ? '' : ' so far'}`,
  );
  if (claim.fit) return unlimited;
  const title = `What the limits cost${claim.proven && free.proven ? '' : ' so far'}`;
  return layoutPair('limits', title, [pane(best, nameOfBest(true, !!claim.proven)), unlimited]);
}
