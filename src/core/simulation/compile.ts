import { sum } from '../arrays';
import { loadsOf } from './loads';
import type { Network } from './network';

/** No more machines are ever busy at once than this, so a station with endless copies needs no more. */
const machinesNeeded = (offered: number) => Math.ceil(offered + 10 * Math.sqrt(offered) + 20);

/** By station, the machines that a run keeps track of. */
export const machinesOf = (network: Network): number[] =>
  loadsOf({ ...network, familySetup: 1 }).map(({ offered }, station) =>
    Math.min(network.copies[station]!, machinesNeeded(offered)),
  );

/** A network in typed arrays, which all of its runs share. Operations are numbered through all routes, in order. */
export function compile(network: Network) {
  const { streams, variability, familySetup } = network;
  const setups = new Map<string, number>();
  const operations = streams.flatMap(({ route, family }, stream) =>
    route.map((operation, step) => {
      const key = `${operation.station} ${family}`;
      if (!setups.has(key)) setups.set(key, setups.size);
      return { ...operation, stream, setupId: setups.get(key)!, isLast: step === route.length - 1 };
    }),
  );
  const machines = machinesOf(network);
  let [rate, first] = [0, 0];
  return {
    variability,
    familySetup,
    stations: machines.length,
    setups: setups.size,
    stationOfMachine: Int32Array.from(
      machines.flatMap((count, station) => Array<number>(count).fill(station)),
    ),
    // By stream.
    cumulativeRate: Float64Array.from(streams, (stream) => (rate += stream.rate)),
    firstOperation: Int32Array.from(streams, ({ route }) => (first += route.length) - route.length),
    units: Float64Array.from(streams, ({ units }) => units),
    moves: Float64Array.from(streams, ({ route }) => sum(route.map(({ move }) => move))),
    // By operation.
    stream: Int32Array.from(operations, ({ stream }) => stream),
    station: Int32Array.from(operations, ({ station }) => station),
    setupId: Int32Array.from(operations, ({ setupId }) => setupId),
    isLast: Uint8Array.from(operations, ({ isLast }) => Number(isLast)),
    setup: Float64Array.from(operations, ({ setup }) => setup),
    work: Float64Array.from(operations, ({ work }) => work),
    move: Float64Array.from(operations, ({ move }) => move),
  };
}

export type CompiledNetwork = Readonly<ReturnType<typeof compile>>;
