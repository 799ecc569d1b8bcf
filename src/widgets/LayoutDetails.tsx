import { useState } from 'react';
import { formatNumber, listOf, plural } from '../core/format';
import type { ArrangedCell, Arrangement } from '../core/model/arrange';
import { cellArithmetic, costFormula, plantNotices } from '../core/model/explain';
import { labelsOf } from '../core/model/plant';
import type { Problem } from '../core/model/problem';
import { cellTarget, type Target } from '../core/model/target';
import { isHighlightedBy } from '../figures/kit/probe';
import { pointAt, usePointing } from '../state/pointing';
import { Button } from '../ui/Button';
import { Hint, Note } from '../ui/Note';
import { Section } from '../ui/Section';
import { Swatch } from '../ui/Swatch';
import { Explain } from '../ui/Tip';
import { Term } from './Term';

const PAGE = 30;
const MAX_LABELS = 24;

/** Props for a list item that lights its target in every view, and is lit by them. */
function useLighting(target: Target) {
  const isLit = usePointing((pointing) => isHighlightedBy(pointing.target, target));
  const [enter, leave] = [() => pointAt(target), () => pointAt(undefined)];
  return {
    onPointerEnter: enter,
    onPointerLeave: leave,
    onFocus: enter,
    onBlur: leave,
    className: `-mx-2 rounded-md px-2 py-1 text-sm ${isLit ? 'bg-accent-tint' : ''}`,
  };
}

const commas = (labels: readonly string[]) =>
  labels.length > MAX_LABELS ? listOf(labels, MAX_LABELS) : labels.join(', ');

function CellItem({ problem, cell }: { problem: Problem; cell: ArrangedCell }) {
  const terms = [cell.price, cell.machineTerm, cell.partTerm]
    .map((term) => formatNumber(term, 2))
    .join(' + ');
  return (
    <li {...useLighting(cellTarget(problem.plant, cell))}>
      <div className="flex items-baseline gap-2">
        <Swatch colour={cell.colour} />
        <span className="shrink-0 font-semibold">{cell.name}</span>
        <span className="grow text-right wrap-anywhere">
          <Explain tip={`${costFormula(problem)}\n${cellArithmetic(problem, cell)}`}>
            <span className="text-xs text-muted">{terms} = </span>
            <span className="tabular-nums">{formatNumber(cell.cost, 2)}</span>
          </Explain>
        </span>
      </div>
      <p className="pl-4.5 text-xs leading-relaxed wrap-anywhere text-muted">
        Parts <span className="text-ink">{commas(labelsOf(problem.plant.parts, cell.parts))}</span> · Machines{' '}
        <span className="text-ink">{commas(cell.copies.map(({ label }) => label)) || 'none'}</span>
      </p>
    </li>
  );
}

export function CellList({ arrangement: { problem, cells } }: { arrangement: Arrangement }) {
  const [shown, setShown] = useState(PAGE);
  return (
    <Section
      title={plural(cells.length, 'cell')}
      aside={<span className="text-xs text-muted">{costFormula(problem)}</span>}
    >
      {plantNotices(problem.plant).map((notice) => (
        <Note key={notice}>{notice}</Note>
      ))}
      <ul>
        {cells.slice(0, shown).map((cell) => (
          <CellItem key={cell.name} problem={problem} cell={cell} />
        ))}
      </ul>
      {cells.length > shown && <Button onClick={() => setShown(shown * 4)}>Show more cells</Button>}
    </Section>
  );
}

function Purchase({
  problem,
  machine,
  extra,
  price,
}: { problem: Problem } & Arrangement['duplicates'][number]) {
  const { id, label, price: each } = problem.plant.machines[machine]!;
  return (
    <li {...useLighting({ machines: [id] })}>
      <div className="-my-0.5 flex flex-wrap items-baseline justify-between gap-x-2">
        <span className="min-w-0 wrap-anywhere">Machine {label}</span>
        <span className="ml-auto shrink-0">
          <span className="text-xs text-muted">
            {extra} × {formatNumber(each)} ={' '}
          </span>
          <span className="tabular-nums">{formatNumber(price)}</span>
        </span>
      </div>
    </li>
  );
}

export function ShoppingList({
  arrangement: { problem, duplicates, duplicateCount, duplicatePrice },
}: {
  arrangement: Arrangement;
}) {
  const total = (
    <span>
      <Term name="duplicate">{plural(duplicateCount, 'duplicate')}</Term> for {formatNumber(duplicatePrice)}
    </span>
  );
  return (
    <Section title="Shopping list" aside={duplicateCount > 0 && total}>
      {duplicateCount === 0 && <Hint>No machine is duplicated.</Hint>}
      <ul className="empty:hidden">
        {duplicates.map((duplicate) => (
          <Purchase key={duplicate.machine} problem={problem} {...duplicate} />
        ))}
      </ul>
    </Section>
  );
}
