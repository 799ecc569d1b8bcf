import type { Method } from './method';

export const samplingMethods: readonly Method[] = [];
