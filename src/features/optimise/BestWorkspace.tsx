import type { ReactNode } from 'react';
import { useAnswer } from '../../state/answer';
import { CellList, isToldInFull, ShoppingList } from '../../widgets/LayoutDetails';
import { Workspace } from '../../widgets/Workspace';

/** A view of the best layout, with its cells and its shopping list in the panel. */
export function BestWorkspace({ views, children }: { views?: ReactNode; children: ReactNode }) {
  const best = useAnswer((answer) => answer.best);
  const isInFull = isToldInFull(best.problem.plant);
  const shoppingList = <ShoppingList arrangement={best} />;
  const panel = (
    <>
      {!isInFull && shoppingList}
      <CellList arrangement={best} />
      {isInFull && shoppingList}
    </>
  );
  return (
    <Workspace views={views} panel={panel}>
      {children}
    </Workspace>
  );
}
