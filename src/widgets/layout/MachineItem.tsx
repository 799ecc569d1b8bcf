import type { Plant } from '../../core/model/plant';
import type { MachineLine } from '../../core/model/report';
import { formatMoney } from '../../core/model/units';
import { Explain } from '../../ui/Tip';
import { useLighting } from './useLighting';

export const DEFAULT_MARK = <span className="text-xs text-muted">default price </span>;

/** `arithmetic` says where the count comes from. */
export function MachineItem({
  plant,
  line,
  arithmetic,
  hasDefaultPrice,
}: {
  plant: Plant;
  line: MachineLine;
  arithmetic?: string;
  hasDefaultPrice?: boolean;
}) {
  const { id, label, price: each } = plant.machines[line.machine]!;
  const product = `${line.count} × ${formatMoney(plant, each)}`;
  return (
    <li {...useLighting({ machines: [id] })}>
      <div className="-my-0.5 flex flex-wrap items-baseline justify-between gap-x-2">
        <span className="min-w-0 wrap-anywhere">{arithmetic ? label : `Machine ${label}`}</span>
        <span className="ml-auto shrink-0">
          {hasDefaultPrice && DEFAULT_MARK}
          <span className="text-xs text-muted">
            {arithmetic ? <Explain tip={arithmetic}>{product}</Explain> : product} ={' '}
          </span>
          <span className="tabular-nums">{formatMoney(plant, line.price)}</span>
        </span>
      </div>
    </li>
  );
}
