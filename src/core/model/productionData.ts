import type { Plant } from './plant';

export const hasRouteData = ({ parts }: Plant): boolean =>
  parts.some(({ steps, demand, batch }) => (steps ?? demand ?? batch) !== undefined);

/** With any of these, a plant may need, own or share other than one machine of each type. */
export const hasMachineData = ({ machines }: Plant): boolean =>
  machines.some(({ hours, owned, shared }) => (hours ?? owned) !== undefined || shared);

export const hasUnits = ({ utilisation, period, currency }: Plant): boolean =>
  (utilisation ?? period ?? currency) !== undefined;
