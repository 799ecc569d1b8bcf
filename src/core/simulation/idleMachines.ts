import { NONE } from './batches';

/**
 * The idle machines of each station, longest idle first, and the same again for each setup: a family at a station.
 * Taking and returning a machine take constant time, however many there are.
 */
export class IdleMachines {
  /** By machine, what it was last set up for. */
  readonly setupOf: Int32Array;
  /** A ring for each station, whose head stands after the machines. */
  private readonly next: Int32Array;
  private readonly previous: Int32Array;
  private readonly nextAlike: Int32Array;
  private readonly firstAlike: Int32Array;
  private readonly lastAlike: Int32Array;
  private readonly machines: number;

  constructor(stationOf: Int32Array, stations: number, setups: number) {
    this.machines = stationOf.length;
    this.next = Int32Array.from({ length: this.machines + stations }, (_, index) => index);
    this.previous = this.next.slice();
    this.setupOf = new Int32Array(this.machines).fill(NONE);
    this.nextAlike = new Int32Array(this.machines);
    this.firstAlike = new Int32Array(setups).fill(NONE);
    this.lastAlike = new Int32Array(setups);
    stationOf.forEach((station, machine) => this.add(station, machine));
  }

  add(station: number, machine: number): void {
    const { next, previous } = this;
    const head = this.machines + station;
    next[previous[head]!] = machine;
    previous[machine] = previous[head]!;
    next[machine] = head;
    previous[head] = machine;

    const setup = this.setupOf[machine]!;
    if (setup === NONE) return;
    if (this.firstAlike[setup] === NONE) this.firstAlike[setup] = machine;
    else this.nextAlike[this.lastAlike[setup]!] = machine;
    this.lastAlike[setup] = machine;
    this.nextAlike[machine] = NONE;
  }

  /** One with this setup if there is one, or else any; NONE if all are busy. */
  take(station: number, setup: number): number {
    const { next, previous, firstAlike } = this;
    const machine = firstAlike[setup] === NONE ? next[this.machines + station]! : firstAlike[setup]!;
    if (machine >= this.machines) return NONE;
    next[previous[machine]!] = next[machine]!;
    previous[next[machine]!] = previous[machine]!;
    // The longest idle of a station is also the first of those with its setup.
    const own = this.setupOf[machine]!;
    if (own !== NONE) firstAlike[own] = this.nextAlike[machine]!;
    return machine;
  }
}
