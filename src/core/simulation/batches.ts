// The batches in a running simulation and their future events, in typed arrays that grow only with the work in progress.

export const NONE = -1;
const INITIAL_CAPACITY = 64;

function doubled<Values extends Int32Array | Float64Array>(values: Values): Values {
  const larger = new (values.constructor as new (length: number) => Values)(values.length * 2);
  larger.set(values);
  return larger;
}

/** A batch is an index into these arrays, and is used again when it has left. */
export class BatchPool {
  operation = new Int32Array(INITIAL_CAPACITY);
  /** NONE while it waits or moves. */
  machine = new Int32Array(INITIAL_CAPACITY);
  /** The batch behind it in its queue, or the next unused one. */
  next = new Int32Array(INITIAL_CAPACITY);
  releasedAt = new Float64Array(INITIAL_CAPACITY);
  queuedAt = new Float64Array(INITIAL_CAPACITY);
  /** Its hours so far. */
  waiting = new Float64Array(INITIAL_CAPACITY);
  setup = new Float64Array(INITIAL_CAPACITY);
  work = new Float64Array(INITIAL_CAPACITY);
  private used = 0;
  private firstUnused = NONE;

  take(): number {
    const batch = this.firstUnused;
    if (batch !== NONE) {
      this.firstUnused = this.next[batch]!;
      return batch;
    }
    if (this.used === this.next.length) this.grow();
    return this.used++;
  }

  giveBack(batch: number): void {
    this.next[batch] = this.firstUnused;
    this.firstUnused = batch;
  }

  private grow(): void {
    for (const name of ['operation', 'machine', 'next'] as const) this[name] = doubled(this[name]);
    for (const name of ['releasedAt', 'queuedAt', 'waiting', 'setup', 'work'] as const)
      this[name] = doubled(this[name]);
  }
}

/** A binary heap of batches, by the time of their next event. */
export class EventList {
  private times = new Float64Array(INITIAL_CAPACITY).fill(Infinity);
  private batches = new Int32Array(INITIAL_CAPACITY);
  private size = 0;

  /** Infinity when there is no event. */
  get nextTime(): number {
    return this.times[0]!;
  }

  add(time: number, batch: number): void {
    if (this.size === this.times.length) {
      this.times = doubled(this.times);
      this.batches = doubled(this.batches);
    }
    const { times, batches } = this;
    let at = this.size++;
    while (at > 0) {
      const parent = (at - 1) >> 1;
      if (times[parent]! <= time) break;
      times[at] = times[parent]!;
      batches[at] = batches[parent]!;
      at = parent;
    }
    times[at] = time;
    batches[at] = batch;
  }

  takeNext(): number {
    const { times, batches } = this;
    const first = batches[0]!;
    const size = --this.size;
    const time = times[size]!;
    let at = 0;
    for (let child = 1; child < size; child = 2 * at + 1) {
      if (child + 1 < size && times[child + 1]! < times[child]!) child++;
      if (times[child]! >= time) break;
      times[at] = times[child]!;
      batches[at] = batches[child]!;
      at = child;
    }
    times[at] = time;
    batches[at] = batches[size]!;
    times[size] = Infinity;
    return first;
  }
}
