import { useState } from 'react';
import type { Arrangement } from '../../../core/model/arrange';
import { isCheaper } from '../../../core/model/cost';
import { hasLimits } from '../../../core/model/limits';
import { describeChanges } from '../../../core/whatif/changes';
import { useAnswer } from '../../../state/answer';
import { ShoppingList } from '../../../widgets/LayoutDetails';
import { Sentence } from '../../../widgets/Player';
import { useOwnArrangement } from '../../../state/ownArrangement';
import { Panel } from '../../../widgets/Panel';
import { OwnPanel } from './OwnPanel';
import { OwnStage } from './OwnStage';
import { describeAim, describeBreaches, describeDistance } from './sentences';
import { useMoves } from './useMoves';

const INVITATION =
  'Drag a part to another cell, or a cell’s name to merge it. Duplicates come and go by themselves.';

function useLastChange(arrangement: Arrangement): string | undefined {
  const [last, setLast] = useState<{ arrangement: Arrangement; text?: string }>({ arrangement });
  if (last.arrangement !== arrangement)
    setLast({ arrangement, text: describeChanges(last.arrangement, arrangement) });
  return last.text;
}

/** Until the first move, the user's layout is the answer's. */
export function OwnView() {
  const answer = useAnswer();
  const own = useOwnArrangement();
  const arrangement = own ?? answer.best;
  const moves = useMoves(arrangement);
  const change = useLastChange(arrangement);
  const noMove = `No single move${hasLimits(arrangement.problem.limits) ? ' within the limits' : ''} saves anything`;
  const noHint = `${noMove}${isCheaper(answer.best.cost, arrangement.cost) ? ': several parts must move together' : ''}.`;
  const lead = moves.isHint ? noHint : own ? change : INVITATION;
  const remarks = [own && describeDistance(own, answer), describeBreaches(arrangement)];
  return (
    <>
      <OwnStage moves={moves} />
      <Sentence>{describeAim(moves) ?? [lead, ...remarks].filter(Boolean).join(' ')}</Sentence>
      <Panel>
        <OwnPanel moves={moves} />
        <ShoppingList arrangement={arrangement} />
      </Panel>
    </>
  );
}
