import type { Block } from './block';

/** `assignment[p]` is the family of local part p, a number below the block's count of parts. */
export type PartitionCoster = (assignment: Int32Array) => number;

const NONE = -1;

/** Costs whole partitions in time linear in the block's operations, allocating nothing. */
export function createPartitionCoster(block: Block, separate: boolean): PartitionCoster {
  const { firstNeed, needs, prices, machineTerm, partTerm } = block;
  const partCount = block.parts.length;
  const firstMember = new Int32Array(partCount);
  const nextMember = new Int32Array(partCount);
  const leader = new Int32Array(partCount);
  const machinesIn = new Int32Array(partCount);
  const partsIn = new Int32Array(partCount);
  const lastFamily = new Int32Array(prices.length);
  const firstUser = new Int32Array(prices.length);

  const absorb = (part: number, other: number) => {
    while (leader[other] !== other) other = leader[other] = leader[leader[other]!]!;
    if (other === part) return;
    leader[other] = part;
    machinesIn[part]! += machinesIn[other]!;
    partsIn[part]! += partsIn[other]!;
  };

  return (assignment) => {
    firstMember.fill(NONE);
    lastFamily.fill(NONE);
    for (let part = 0; part < partCount; part++) {
      nextMember[part] = firstMember[assignment[part]!]!;
      firstMember[assignment[part]!] = part;
    }
    let cost = 0;
    for (let family = 0; family < partCount; family++) {
      for (let part = firstMember[family]!; part !== NONE; part = nextMember[part]!) {
        leader[part] = part;
        machinesIn[part] = 0;
        partsIn[part] = 1;
        if (!separate) absorb(part, firstMember[family]!);
        for (let need = firstNeed[part]!; need < firstNeed[part + 1]!; need++) {
          const machine = needs[need]!;
          if (lastFamily[machine] === family) {
            absorb(part, firstUser[machine]!);
          } else {
            lastFamily[machine] = family;
            firstUser[machine] = part;
            machinesIn[part]!++;
            cost += prices[machine]!;
          }
        }
      }
    }
    for (let part = 0; part < partCount; part++) {
      if (leader[part] === part) cost += machineTerm[machinesIn[part]!]! + partTerm[partsIn[part]!]!;
    }
    return cost;
  };
}
