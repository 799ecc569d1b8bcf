// A floor as an open network of queues. Times are in working hours.
import { distanceOn, type Floor, type Floors, type Side } from '../flow/floor';
import type { Plant } from '../model/plant';
import type { Dials } from './dials';

export interface Operation {
  readonly station: number;
  readonly setup: number;
  /** For the whole batch. */
  readonly work: number;
  /** From the operation before. */
  readonly move: number;
}

/** The batches of one part. */
export interface Stream {
  readonly part: number;
  readonly family: number;
  /** Batches an hour. */
  readonly rate: number;
  /** In a batch. */
  readonly units: number;
  /** At least one. */
  readonly route: readonly Operation[];
}

export interface Network {
  /** By station, its machines. Infinity for one that takes any load. */
  readonly copies: readonly number[];
  readonly streams: readonly Stream[];
  readonly variability: number;
  readonly familySetup: number;
}

/** Plain data, so that it can go to a worker. */
export interface Experiment {
  readonly plant: Plant;
  readonly floors: Floors;
  readonly dials: Dials;
  /** How many events to simulate on each floor, where not the usual number. */
  readonly events?: number;
}

/** Those of the machine that has most. */
export const hoursInPeriod = ({ machines }: Plant): number =>
  Math.max(0, ...machines.map(({ hours = 0 }) => hours));

export const batchFactorOn = (side: Side, { batchFactor, batchesInShop }: Dials): number =>
  side === 'cells' || batchesInShop ? batchFactor : 1;

/** Metres a period. Smaller batches and more demand both mean more trips. */
export const travelOn = ({ floors, dials }: Omit<Experiment, 'plant'>, side: Side): number =>
  (floors[side].travel! * dials.demandFactor) / batchFactorOn(side, dials);

const familiesOn = ({ rooms }: Floor) =>
  new Map(rooms.flatMap(({ cell }) => cell?.parts.map((part) => [part, cell.index] as const) ?? []));

export function networkOf({ plant, floors, dials }: Experiment, side: Side): Network {
  const { variability, familySetup, speed, demandFactor } = dials;
  const floor = floors[side];
  const period = hoursInPeriod(plant);
  const families = familiesOn(floors.cells);
  const streams = plant.parts.flatMap(({ steps = [], demand = 1, batch = 1 }, part): Stream[] => {
    const stations = floor.routes[part];
    if (!stations?.length || demand === 0) return [];
    const units = batch * batchFactorOn(side, dials);
    const route = steps.map(({ machine, time = 0, setup = 0 }, step) => {
      const slowness = period / (plant.machines[machine]!.hours ?? period);
      const station = stations[step]!;
      return {
        station,
        setup: (setup / 60) * slowness,
        work: ((units * time) / 60) * slowness,
        move: step > 0 && speed > 0 ? distanceOn(floor, stations[step - 1]!, station) / speed / 60 : 0,
      };
    });
    return [
      { part, family: families.get(part)!, rate: (demand * demandFactor) / units / period, units, route },
    ];
  });
  const copies = floor.stations.map(({ machine, copies }) =>
    plant.machines[machine]!.hours === undefined ? Infinity : copies,
  );
  return { copies, streams, variability, familySetup };
}
