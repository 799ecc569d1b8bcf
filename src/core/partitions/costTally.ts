/** How many layouts cost how much. Costs ascend, and the other two arrays count those at or under each. */
export interface CostCounts {
  readonly costs: Float64Array;
  readonly upTo: Float64Array;
  readonly weightUpTo: Float64Array;
  /** Whether there were too many different costs, so that near neighbours are counted under the dearest of them. */
  readonly merged: boolean;
}

const MAX_COSTS = 1 << 17;
/** A slot holds a key, the dearest cost seen with it, a count and a weight. */
const SLOT = 4;
const SLOT_BITS = 19;

/** Counts hundreds of millions of costs in a fixed space: a hash table on costs rounded to about twelve digits. */
export class CostTally {
  private slots = new Float64Array(SLOT << SLOT_BITS);
  private size = 0;
  private readonly scale: number;
  private coarseness = 1;

  /** No cost may exceed `bound`. */
  constructor(bound: number) {
    this.scale = 10 ** Math.min(300, 12 - Math.floor(Math.log10(bound || 1)));
  }

  addAll(costs: Float64Array, weights: Float64Array): void {
    for (let index = 0; index < costs.length; index++) {
      this.add(costs[index]!, 1, weights[index]!);
      while (this.size > MAX_COSTS) this.coarsen();
    }
  }

  counts(): CostCounts {
    const { slots } = this;
    const used = usedSlots(slots).sort((a, b) => slots[a]! - slots[b]!);
    const running = (field: number) => {
      let total = 0;
      return Float64Array.from(used, (at) => (total += slots[at + field]!));
    };
    return {
      costs: Float64Array.from(used, (at) => slots[at + 1]!),
      upTo: running(2),
      weightUpTo: running(3),
      merged: this.coarseness > 1,
    };
  }

  private add(cost: number, count: number, weight: number): void {
    const { slots } = this;
    const key = Math.floor((cost * this.scale + 0.5) / this.coarseness);
    let at = (Math.imul(key | 0, 0x9e3779b1) >>> (32 - SLOT_BITS)) * SLOT;
    while (slots[at] !== key && slots[at + 2] !== 0) at = (at + SLOT) & ((SLOT << SLOT_BITS) - 1);
    if (slots[at + 2] === 0) this.size++;
    slots[at] = key;
    if (cost > slots[at + 1]!) slots[at + 1] = cost;
    slots[at + 2]! += count;
    slots[at + 3]! += weight;
  }

  private coarsen(): void {
    const old = this.slots;
    this.slots = new Float64Array(old.length);
    this.size = 0;
    this.coarseness *= 10;
    for (const at of usedSlots(old)) this.add(old[at + 1]!, old[at + 2]!, old[at + 3]!);
  }
}

function usedSlots(slots: Float64Array): number[] {
  const used = [];
  for (let at = 0; at < slots.length; at += SLOT) if (slots[at + 2] !== 0) used.push(at);
  return used;
}
