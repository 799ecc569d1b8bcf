import type { ReactNode } from 'react';
import { useAnswer } from '../../state/answer';
import { CellList, ShoppingList } from '../../widgets/LayoutDetails';
import { Workspace } from '../../widgets/Workspace';

/** A view of the best layout, with its cells and its shopping list in the panel. */
export function BestWorkspace({ views, children }: { views?: ReactNode; children: ReactNode }) {
  const best = useAnswer((answer) => answer.best);
  const panel = (
    <>
      <CellList arrangement={best} />
      <ShoppingList arrangement={best} />
    </>
  );
  return (
    <Workspace views={views} panel={panel}>
      {children}
    </Workspace>
  );
}
