/** Union-find with path halving. */
export class DisjointSets {
  private readonly parent: Int32Array;

  constructor(size: number) {
    this.parent = new Int32Array(size).map((_, item) => item);
  }

  /** Makes the item a set of its own. Safe only while no item that is still used leads to it. */
  reset(item: number): void {
    this.parent[item] = item;
  }

  find(item: number): number {
    const { parent } = this;
    while (parent[item] !== item) item = parent[item] = parent[parent[item]!]!;
    return item;
  }

  isRoot(item: number): boolean {
    return this.parent[item] === item;
  }

  /** Joins two sets by their roots. */
  link(root: number, into: number): void {
    this.parent[root] = into;
  }

  union(item: number, into: number): void {
    this.link(this.find(item), this.find(into));
  }

  /** The root of every item. */
  roots(): Int32Array {
    return this.parent.map((_, item) => this.find(item));
  }
}
