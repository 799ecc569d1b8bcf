import { useMemo, useRef, useState } from 'react';
import { range } from '../../../core/arrays';
import { listOf, plural } from '../../../core/format';
import { oneShopLayout } from '../../../core/model/cost';
import { explainCell } from '../../../core/model/explain';
import { labelsOf } from '../../../core/model/plant';
import { formatMoney } from '../../../core/model/units';
import { isTarget, priceTag } from '../../../figures/whatif/ownFigure';
import { editDocument } from '../../../state/document';
import { Button } from '../../../ui/Button';
import { Hint } from '../../../ui/Note';
import { Section } from '../../../ui/Section';
import { Select } from '../../../ui/Select';
import { Swatch } from '../../../ui/Swatch';
import { Explain } from '../../../ui/Tip';
import { nameOfParts } from './sentences';
import type { Moves } from './useMoves';

const PAGE = 30;
const NO_PART = -1;

/** One button a cell, whatever is held, so that it keeps the keyboard's focus. */
function MoveButton({ moves, cell, onDrop }: { moves: Moves; cell: number; onDrop: () => void }) {
  const { arrangement, lifted } = moves;
  const { cells } = arrangement;
  const name = cells[cell]?.name.toLowerCase() ?? 'a new cell';
  if (!lifted)
    return (
      <Button
        aria-label={`Merge ${name}`}
        disabled={cells.length < 2}
        onClick={() => moves.lift(cells[cell]!.parts)}
      >
        Merge
      </Button>
    );
  if (cell === lifted.from) return <Button onClick={moves.cancel}>Put back</Button>;
  const move = lifted.moves[cell]!;
  const [aim, look] = [() => moves.aim(cell), move.breaksLimit || move.change > 0 ? 'text-bad' : 'text-good'];
  return (
    <Button
      aria-label={`Move ${nameOfParts(arrangement, lifted.parts)} to ${name}: ${priceTag(arrangement.problem.plant, move)}`}
      onFocus={aim}
      onMouseEnter={aim}
      onClick={() => {
        moves.drop(cell);
        onDrop();
      }}
    >
      Here{' '}
      <span className={`font-semibold tabular-nums ${look}`}>
        {priceTag(arrangement.problem.plant, move)}
      </span>
    </Button>
  );
}

export function OwnPanel({ moves }: { moves: Moves }) {
  const { arrangement, lifted } = moves;
  const { problem, cells } = arrangement;
  const { plant } = problem;
  const [shown, setShown] = useState(PAGE);
  const choices = useMemo(
    () => [
      { value: NO_PART, label: 'choose…' },
      ...plant.parts.map(({ label }, value) => ({ value, label })),
    ],
    [plant],
  );
  const top = useRef<HTMLDivElement>(null);
  // The cell whose button was pressed may have merged away.
  const refocus = () => top.current?.querySelector('select')?.focus({ preventScroll: true });
  return (
    <>
      <Section title="Start from">
        <div className="flex flex-wrap gap-1.5">
          <Button onClick={() => editDocument({ ownLayout: null })}>The best</Button>
          <Button onClick={() => moves.save(oneShopLayout(plant))}>One shop</Button>
          <Button onClick={() => moves.save(range(plant.parts.length).map((part) => [part]))}>
            Each part alone
          </Button>
        </div>
      </Section>
      <Section title={plural(cells.length, 'cell')}>
        <div ref={top}>
          <Select
            label="Move part"
            choices={choices}
            value={lifted?.parts.length === 1 ? lifted.parts[0]! : NO_PART}
            onChange={(part) => (part === NO_PART ? moves.cancel() : moves.lift([part]))}
          />
        </div>
        <ul className="flex flex-col gap-1.5 text-sm">
          {cells.slice(0, shown).map((cell, index) => (
            <li key={cell.colour} className="flex items-center gap-1.5">
              <div className="min-w-0 grow">
                <Swatch colour={cell.colour} /> <span className="mx-1 font-semibold">{cell.name}</span>{' '}
                <Explain tip={explainCell(problem, cell)}>{formatMoney(plant, cell.cost, 2)}</Explain>
                <Hint>{listOf(labelsOf(plant.parts, cell.parts))}</Hint>
              </div>
              {!lifted && (
                <Button
                  aria-label={`Split ${cell.name.toLowerCase()}`}
                  title="Cut it in two, as cheaply as the rules allow"
                  aria-disabled={cell.parts.length < 2}
                  className="aria-disabled:cursor-default aria-disabled:opacity-40"
                  onClick={() => cell.parts.length > 1 && moves.split(index)}
                >
                  Split
                </Button>
              )}
              <MoveButton moves={moves} cell={index} onDrop={refocus} />
            </li>
          ))}
          {lifted && isTarget(arrangement, lifted, cells.length) && (
            <li className="flex items-center justify-between gap-1.5 font-semibold">
              New cell
              <MoveButton moves={moves} cell={cells.length} onDrop={refocus} />
            </li>
          )}
        </ul>
        {cells.length > shown && <Button onClick={() => setShown(shown * 4)}>Show more cells</Button>}
      </Section>
    </>
  );
}
