// One run of the discrete-event simulation. Its event loop creates no objects.
import { createRandom, type Random } from '../random';
import { BatchPool, EventList, NONE } from './batches';
import type { CompiledNetwork } from './compile';
import { IdleMachines } from './idleMachines';
import { exponential, UnitGamma } from './variates';

/** Sums since the start of a run. Those of time are in unit-hours. */
export interface Totals {
  readonly hours: number;
  /** The integral of the units in the plant, measured apart from any lead time. */
  readonly wip: number;
  /** Those that have left. The five sums after it are of these units. */
  readonly units: number;
  readonly leadTime: number;
  readonly waiting: number;
  readonly setup: number;
  readonly work: number;
  readonly moves: number;
  /** By station, in machine-hours. */
  readonly busy: Float64Array;
  readonly waitingAt: Float64Array;
}

export interface Observer {
  /** The batch sets off for an operation. */
  onMove(batch: number, operation: number, leaves: number, arrives: number): void;
  onStart(batch: number, machine: number, starts: number, setupEnds: number, ends: number): void;
}

export class Run {
  events = 0;
  private now = 0;
  private nextRelease = 0;
  private unitsInPlant = 0;
  private readonly sums = { wip: 0, units: 0, leadTime: 0, waiting: 0, setup: 0, work: 0, moves: 0 };
  private readonly busy: Float64Array;
  private readonly waitingAt: Float64Array;
  private readonly busyUntil: Float64Array;
  private readonly firstWaiting: Int32Array;
  private readonly lastWaiting: Int32Array;
  private readonly batches = new BatchPool();
  private readonly eventList = new EventList();
  private readonly idle: IdleMachines;
  /** Releases have a sequence of their own, so that two floors with one seed get the same orders. */
  private readonly releases: Random;
  private readonly variation: UnitGamma;

  constructor(
    private readonly network: CompiledNetwork,
    seed: number,
    private readonly observer?: Observer,
  ) {
    const { stations, stationOfMachine, setups, variability, cumulativeRate } = network;
    this.busy = new Float64Array(stations);
    this.waitingAt = new Float64Array(stations);
    this.busyUntil = new Float64Array(stationOfMachine.length);
    this.firstWaiting = new Int32Array(stations).fill(NONE);
    this.lastWaiting = new Int32Array(stations);
    this.idle = new IdleMachines(stationOfMachine, stations, setups);
    this.releases = createRandom(seed);
    this.variation = new UnitGamma(variability, createRandom(~seed));
    this.nextRelease = exponential(this.releases) / cumulativeRate.at(-1)!;
  }

  /** Goes on until `hour`, or for `maxEvents`, and says whether it got there. */
  advance(hour: number, maxEvents = Infinity): boolean {
    const { eventList, batches, sums } = this;
    for (const last = this.events + maxEvents; this.events < last; this.events++) {
      const next = Math.min(this.nextRelease, eventList.nextTime);
      const time = Math.min(next, hour);
      sums.wip += this.unitsInPlant * (time - this.now);
      this.now = time;
      if (next > hour) return true;
      if (next === this.nextRelease) this.release();
      else {
        const batch = eventList.takeNext();
        if (batches.machine[batch] === NONE) this.arrive(batch);
        else this.finish(batch);
      }
    }
    return false;
  }

  totals(): Totals {
    const busy = this.busy.slice();
    this.network.stationOfMachine.forEach((station, machine) => {
      busy[station]! -= Math.max(0, this.busyUntil[machine]! - this.now);
    });
    return { ...this.sums, hours: this.now, busy, waitingAt: this.waitingAt.slice() };
  }

  private release(): void {
    const { network, batches, releases } = this;
    const { cumulativeRate } = network;
    let stream = 0;
    let last = cumulativeRate.length - 1;
    const rate = cumulativeRate[last]!;
    const drawn = releases.fraction() * rate;
    while (stream < last) {
      const middle = (stream + last) >> 1;
      if (cumulativeRate[middle]! <= drawn) stream = middle + 1;
      else last = middle;
    }
    this.nextRelease += exponential(releases) / rate;
    this.unitsInPlant += network.units[stream]!;
    const batch = batches.take();
    batches.releasedAt[batch] = this.now;
    batches.waiting[batch] = batches.setup[batch] = batches.work[batch] = 0;
    this.send(batch, network.firstOperation[stream]!);
  }

  private send(batch: number, operation: number): void {
    const move = this.network.move[operation]!;
    this.batches.operation[batch] = operation;
    this.batches.machine[batch] = NONE;
    this.observer?.onMove(batch, operation, this.now, this.now + move);
    if (move > 0) this.eventList.add(this.now + move, batch);
    else this.arrive(batch);
  }

  private arrive(batch: number): void {
    const { network, batches, firstWaiting, lastWaiting } = this;
    const operation = batches.operation[batch]!;
    const station = network.station[operation]!;
    const machine = this.idle.take(station, network.setupId[operation]!);
    batches.queuedAt[batch] = this.now;
    if (machine !== NONE) return this.start(batch, machine);
    if (firstWaiting[station] === NONE) firstWaiting[station] = batch;
    else batches.next[lastWaiting[station]!] = batch;
    lastWaiting[station] = batch;
    batches.next[batch] = NONE;
  }

  private start(batch: number, machine: number): void {
    const { network, batches, now } = this;
    const { setupOf } = this.idle;
    const operation = batches.operation[batch]!;
    const station = network.station[operation]!;
    const setupId = network.setupId[operation]!;
    const variate = this.variation.next();
    const setup =
      network.setup[operation]! * (setupOf[machine] === setupId ? network.familySetup : 1) * variate;
    const work = network.work[operation]! * variate;
    const waited = now - batches.queuedAt[batch]!;
    const ends = now + setup + work;
    setupOf[machine] = setupId;
    batches.machine[batch] = machine;
    batches.waiting[batch]! += waited;
    batches.setup[batch]! += setup;
    batches.work[batch]! += work;
    this.waitingAt[station]! += waited * network.units[network.stream[operation]!]!;
    this.busy[station]! += setup + work;
    this.busyUntil[machine] = ends;
    this.eventList.add(ends, batch);
    this.observer?.onStart(batch, machine, now, now + setup, ends);
  }

  private finish(batch: number): void {
    const { network, batches } = this;
    const operation = batches.operation[batch]!;
    const machine = batches.machine[batch]!;
    const station = network.station[operation]!;
    const waiting = this.firstWaiting[station]!;
    if (waiting === NONE) this.idle.add(station, machine);
    else {
      this.firstWaiting[station] = batches.next[waiting]!;
      this.start(waiting, machine);
    }
    if (network.isLast[operation]) this.leave(batch, network.stream[operation]!);
    else this.send(batch, operation + 1);
  }

  private leave(batch: number, stream: number): void {
    const { network, batches, sums } = this;
    const units = network.units[stream]!;
    this.unitsInPlant -= units;
    sums.units += units;
    sums.leadTime += units * (this.now - batches.releasedAt[batch]!);
    sums.waiting += units * batches.waiting[batch]!;
    sums.setup += units * batches.setup[batch]!;
    sums.work += units * batches.work[batch]!;
    sums.moves += units * network.moves[stream]!;
    batches.giveBack(batch);
  }
}
