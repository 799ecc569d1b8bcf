// Gives parts and machines what a table of records says about them.
import { defined } from '../../../core/defined';
import { formatNumber, listOf, tidy } from '../../../core/format';
import type { Plant } from '../../../core/model/plant';
import { cellAt } from '../lines';
import { doubt, type Context, type Line, type Role } from '../reading';
import { columnsWith } from './frame';
import { Fit, fitOf } from './headings';
import { MINUTES_IN, periodIn, PERIODS, unitIn, type Period } from './units';
import { currencyOf, headed, readAttribute, type Attribute, type Records } from './values';

type LinesOf = readonly (readonly Line[])[];

const HOURS_A_YEAR = 8784;

const headingOf = ({ header, roles }: Records, role: Role): string => cellAt(header, roles.indexOf(role));

const isPeriod = (name: string | undefined): name is Period =>
  name !== undefined && Object.hasOwn(PERIODS, name);

/** Demand and hours have to be for the same period. Where they are not, the hours follow the demand. */
function hoursFactor(
  hours: readonly (number | undefined)[],
  own: string | undefined,
  period: string | undefined,
  { notices }: Context,
): number {
  if (!isPeriod(period)) return 1;
  const overflows = hours.some((value) => value !== undefined && value > HOURS_A_YEAR / PERIODS[period]);
  const from = own ?? (overflows ? 'year' : period);
  if (!isPeriod(from) || from === period || !hours.some(Boolean)) return 1;
  const [long, short] = PERIODS[from] < PERIODS[period] ? [from, period] : [period, from];
  notices.push(
    doubt(
      `Demand is for a ${period}, so the hours were converted from a ${from}, at ${formatNumber(PERIODS[short] / PERIODS[long], 2)} ${short}s a ${long}.`,
    ),
  );
  return PERIODS[from] / PERIODS[period];
}

export function withPartAttributes(
  plant: Plant,
  records: Records,
  linesOf: LinesOf,
  context: Context,
): Plant {
  const labels = plant.parts.map(({ label }) => label);
  const [demand, batch] = (['demand', 'batch'] as const).map((role) =>
    readAttribute(records, role, labels, linesOf, context),
  );
  const parts = plant.parts.map((part, at) => ({
    ...part,
    ...defined({ demand: demand![at], batch: batch![at] }),
  }));
  const period = demand!.length > 0 ? periodIn(headingOf(records, 'demand')) : undefined;
  if (!period) return { ...plant, parts };
  const factor = hoursFactor(
    plant.machines.map(({ hours }) => hours),
    plant.period,
    period,
    context,
  );
  const machines = plant.machines.map((machine) =>
    machine.hours && factor !== 1 ? { ...machine, hours: tidy(machine.hours * factor) } : machine,
  );
  return { ...plant, machines, parts, period };
}

export function withMachineAttributes(
  plant: Plant,
  records: Records,
  linesOf: LinesOf,
  context: Context,
): Plant {
  const labels = plant.machines.map(({ label }) => label);
  const read = (role: Attribute) => readAttribute(records, role, labels, linesOf, context);
  const [prices, owned, given, shared] = [read('price'), read('owned'), read('hours'), read('shared')];
  const heading = headingOf(records, 'hours');
  const hours = given.map((value) => value && (value * MINUTES_IN[unitIn(heading) ?? 'hours']) / 60);
  const own = given.length > 0 ? periodIn(heading) : undefined;
  const hasDemand = plant.parts.some(({ demand }) => demand !== undefined);
  const period = hasDemand && plant.period ? plant.period : (own ?? plant.period);
  if (own && own !== 'year' && hasDemand && !plant.period)
    context.notices.push(
      doubt(`The hours are for a ${own}, so the demand was taken to be for a ${own} too.`),
    );
  const factor = hoursFactor(hours, own, period, context);
  const priceColumn = records.roles.indexOf('price');
  const currency =
    prices.length > 0
      ? currencyOf(
          [headingOf(records, 'price'), ...linesOf.map(([line]) => cellAt(line, priceColumn))],
          context,
        )
      : undefined;
  const machines = plant.machines.map(({ shared: wasShared, ...machine }, at) => ({
    ...machine,
    ...defined({
      price: prices[at],
      owned: owned[at],
      hours: hours[at] && tidy(hours[at] * factor),
      shared: Boolean(shared[at] ?? wasShared) || undefined,
    }),
  }));
  return { ...plant, machines, ...defined({ currency, period }) };
}

const PHRASES: Partial<Record<Role, string>> = {
  part: 'the parts',
  step: 'the steps',
  machine: 'the machines',
  time: 'the times',
  setup: 'the setups',
  demand: 'the demand',
  batch: 'the batch sizes',
  price: 'the prices',
  owned: 'the numbers owned',
  hours: 'the hours',
  shared: 'which machines are shared',
  alternative: 'alternative routings',
};

/** Names the roles that were guessed, and those read from a heading that is not simply their name. */
export function noteRoles(records: Records, guessed: readonly Role[], { notices }: Context): void {
  if (records.isAcross) return;
  const phrases = (roles: readonly Role[]) =>
    roles.flatMap((role) =>
      columnsWith(records.roles, role)
        .slice(0, 1)
        .map((column) => `${headed(records, column)} for ${PHRASES[role]}`),
    );
  if (guessed.length > 0)
    notices.push(doubt(`This is a guess from the cells: ${listOf(phrases(guessed))}.`, 'columns'));
  const others = (Object.keys(PHRASES) as Role[]).filter(
    (role) =>
      !['part', 'step', 'machine', ...guessed].includes(role) &&
      !records.given?.[records.roles.indexOf(role)] &&
      headingOf(records, role).toLowerCase() !== role &&
      columnsWith(records.roles, role).length === 1,
  );
  // A weekly demand beside a yearly one is a choice that the user should see.
  const isDoubt =
    others.includes('demand') &&
    (records.header?.cells ?? []).some(
      (heading, column) => !records.roles[column] && fitOf(heading, 'demand') === Fit.exact,
    );
  if (others.length > 0) notices.push({ text: `Used ${listOf(phrases(others))}.`, isDoubt });
}
