import type { ReactNode } from 'react';
import { compareTravel } from '../../core/flow/describeFloor';
import { plural } from '../../core/format';
import { isEmptyPlant } from '../../core/methods/proof';
import type { Arrangement } from '../../core/model/arrange';
import { capacityOf } from '../../core/model/capacity';
import { oneShopCost } from '../../core/model/cost';
import { hasLimits } from '../../core/model/limits';
import { formatCost } from '../../figures/floor/scene';
import { useAnswer, useAnswerIsProven, useAnswerIsStale } from '../../state/answer';
import { useFloors } from '../../state/floor';
import { FloorStage } from '../../widgets/FloorStage';
import { PlacingFloors } from '../../widgets/PlacingFloors';
import { Sentence } from '../../widgets/Player';
import { BestWorkspace } from './BestWorkspace';

function sentenceOn({ problem, cells, cost, duplicateCount }: Arrangement, isProven: boolean): string {
  const oneShop = formatCost(problem.plant, oneShopCost(problem));
  if (isEmptyPlant(problem.plant)) return 'There are no operations yet.';
  if (cells.length === 1) {
    const scope = `${hasLimits(problem.limits) ? ' within the limits' : ''}${isProven ? '' : ' found so far'}`;
    return `No division${scope} costs less than the one shop, at ${oneShop}.`;
  }
  const bought =
    duplicateCount > 0 ? `With ${plural(duplicateCount, 'duplicate')}` : 'Even without a duplicate';
  const leaving =
    capacityOf(problem.plant).shared.length > 0
      ? 'parts leave their rooms only for shared machines'
      : 'no part ever leaves its room';
  return `One shop costs ${oneShop}, and ${plural(cells.length, 'cell')} cost ${formatCost(problem.plant, cost)}. ${bought}, ${leaving}.`;
}

function BestFloors() {
  const placed = useFloors(useAnswer((answer) => answer.best));
  const [isProven, isAnswerStale] = [useAnswerIsProven(), useAnswerIsStale()];
  if (!placed) return <PlacingFloors />;
  const { cells, floors, isStale } = placed;
  return (
    <>
      <FloorStage cells={cells} floors={floors} isStale={isStale || isAnswerStale} />
      <div className="border-t border-line">
        <Sentence>
          {`${sentenceOn(cells, isProven && !isStale)} ${compareTravel(cells.problem.plant, floors)}`.trim()}
        </Sentence>
      </div>
    </>
  );
}

export default function FloorView({ views }: { views?: ReactNode }) {
  return (
    <BestWorkspace views={views}>
      <BestFloors />
    </BestWorkspace>
  );
}
