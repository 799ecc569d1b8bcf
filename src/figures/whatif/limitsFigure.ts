import type { Progress } from '../../core/methods/method';
import { nameOfBest } from '../../core/methods/proof';
import { arrange, type Arrangement } from '../../core/model/arrange';
import { costLayout, isCheaper } from '../../core/model/cost';
import { hasLimits } from '../../core/model/limits';
import { formatMoney } from '../../core/model/units';
import type { Figure } from '../kit/figure';
import { matrixFigure } from '../matrix/matrixFigure';
import type { MatrixScene, Place } from '../matrix/scene';
import { layoutPair } from './layoutPair';
import { headline, markedScene } from './markedScene';

export type Claim = Pick<Progress, 'fit' | 'proven'>;

/** The answer, named for what it is: where nothing fits the limits, it is only a stand-in. */
export function answerScene(best: Arrangement, { fit, proven = false }: Claim): MatrixScene {
  const name = fit
    ? `Nothing fits${fit === 'unfound' ? ' so far' : ''}. Shown instead`
    : nameOfBest(hasLimits(best.problem.limits), proven);
  return markedScene(best, headline(name, best));
}

export const answerFigure = (best: Arrangement, claim: Claim): Figure<Place> =>
  matrixFigure(answerScene(best, claim));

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
    matrixFigure(markedScene(arrangement, `${name}: ${formatMoney(problem.plant, arrangement.cost)}`));
  const unlimited = pane(
    arrange(problem, free.layout, best),
    `Best without limits${free.proven ? '' : ' so far'}`,
  );
  if (claim.fit) return unlimited;
  const title = `What the limits cost${claim.proven && free.proven ? '' : ' so far'}`;
  return layoutPair('limits', title, [pane(best, nameOfBest(true, !!claim.proven)), unlimited]);
}
