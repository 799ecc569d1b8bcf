import { useMemo } from 'react';
import { shopFloorFigure } from '../../figures/floor/shopFloorFigure';
import { useAnswer, useAnswerIsStale } from '../../state/answer';
import { Stage } from '../../widgets/Stage';

export function FloorView() {
  const best = useAnswer((answer) => answer.best);
  const figure = useMemo(() => shopFloorFigure(best), [best]);
  return <Stage figure={figure} isStale={useAnswerIsStale()} />;
}
