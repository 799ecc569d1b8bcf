import * as z from 'zod/mini';
import { numberFault, type NumberRule } from '../numberRule';
import { AMOUNT_RULE } from './ranges';

export const numberIn = (rule: NumberRule) =>
  z.number().check(
    z.refine((value) => numberFault(value, rule) === undefined, {
      error: ({ input }) => numberFault(input as number, rule),
    }),
  );

export const amount = numberIn(AMOUNT_RULE);

export const count = numberIn({ min: 1, max: Number.MAX_SAFE_INTEGER, whole: true });

export const label = z.string().check(z.minLength(1, 'cannot be empty'));

const ID_RULE = { min: 0, max: 2 ** 31 - 1, whole: true };

export const id = numberIn(ID_RULE);

/** Checked in one plain loop, because a plant may hold millions. */
export const ids = z.custom<readonly number[]>(
  (list) => Array.isArray(list) && list.every((item) => numberFault(item, ID_RULE) === undefined),
  { error: 'must be a list of ids' },
);

/** The length is checked first, so that an absurd list is refused without being read. */
export const listUpTo = <Item extends z.ZodMiniType>(item: Item, max: number) =>
  z.pipe(
    z.unknown().check(
      z.refine((list) => !Array.isArray(list) || list.length <= max, {
        error: `may hold at most ${max.toLocaleString('en')} entries`,
      }),
    ),
    z.array(item) as z.ZodMiniType<z.output<Item>[], unknown>,
  );

export const byId = <Value extends z.ZodMiniType>(value: Value) =>
  z.record(z.string().check(z.regex(/^\d+$/)), value) as z.ZodMiniType<Record<number, z.output<Value>>>;
