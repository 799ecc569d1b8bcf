import { usersOfMachines, type Plant } from '../model/plant';

/** Parts and machines that stay connected to each other when one machine is taken out of their block. */
export interface Group {
  /** Those of its parts that need the machine taken out, as places among that machine's parts. */
  readonly members: readonly number[];
  readonly parts: number;
  readonly machines: number;
}

const REST = -1;

/**
 * The groups round every machine of a connected plant, in order of their first member.
 * One depth-first search finds them all, as it finds articulation points (Hopcroft and Tarjan, 1973).
 */
export function rowGroups(block: Plant): Group[][] {
  const users = usersOfMachines(block);
  const partCount = block.parts.length;
  const machineCount = block.machines.length;
  // The nodes are the parts, then the machines.
  const neighbours = [...block.parts.map(({ needs }) => needs.map((m) => partCount + m)), ...users];
  const perNode = () => new Int32Array(neighbours.length);
  const [found, lowest, nextEdge, partsBelow, machinesBelow] = [
    perNode(),
    perNode(),
    perNode(),
    perNode(),
    perNode(),
  ];
  const openChild = perNode().fill(REST);
  const hangsOnParent = perNode();
  /** For each machine, the child in whose subtree each of its parts lies. */
  const childAbove = users.map(() => new Map<number, number>());

  const path = [0];
  let clock = (found[0] = lowest[0] = 1);
  while (path.length > 0) {
    const node = path.at(-1)!;
    const next = neighbours[node]![nextEdge[node]!++];
    if (next === undefined) {
      path.pop();
      openChild[node] = REST;
      (node < partCount ? partsBelow : machinesBelow)[node]!++;
      const parent = path.at(-1);
      if (parent === undefined) break;
      lowest[parent] = Math.min(lowest[parent]!, lowest[node]!);
      hangsOnParent[node] = Number(lowest[node]! >= found[parent]!);
      partsBelow[parent]! += partsBelow[node]!;
      machinesBelow[parent]! += machinesBelow[node]!;
    } else if (found[next] === 0) {
      found[next] = lowest[next] = ++clock;
      openChild[node] = next;
      path.push(next);
    } else {
      lowest[node] = Math.min(lowest[node]!, found[next]!);
      if (next >= partCount) childAbove[next - partCount]!.set(node, openChild[next]!);
    }
  }

  return users.map((row, machine) => {
    const rest = { members: [] as number[], parts: partCount, machines: machineCount - 1 };
    const groups = new Map<number, typeof rest>();
    row.forEach((part, member) => {
      const child = childAbove[machine]!.get(part) ?? REST;
      const key = child !== REST && hangsOnParent[child] ? child : REST;
      if (key === REST) groups.set(key, rest);
      else if (!groups.has(key)) {
        groups.set(key, { members: [], parts: partsBelow[key]!, machines: machinesBelow[key]! });
        rest.parts -= partsBelow[key]!;
        rest.machines -= machinesBelow[key]!;
      }
      groups.get(key)!.members.push(member);
    });
    return [...groups.values()];
  });
}
