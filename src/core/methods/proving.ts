import { anneal } from './anneal/anneal';
import { exact } from './exact/exact';
import type { Method } from './method';

export const provingMethods: readonly Method[] = [exact, anneal];
