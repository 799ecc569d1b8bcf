import type { Method } from './method';

export const provingMethods: readonly Method[] = [];
