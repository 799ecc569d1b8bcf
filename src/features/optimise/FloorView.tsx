import { useMemo, type ReactNode } from 'react';
import { formatNumber, plural } from '../../core/format';
import { isEmptyPlant } from '../../core/methods/proof';
import type { Arrangement } from '../../core/model/arrange';
import { oneShopCost } from '../../core/model/cost';
import { hasLimits } from '../../core/model/limits';
import { shopFloorFigure } from '../../figures/floor/shopFloorFigure';
import { useAnswer, useAnswerIsProven, useAnswerIsStale } from '../../state/answer';
import { Sentence } from '../../widgets/Player';
import { Stage } from '../../widgets/Stage';
import { BestWorkspace } from './BestWorkspace';

function sentenceOn({ problem, cells, cost, duplicateCount }: Arrangement, isProven: boolean): string {
  const oneShop = formatNumber(oneShopCost(problem), 2);
  if (isEmptyPlant(problem.plant)) return 'There are no operations yet.';
  if (cells.length === 1) {
    const scope = `${hasLimits(problem.limits) ? ' within the limits' : ''}${isProven ? '' : ' found so far'}`;
    return `No division${scope} costs less than the one shop, at ${oneShop}.`;
  }
  const bought =
    duplicateCount > 0 ? `With ${plural(duplicateCount, 'duplicate')}` : 'Even without a duplicate';
  return `One shop costs ${oneShop}, and ${plural(cells.length, 'cell')} cost ${formatNumber(cost, 2)}. ${bought}, no part ever leaves its room.`;
}

export default function FloorView({ views }: { views?: ReactNode }) {
  const best = useAnswer((answer) => answer.best);
  const isProven = useAnswerIsProven();
  const figure = useMemo(() => shopFloorFigure(best), [best]);
  return (
    <BestWorkspace views={views}>
      <Stage figure={figure} isStale={useAnswerIsStale()} />
      <div className="border-t border-line">
        <Sentence>{sentenceOn(best, isProven)}</Sentence>
      </div>
    </BestWorkspace>
  );
}
