import type { Method } from './method';

export const buildingMethods: readonly Method[] = [];
