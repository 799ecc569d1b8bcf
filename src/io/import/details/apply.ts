// Joins a table of details to a plant by name, and says what did not match.
import { positionsIn } from '../../../core/arrays';
import { capitalise, listOf, named, plural } from '../../../core/format';
import { NOUN } from '../../../core/model/edit';
import { createPlant, renumberMachines, sortNeeds, type Plant } from '../../../core/model/plant';
import { withRoutes } from '../forms/steps';
import { cellAt, checkNoneLonger } from '../lines';
import { quote, rowName, rowsWere } from '../places';
import { doubt, type Context, type Line } from '../reading';
import { noteRoles, withMachineAttributes, withPartAttributes } from '../records/attributes';
import { timedSteps } from '../records/stepTimes';
import { recordName, stepNumber } from '../records/values';
import { subjectOf } from '../subject';
import { namesTotal } from '../words';
import { ROLES_ABOUT, type Details } from './details';
import { nameKey } from './names';

/** "price list", "machine list", "table of demand" or "table of times". */
export function titleOf({ axis, roles }: Details): string {
  if (axis === 'parts')
    return roles.includes('time') || roles.includes('setup') ? 'table of times' : 'table of demand';
  return ROLES_ABOUT.machines.some((role) => role !== 'price' && roles.includes(role))
    ? 'machine list'
    : 'price list';
}

export const pricesOnly = (details: Details): Details => ({
  ...details,
  roles: details.roles.map((role) => (role === 'machine' || role === 'price' ? role : undefined)),
});

/** For each machine or part, the lines that bear its name: exactly if any does, and otherwise in any case and spacing. */
function linesByName({ body, nameColumn, roles }: Details, labels: readonly string[]): Line[][] {
  const byKey = new Map<string, { line: Line; name: string }[]>();
  let name = '';
  for (const line of body) {
    name = cellAt(line, nameColumn) || (roles.includes('step') ? name : '');
    if (!byKey.get(nameKey(name))?.push({ line, name })) byKey.set(nameKey(name), [{ line, name }]);
  }
  const withoutZeros = (key: string) => key.replace(/^0+(?=\d+$)/, '');
  // A spreadsheet drops the zeros of 007 from one file, and keeps them in another.
  const byNumber = new Map([...byKey].map(([key, own]) => [withoutZeros(key), own]));
  const keys = new Set(labels.map(nameKey));
  return labels.map((label) => {
    const near = byNumber.get(withoutZeros(nameKey(label)))?.filter(({ name }) => !keys.has(nameKey(name)));
    const alike = byKey.get(nameKey(label)) ?? near ?? [];
    const exact = alike.filter(({ name }) => name === label);
    return (exact.length > 0 ? exact : alike).map(({ line }) => line);
  });
}

export const matchedLines = (details: Details, plant: Plant): Line[] =>
  linesByName(
    details,
    plant[details.axis].map(({ label }) => label),
  ).flat();

function withTimes(plant: Plant, details: Details, linesOf: readonly Line[][], context: Context): Plant {
  if (!details.roles.includes('time') && !details.roles.includes('setup')) return plant;
  const isRouted = (part: number) => plant.parts[part]!.steps !== undefined && !plant.parts[part]!.unordered;
  if (!plant.parts.some((_, part) => isRouted(part)))
    throw new Error(
      'These are times for the steps of routes, but this plant has no routes. Give them together with the routes.',
    );
  const step = details.roles.indexOf('step');
  const routes = plant.parts.map(({ label, steps = [] }, part) => ({
    part: label,
    steps,
    lines: isRouted(part)
      ? linesOf[part]!.toSorted((a, b) => stepNumber(cellAt(a, step)) - stepNumber(cellAt(b, step)))
      : [],
  }));
  const steps = timedSteps(details, routes, context, subjectOf(details.sheet, details.titles));
  return withRoutes(
    plant,
    steps.map((own, part) => ({ steps: own, isOrdered: isRouted(part) })),
  );
}

function noteMissing(
  details: Details,
  labels: readonly string[],
  linesOf: readonly Line[][],
  { notices, firstRows }: Context,
): void {
  const [title, noun] = [titleOf(details), NOUN[details.axis]];
  const isPriceList = title === 'price list';
  const absent = labels.flatMap((label, at) => {
    const row = details.axis === 'machines' ? firstRows?.get(label) : undefined;
    return linesOf[at]!.length > 0
      ? []
      : row === undefined
        ? label
        : `${label} (${rowName(row)} of the routes)`;
  });
  if (absent.length > 0 && !isPriceList)
    notices.push(doubt(`The ${title} has no row for ${named(noun, absent)}.`));
  const consequences = {
    price: 'the earlier price stays',
    hours: 'without hours a machine takes any load',
    demand: 'without one it counts as 1',
  };
  for (const [role, consequence] of Object.entries(consequences)) {
    const column = details.roles.findIndex((own) => own === role);
    const isEmpty = (lines: readonly Line[]) =>
      lines.every((line) => !/\d/.test(cellAt(line, column).normalize('NFKC')));
    if (column < 0 || (role !== 'price' && linesOf.every(isEmpty))) continue;
    const lacking = labels.flatMap((label, at) => {
      const [line] = linesOf[at]!;
      if (!isEmpty(linesOf[at]!) || (!line && !isPriceList)) return [];
      return line ? `${label} (${recordName(details, line)})` : label;
    });
    if (lacking.length > 0)
      notices.push(doubt(`The ${title} has no ${role} for ${named(noun, lacking)}; ${consequence}.`));
  }
}

/** Routes give the machines no order, but a machine list does. Only for a new plant, as ids change. */
export function inListOrder(plant: Plant, details: Details): Plant {
  if (titleOf(details) !== 'machine list') return plant;
  const rows = linesByName(
    details,
    plant.machines.map(({ label }) => label),
  ).map(([line]) => line?.row ?? Number.MAX_SAFE_INTEGER);
  const order = [...rows.keys()].sort((a, b) => rows[a]! - rows[b]!);
  const places = positionsIn(order);
  const parts = plant.parts.map((part) => sortNeeds(renumberMachines(part, (machine) => places[machine])));
  return createPlant(
    order.map((machine) => plant.machines[machine]!),
    parts,
    plant,
  );
}

export function applyDetails(details: Details, plant: Plant, context: Context): Plant {
  const { header, body, below, axis, nameColumn } = details;
  const [title, noun] = [titleOf(details), NOUN[axis]];
  context.mapping = details.isAcross ? undefined : details;
  if (!ROLES_ABOUT[axis].some((role) => details.roles.includes(role)))
    throw new Error(`No column holds ${listOf(ROLES_ABOUT[axis]).replace(' and ', ' or ')} for the ${axis}.`);
  if (!details.isAcross) checkNoneLonger(header ?? body[0]!, body, context);
  const labels = plant[axis].map(({ label }) => label);
  const linesOf = linesByName(details, labels);
  if (linesOf.every(({ length }) => length === 0))
    throw new Error(
      `The ${title} names ${listOf([...new Set(body.slice(0, 5000).map((line) => quote(cellAt(line, nameColumn))))], 4)}, but this plant has ${named(noun, labels)}.`,
    );
  noteRoles(details, details.guessed, context);
  const joined =
    axis === 'machines'
      ? withMachineAttributes(plant, details, linesOf, context)
      : withPartAttributes(withTimes(plant, details, linesOf, context), details, linesOf, context);

  noteMissing(details, labels, linesOf, context);
  const used = new Set(linesOf.flat());
  const unused = body.filter(
    (line) => !used.has(line) && cellAt(line, nameColumn) !== '' && !namesTotal(cellAt(line, nameColumn)),
  );
  const rows = unused.slice(0, 4).map((line) => recordName(details, line));
  const names = [...new Set(unused.map((line) => cellAt(line, nameColumn)))];
  if (unused.length > 0)
    context.notices.push({
      text: `${plural(unused.length, 'row')} of the ${title} went unused (${rows.length > 3 ? `from ${rows[0]}` : listOf(rows)}), naming no ${noun} of this plant: ${listOf(names, 6)}.`,
    });
  if (below.length > 0)
    context.notices.push({
      text: `${capitalise(rowsWere(below))} left out of the ${title} as a second table.`,
    });
  return joined;
}
