import { formatNumber, listOf } from '../../core/format';
import { countOperations } from '../../core/model/plant';
import type { Reading } from '../../io/import/readTable';
import { Thumbnail } from '../../widgets/Thumbnail';
import { sizeOf } from './accept';

const MAX_DRAWN = 6000;

export function Understood({
  reading: { plant, hasPrices },
  priceFile,
}: {
  reading: Reading;
  priceFile?: string;
}) {
  const { machines, parts } = plant;
  const some = (items: readonly { label: string }[]) =>
    listOf(
      items.map(({ label }) => label),
      6,
    );
  const prices = hasPrices
    ? listOf(
        machines.map(({ price }) => formatNumber(price)),
        4,
      )
    : 'None given, so 1 each';
  const facts = {
    Machines: some(machines),
    Parts: some(parts),
    Prices: priceFile ? `From ${priceFile}` : prices,
  };
  return (
    <div className="flex flex-col gap-2">
      <p className="font-semibold">{sizeOf(plant)}</p>
      <div className="flex items-start gap-3">
        {countOperations(plant) <= MAX_DRAWN && <Thumbnail plant={plant} className="size-20" />}
        <dl className="grid min-w-0 grid-cols-[auto_1fr] gap-x-2 gap-y-0.5 text-sm">
          {Object.entries(facts).map(([term, text]) => (
            <div key={term} className="contents">
              <dt className="text-muted">{term}</dt>
              <dd className="line-clamp-2 wrap-anywhere">{text}</dd>
            </div>
          ))}
        </dl>
      </div>
    </div>
  );
}
