import { formatNumber, joinNames, keptInOrder, listOf } from '../../core/format';
import { countOperations, type Machine, type Part, type Plant } from '../../core/model/plant';
import { DEFAULT_PRICE, machinesAtDefaultPrice } from '../../core/model/priceNotices';
import { formatMoney, perPeriod } from '../../core/model/units';
import { DataTable } from '../../ui/DataTable';
import { Thumbnail } from '../../widgets/Thumbnail';
import { sizeOf } from './accept';

const MAX_DRAWN = 6000;
const MAX_ROWS = 200;

const numberOrDash = (value: number | undefined): string =>
  value === undefined ? '–' : formatNumber(value, 2);

function routeText({ machines }: Plant, { steps = [], unordered }: Part): string {
  const texts = steps.map(({ machine, time, setup }) => {
    const minutes = [
      time === undefined ? '' : `${formatNumber(time, 2)}\u00a0min`,
      setup ? `setup ${formatNumber(setup, 2)}` : '',
    ];
    return (
      keptInOrder(machines[machine]!.label) +
      (minutes.some(Boolean) ? ` (${minutes.filter(Boolean).join(', ')})` : '')
    );
  });
  return joinNames(texts, unordered ? ', ' : ' → ');
}

/** "40 to 2,400", or nothing if no value is given. */
function spanOf(
  values: readonly (number | undefined)[],
  unit = '',
  format: (value: number) => string = numberOrDash,
): string {
  const given = values.filter((value) => value !== undefined);
  if (given.length === 0) return '';
  const ends = new Set([Math.min(...given), Math.max(...given)]);
  return `${[...ends].map(format).join(' to ')} ${unit}`;
}

/** The plant as it will open. A line appears only for what the files gave. */
export function Understood({ plant }: { plant: Plant }) {
  const { machines, parts } = plant;
  const routed = parts.find(({ steps }) => steps);
  const unpriced = machines.some(({ price }) => price !== DEFAULT_PRICE) ? machinesAtDefaultPrice(plant) : [];
  const facts = {
    Machines: listOf(
      machines.map(({ label }) => label),
      6,
    ),
    Parts: listOf(
      parts.map(({ label }) => label),
      6,
    ),
    Route: routed && `${keptInOrder(routed.label)}: ${routeText(plant, routed)}`,
    Demand: spanOf(
      parts.map(({ demand }) => demand),
      perPeriod(plant),
    ),
    Batches: spanOf(parts.map(({ batch }) => batch)),
    Prices: machines.every(({ price }) => price === DEFAULT_PRICE)
      ? 'None given, so 1 each'
      : spanOf(
          machines.filter((machine) => !unpriced.includes(machine)).map(({ price }) => price),
          '',
          (price) => formatMoney(plant, price),
        ),
    'No price':
      unpriced.length > 0 &&
      `${listOf(
        unpriced.map(({ label }) => label),
        4,
      )}, so 1 by default`,
    Owned: spanOf(machines.map(({ owned }) => owned)),
    Hours: spanOf(
      machines.map(({ hours }) => hours),
      perPeriod(plant),
    ),
    Shared: listOf(
      machines.filter(({ shared }) => shared).map(({ label }) => label),
      4,
    ),
  };
  return (
    <div className="flex flex-col gap-2">
      <div className="flex items-center gap-3">
        {countOperations(plant) <= MAX_DRAWN && <Thumbnail plant={plant} className="size-14" />}
        <p className="font-semibold">{sizeOf(plant).replace(/(?<=\d) /g, '\u00a0')}</p>
      </div>
      <dl className="grid min-w-0 grid-cols-[auto_1fr] gap-x-2 gap-y-0.5 text-sm">
        {Object.entries(facts).map(
          ([term, text]) =>
            text && (
              <div key={term} className="contents">
                <dt className="text-muted">{term}</dt>
                <dd className="line-clamp-2 wrap-anywhere">{text}</dd>
              </div>
            ),
        )}
      </dl>
    </div>
  );
}

const MACHINE_FIELDS: Record<string, (machine: Machine) => string> = {
  price: ({ price }) => formatNumber(price),
  owned: ({ owned }) => numberOrDash(owned),
  hours: ({ hours }) => numberOrDash(hours),
  shared: ({ shared }) => (shared ? 'yes' : 'no'),
};

const PART_FIELDS: Record<string, (part: Part) => string> = {
  demand: ({ demand }) => numberOrDash(demand),
  batch: ({ batch }) => numberOrDash(batch),
  times: ({ steps = [] }) => steps.map(({ time }) => numberOrDash(time)).join(' '),
  setups: ({ steps = [] }) => steps.map(({ setup }) => numberOrDash(setup)).join(' '),
};

function changesIn<Item extends { label: string }>(
  before: readonly Item[],
  after: readonly Item[],
  fields: Record<string, (item: Item) => string>,
) {
  return before.flatMap((item, at) =>
    Object.entries(fields).flatMap(([name, textOf]) =>
      textOf(item) === textOf(after[at]!)
        ? []
        : [[`${item.label}, ${name}`, textOf(item), textOf(after[at]!)]],
    ),
  );
}

/** What files that hold no plant would change in the present one. */
export function Changes({ before, after }: { before: Plant; after: Plant }) {
  const rows = [
    ...changesIn(before.machines, after.machines, MACHINE_FIELDS),
    ...changesIn(before.parts, after.parts, PART_FIELDS),
  ];
  const more = rows.length > MAX_ROWS ? [[`and ${formatNumber(rows.length - MAX_ROWS)} more`, '', '']] : [];
  if (rows.length === 0) return <p className="text-sm">This changes nothing in the present plant.</p>;
  return (
    <DataTable
      label="Changes"
      className="max-h-60 shrink-0"
      columns={['In this plant', 'Now', 'New']}
      rows={[...rows.slice(0, MAX_ROWS), ...more]}
    />
  );
}
