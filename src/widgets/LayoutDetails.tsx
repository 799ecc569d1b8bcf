import { lazy, Suspense, useState } from 'react';
import { sum } from '../core/arrays';
import { formatNumber, joinNames, listOf, plural } from '../core/format';
import type { ArrangedCell, Arrangement } from '../core/model/arrange';
import { capacityOf, withoutCapacity } from '../core/model/capacity';
import { costFormula, explainCell, plantNotices } from '../core/model/explain';
import { labelsOf, type Plant } from '../core/model/plant';
import type { Problem } from '../core/model/problem';
import { shoppingListOf } from '../core/model/report';
import { cellTarget } from '../core/model/target';
import { formatMoney } from '../core/model/units';
import { Button } from '../ui/Button';
import { Hint, Note } from '../ui/Note';
import { Section } from '../ui/Section';
import { Swatch } from '../ui/Swatch';
import { Explain } from '../ui/Tip';
import { MachineItem } from './layout/MachineItem';
import { useLighting } from './layout/useLighting';
import { useOfferToSlide } from './slideOffers';
import { Term } from './Term';

// The first screen's plant is told in full, and needs none of these.
const CellSummary = lazy(async () => ({ default: (await import('./layout/CellSummary')).CellSummary }));
const SharedMachines = lazy(async () => ({ default: (await import('./layout/CellSummary')).SharedMachines }));
const ShoppingSummary = lazy(async () => ({
  default: (await import('./layout/ShoppingSummary')).ShoppingSummary,
}));

const PAGE = 30;
const MAX_LABELS = 24;
/** Up to here all the names fit beside the figure. */
const MAX_LISTED_PARTS = 40;
const MAX_LISTED_LETTERS = 320;

/** A small bare matrix is told in full. Any other plant is told by its sums, with its names a click away. */
export function isToldInFull(plant: Plant): boolean {
  const letters = sum([...plant.machines, ...plant.parts].map(({ label }) => label.length));
  const isBare = withoutCapacity(plant) === plant && !capacityOf(plant).hasTimes;
  return isBare && plant.parts.length <= MAX_LISTED_PARTS && letters <= MAX_LISTED_LETTERS;
}

const commas = (labels: readonly string[]) =>
  labels.length > MAX_LABELS ? listOf(labels, MAX_LABELS) : joinNames(labels);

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
          <Explain tip={explainCell(problem, cell)}>
            <span className="text-xs text-muted">{terms} = </span>
            <span className="tabular-nums">{formatMoney(problem.plant, cell.cost, 2)}</span>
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

export function CellList({ arrangement }: { arrangement: Arrangement }) {
  const { problem, cells } = arrangement;
  const Item = isToldInFull(problem.plant) ? CellItem : CellSummary;
  const [shown, setShown] = useState(PAGE);
  useOfferToSlide('cells', arrangement);
  return (
    <Suspense>
      <Section
        title={plural(cells.length, 'cell')}
        aside={<span className="text-xs text-muted">{costFormula(problem)}</span>}
      >
        {plantNotices(problem.plant).map((notice) => (
          <Note key={notice}>{notice}</Note>
        ))}
        <ul>
          {cells
            .toSorted((a, b) => a.colour - b.colour)
            .slice(0, shown)
            .map((cell) => (
              <Item key={cell.name} problem={problem} cell={cell} />
            ))}
        </ul>
        {cells.length > shown && <Button onClick={() => setShown(shown * 4)}>Show more cells</Button>}
      </Section>
      {capacityOf(problem.plant).shared.length > 0 && <SharedMachines arrangement={arrangement} />}
    </Suspense>
  );
}

export function ShoppingList({ arrangement }: { arrangement: Arrangement }) {
  const { problem, duplicateCount, duplicatePrice } = arrangement;
  const { plant } = problem;
  useOfferToSlide('shopping', arrangement);
  if (!isToldInFull(plant))
    return (
      <Suspense>
        <ShoppingSummary arrangement={arrangement} />
      </Suspense>
    );
  const total = (
    <span>
      <Term name="duplicate">{plural(duplicateCount, 'duplicate')}</Term> for{' '}
      {formatMoney(plant, duplicatePrice)}
    </span>
  );
  return (
    <Section title="Shopping list" aside={duplicateCount > 0 && total}>
      {duplicateCount === 0 && <Hint>No machine is duplicated.</Hint>}
      <ul className="empty:hidden">
        {shoppingListOf(arrangement).forCells.lines.map((line) => (
          <MachineItem key={line.machine} plant={plant} line={line} />
        ))}
      </ul>
    </Section>
  );
}
