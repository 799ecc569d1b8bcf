import { useMemo, useState, type ReactNode } from 'react';
import { listOf, plural } from '../../core/format';
import type { Arrangement } from '../../core/model/arrange';
import { explainPurchase } from '../../core/model/explain';
import type { Plant } from '../../core/model/plant';
import { machinesAtDefaultPrice } from '../../core/model/priceNotices';
import {
  duplicatesOf,
  shoppingListOf,
  type DuplicateReport,
  type MachineLine,
} from '../../core/model/report';
import { formatMoney } from '../../core/model/units';
import { Hint } from '../../ui/Note';
import { Section } from '../../ui/Section';
import { Explain } from '../../ui/Tip';
import { DEFAULT_MARK, MachineItem } from './MachineItem';
import { Disclosure, LinkButton, ShareButton, Utilisation } from './pieces';
import { useLighting } from './useLighting';

/** More would push the cells out of sight. */
const FIRST_DUPLICATES = 2;
const MAX_NAMES_LENGTH = 44;
const MAX_NAMES_IN_TIP = 24;

function DuplicateItem({
  plant,
  duplicate,
  hasDefaultPrice,
}: {
  plant: Plant;
  duplicate: DuplicateReport;
  hasDefaultPrice: boolean;
}) {
  const { cell, copies, users } = duplicate;
  const machine = plant.machines[duplicate.machine]!;
  const parts = users.map(({ part }) => plant.parts[part]!);
  const labels = parts.map(({ label }) => label);
  const names = listOf(labels, MAX_NAMES_IN_TIP);
  return (
    <li {...useLighting({ machines: [machine.id], parts: parts.map(({ id }) => id) })}>
      <div className="flex items-baseline justify-between gap-2">
        <span className="min-w-0 wrap-anywhere">
          {machine.label}{' '}
          <span className="text-xs whitespace-nowrap text-muted">
            {copies > 1 && `one of ${copies} `}in {cell.name}
          </span>
        </span>
        <span className="shrink-0 tabular-nums">
          {hasDefaultPrice && DEFAULT_MARK}
          {formatMoney(plant, machine.price)}
        </span>
      </div>
      <div className="flex flex-wrap items-center justify-between gap-x-2 text-xs text-muted">
        <span className={`wrap-anywhere ${duplicate.load > 0 ? 'basis-full' : ''}`}>
          For{' '}
          {names.length <= MAX_NAMES_LENGTH ? (
            names
          ) : (
            <Explain tip={names}>{plural(parts.length, 'part')}</Explain>
          )}
        </span>
        <Utilisation plant={plant} station={duplicate} />
        <ShareButton machine={machine} />
      </div>
    </li>
  );
}

interface GroupProps {
  name: string;
  count: string;
  price: string;
  startsOpen?: boolean;
  children: ReactNode;
}

function Group({ name, count, price, startsOpen = false, children }: GroupProps) {
  const [isOpen, setOpen] = useState(startsOpen);
  return (
    <div className="text-sm">
      <div className="flex items-center gap-2">
        <Disclosure isOpen={isOpen} onClick={() => setOpen(!isOpen)}>
          <span>
            <span className="font-semibold">{name}</span>{' '}
            <span className="text-xs whitespace-nowrap text-muted">{count}</span>
          </span>
        </Disclosure>
        <span className="shrink-0 tabular-nums">{price}</span>
      </div>
      {isOpen && <div className="flex flex-col pl-4">{children}</div>}
    </div>
  );
}

/** The duplicates that are hardest to justify come first. */
const byNeed = (a: DuplicateReport, b: DuplicateReport) =>
  (a.utilisation ?? 1) - (b.utilisation ?? 1) || a.users.length - b.users.length;

function Duplicates({
  arrangement,
  hasDefaultPrice,
}: {
  arrangement: Arrangement;
  hasDefaultPrice: (machine: number) => boolean;
}) {
  const duplicates = useMemo(() => duplicatesOf(arrangement).sort(byNeed), [arrangement]);
  const [showsAll, setShowsAll] = useState(false);
  const isLong = duplicates.length > FIRST_DUPLICATES + 1;
  const shown = isLong && !showsAll ? duplicates.slice(0, FIRST_DUPLICATES) : duplicates;
  return (
    <>
      <ul aria-label="Duplicates">
        {shown.map((duplicate) => (
          <DuplicateItem
            key={`${duplicate.machine} ${duplicate.cell.name}`}
            plant={arrangement.problem.plant}
            duplicate={duplicate}
            hasDefaultPrice={hasDefaultPrice(duplicate.machine)}
          />
        ))}
      </ul>
      {isLong && (
        <LinkButton onClick={() => setShowsAll(!showsAll)}>
          {showsAll ? 'Show only the least used' : `Show ${duplicates.length - shown.length} more duplicates`}
        </LinkButton>
      )}
    </>
  );
}

/** What capacity needs anyway, apart from what the cells cost; and the machines left over. */
export function ShoppingSummary({ arrangement }: { arrangement: Arrangement }) {
  const { plant } = arrangement.problem;
  const { forCapacity, forCells, spare, price } = shoppingListOf(arrangement);
  const unpriced = useMemo(() => machinesAtDefaultPrice(plant), [plant]);
  const hasDefaultPrice = (machine: number) => unpriced.includes(plant.machines[machine]!);
  const items = (lines: readonly MachineLine[]) => (
    <ul>
      {lines.map((line) => (
        <MachineItem
          key={line.machine}
          plant={plant}
          line={line}
          hasDefaultPrice={hasDefaultPrice(line.machine)}
          arithmetic={explainPurchase(plant, arrangement, line.machine)}
        />
      ))}
    </ul>
  );
  const buys = forCapacity.count + forCells.count > 0;
  return (
    <Section
      title="Shopping list"
      aside={
        <span data-testid="to-buy" className={buys ? 'font-semibold tabular-nums' : 'text-muted'}>
          {buys ? formatMoney(plant, price) : 'nothing to buy'}
        </span>
      }
    >
      <div className="flex flex-col gap-1 empty:hidden">
        {forCapacity.count > 0 && (
          <Group
            name="For capacity"
            count={plural(forCapacity.count, 'machine')}
            price={formatMoney(plant, forCapacity.price)}
          >
            <Hint>One shop would have to buy these too.</Hint>
            {items(forCapacity.lines)}
          </Group>
        )}
        {forCells.count > 0 && (
          <Group
            name="For the cells"
            count={plural(forCells.count, 'duplicate')}
            price={formatMoney(plant, forCells.price)}
            startsOpen
          >
            <Duplicates arrangement={arrangement} hasDefaultPrice={hasDefaultPrice} />
          </Group>
        )}
        {buys && forCells.count === 0 && (
          <p className="flex min-h-6 items-center justify-between pl-4 text-sm">
            <span className="font-semibold">For the cells</span>
            <span className="text-muted">nothing more</span>
          </p>
        )}
        {spare.count > 0 && (
          <Group
            name="Spare"
            count={`${spare.count} owned, not used`}
            price={`worth ${formatMoney(plant, spare.price)}`}
          >
            <Hint>There is nothing to pay, but they count in the cost of the layout.</Hint>
            {items(spare.lines)}
          </Group>
        )}
      </div>
    </Section>
  );
}
