import { useMemo, useState } from 'react';
import { formatChange, formatNumber } from '../../../core/format';
import { arrangeAfter } from '../../../core/model/arrange';
import { explainTotal } from '../../../core/model/explain';
import type { LayoutTask } from '../../../core/practice/layoutTask';
import { applyMove, priceMoves } from '../../../core/whatif/moves';
import { matrixFigure } from '../../../figures/matrix/matrixFigure';
import type { Place } from '../../../figures/matrix/scene';
import { layoutScene } from '../../../figures/matrix/scenes';
import { Button } from '../../../ui/Button';
import { Select } from '../../../ui/Select';
import { Swatch } from '../../../ui/Swatch';
import { Explain } from '../../../ui/Tip';
import { Stage } from '../../../widgets/Stage';
import { usePartMoves } from '../../../widgets/usePartMoves';
import type { Drag } from '../../../widgets/usePointer';
import { setAnswer } from '../answering';
import { TaskBar } from '../TaskBar';
import type { StepProps } from './step';

export function LayoutStep({ exercise: { problem, blocks }, title, answer, isOver }: StepProps<LayoutTask>) {
  // Each layout is named and coloured like the one before it.
  const [shown, setShown] = useState(() => ({ answer, own: arrangeAfter(blocks, answer) }));
  if (shown.answer !== answer) setShown({ answer, own: arrangeAfter(shown.own, answer) });
  const { own } = shown;
  const { layout, lifted, cellOf, drag } = usePartMoves(own, setAnswer);
  const columns = layout.flat();
  const [part, setPart] = useState(columns[0]!);
  const dropTarget = lifted?.over;

  const figure = useMemo(() => {
    const scene = layoutScene(own, title);
    return matrixFigure({
      ...scene,
      columns: scene.columns.map((column) => ({ ...column, isLit: column.id === part && !isOver })),
      boxes: scene.boxes!.map((box, cell) => ({ ...box, isTentative: cell === dropTarget })),
    });
  }, [own, title, part, dropTarget, isOver]);

  /** Outside the columns lies a new cell. */
  const cellAt = (over?: Place) =>
    over && over.column in columns ? cellOf(columns[over.column]!) : layout.length;

  function onPress({ column }: Place): Drag<Place> | undefined {
    const pressed = columns[column];
    if (pressed === undefined) return undefined;
    setPart(pressed);
    return drag([pressed], cellAt);
  }

  const home = cellOf(part);
  const moves = priceMoves(problem, layout, [part]).filter(
    ({ to }) => to < layout.length || layout[home]!.length > 1,
  );
  const cursorAt = ({ column }: Place) => (column in columns ? 'grab' : undefined);
  return (
    <>
      <Stage figure={figure} {...(!isOver && { glide: 400, onPress, cursorAt })} />
      <TaskBar help="Pick a part and press where it should go, or drag its column: to a cell, or off the matrix for a new one.">
        <div className="flex flex-wrap items-center justify-center gap-1.5 text-sm presenting:text-xl">
          <p role="status" data-testid="own-cost" className="mr-3 font-semibold tabular-nums">
            Your layout: <Explain tip={explainTotal(problem, own)}>{formatNumber(own.cost)}</Explain>
          </p>
          {!isOver && (
            <>
              <Select
                label="Move part"
                choices={problem.plant.parts.map(({ label }, value) => ({ value, label }))}
                value={part}
                onChange={setPart}
              />
              to
              {moves.map(({ to, change }) => (
                <Button
                  key={to}
                  aria-disabled={to === home}
                  className={`aria-disabled:cursor-default aria-disabled:opacity-50 ${to === dropTarget ? 'ring-2 ring-accent' : ''}`}
                  onClick={() => to !== home && setAnswer(applyMove(layout, { parts: [part], to }))}
                >
                  {own.cells[to] && <Swatch colour={own.cells[to].colour} />}
                  {own.cells[to]?.name ?? 'New cell'}{' '}
                  <span className={`tabular-nums ${change < 0 ? 'font-semibold text-good' : 'text-muted'}`}>
                    {to === home ? 'here' : formatChange(change)}
                  </span>
                </Button>
              ))}
            </>
          )}
        </div>
      </TaskBar>
    </>
  );
}
