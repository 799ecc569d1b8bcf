import { capacityOf } from './capacity';
import type { CostedLayout } from './cost';
import type { Plant } from './plant';

/** What a layout has to buy of one machine type. */
export interface Purchase {
  readonly machine: number;
  /** Copies that one shop would have to buy too. */
  readonly forCapacity: number;
  /** Copies that only the cells need. */
  readonly duplicates: number;
}

export function purchasesOf(plant: Plant, { totals }: CostedLayout): Purchase[] {
  const { baseline } = capacityOf(plant);
  return plant.machines.flatMap(({ owned = 1 }, machine) => {
    const total = totals[machine]!;
    if (total <= owned) return [];
    return [{ machine, forCapacity: baseline[machine]! - owned, duplicates: total - baseline[machine]! }];
  });
}
