// Joins to a plant what stands under it and on the other sheets of its workbook.
import { capitalise, messageOf } from '../../core/format';
import { applyDetails, titleOf } from './details/apply';
import { ROLES_ABOUT, type Details } from './details/details';
import { findDetails } from './details/find';
import { shareCovered } from './details/names';
import { filledIn } from './lines';
import { isMark } from './marks';
import { quote, rowsWere } from './places';
import { shownSheets } from './plan';
import { doubt, type Context, type Line, type Role, type Sheet, type Table } from './reading';
import { isOwnHeader } from './canonical';

/** A sheet as Export writes it. Its other sheets are results, and say nothing about the plant. */
export const isExported = ({ name, rows }: Sheet): boolean => name === 'Plant' && isOwnHeader(rows[0] ?? []);

function noteLeftOut(left: readonly Line[], { notices }: Context): void {
  if (left.length === 0) return;
  const isTable = left.length > 1 && left.some((line) => filledIn(line).length > 1);
  notices.push({
    text: `${capitalise(rowsWere(left))} left out${isTable ? ' as a second table' : ''} (${quote(filledIn(left[0]!).join(', '))}).`,
    isDoubt:
      isTable ||
      left.length > 2 ||
      left.some((line) => filledIn(line).slice(1).some(isMark) || /=/.test(filledIn(line)[0]!)),
    settledBy: isTable ? 'range' : undefined,
  });
}

/** `others` are the sheets that hold no plant. Also gives those that were joined. */
export function withDetailsNearby(
  table: Table,
  others: readonly Sheet[],
  context: Context,
): Table & { joined: Sheet[] } {
  const { sheet, choices, notices } = context;
  const { decimal } = choices;
  const under = findDetails(sheet, { decimal }, table.plant, table.below);
  const sheets = shownSheets([sheet, ...others]).filter(
    (other) => other !== sheet && (!isExported(sheet) || isOwnHeader(other.rows[0] ?? [])),
  );
  const candidates = [under, ...sheets.map((other) => findDetails(other, { decimal }, table.plant))];
  const taken = new Set<Role | undefined>([
    ...(context.mapping?.roles ?? []),
    ...(table.hasPrices ? ['price' as const] : []),
  ]);
  const joined: Details[] = [];
  let { plant } = table;
  for (const found of candidates) {
    if (!found?.isSure || shareCovered(found, plant) <= 0.5) continue;
    const where = found === under ? 'the table under the plant' : `sheet ${quote(found.sheet.name)}`;
    const about: readonly (Role | undefined)[] = ROLES_ABOUT[found.axis];
    const details = {
      ...found,
      roles: found.roles.map((role) => (about.includes(role) && taken.has(role) ? undefined : role)),
    };
    const isTimes = titleOf(details) === 'table of times';
    if (
      !details.roles.some((role) => about.includes(role)) ||
      (isTimes && !plant.parts.some(({ steps }) => steps))
    ) {
      if (joined.some((other) => titleOf(other) === titleOf(found)))
        notices.push(doubt(`Another ${titleOf(found)}, on ${where}, was left out.`));
      continue;
    }
    const own: Context = {
      sheet: found.sheet,
      choices: { decimal, timeUnit: choices.timeUnit },
      notices: [],
      firstRows: context.firstRows,
    };
    try {
      plant = applyDetails(details, plant, own);
    } catch (cause) {
      throw new Error(`In ${where}: ${messageOf(cause)}`, { cause });
    }
    const what =
      { 'price list': 'Prices were', 'table of demand': 'Demand was', 'table of times': 'Times were' }[
        titleOf(details)
      ] ?? 'The machine list was';
    if (!isExported(sheet)) notices.push({ text: `${what} taken from ${where}.` }, ...own.notices);
    for (const role of details.roles) taken.add(role);
    joined.push(found);
  }
  noteLeftOut(
    under && joined.includes(under)
      ? table.below.filter(({ row }) => row < (under.header?.row ?? 0))
      : table.below,
    context,
  );
  return {
    ...table,
    plant,
    hasPrices: table.hasPrices || joined.some(({ roles }) => roles.includes('price')),
    joined: joined.map(({ sheet }) => sheet),
  };
}
