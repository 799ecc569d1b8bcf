import { capitalise, listOf, messageOf, named } from '../../core/format';
import { labelsOf, usersOfMachines, type Plant, withRowAxis } from '../../core/model/plant';
import { hasCanonicalHeader, isCanonical } from './canonical';
import { detectForm, type Detection } from './detectForm';
import { readList } from './forms/list';
import { readMatrix } from './forms/matrix';

import { readPairs } from './forms/pairs';
import { readRoutes } from './forms/routes';
import { filledIn, linesOf } from './lines';
import { isMark } from './marks';
import { quote, rowsWere } from './places';
import { applyPriceList, findPriceList, shareNamed } from './priceList';
import {
  doubt,
  type Choices,
  type Context,
  type Form,
  type Line,
  type Notice,
  type Sheet,
  type Table,
} from './reading';
import { keyOf } from './words';

/** The sheet and form that will be read. Known even where reading then fails, so that the user can correct them. */
export interface Plan {
  readonly sheet: Sheet;
  readonly lines: readonly Line[];
  readonly detected: Detection | undefined;
  readonly isPriceList: boolean;
  /** Other sheets that hold a plant too. */
  readonly rivals: readonly Sheet[];
}

export interface Reading extends Omit<Table, 'below'> {
  readonly form: Form;
  readonly notices: readonly Notice[];
}

const READERS = { matrix: readMatrix, routes: readRoutes, pairs: readPairs, list: readList };

const SURE_MATRIX: Detection = { form: 'matrix', isSure: true };

const FORM_PHRASES: Record<Form, string> = {
  matrix: 'a matrix',
  routes: 'routes: a name, then the machines that it visits',
  pairs: 'pairs of a part and a machine',
  list: 'a numbered list that starts with its size',
};

function sheetsNamed(sheets: readonly Sheet[], wanted: string | undefined): readonly Sheet[] {
  if (wanted === undefined || sheets[0]?.name === '') return sheets;
  const sheet =
    sheets.find(({ name }) => name === wanted) ?? sheets.find(({ name }) => keyOf(name) === keyOf(wanted));
  if (sheet) return [sheet];
  throw new Error(
    `There is no sheet ${quote(wanted)}. This workbook has ${listOf(
      sheets.map(({ name }) => quote(name)),
      20,
    )}.`,
  );
}

export function planReading(sheets: readonly Sheet[], choices: Choices = {}): Plan {
  const plans = sheetsNamed(sheets, choices.sheet).map((sheet) => {
    const lines = linesOf(sheet, choices.range);
    if (isCanonical(lines.slice(0, 100))) return { sheet, lines, isPriceList: false, detected: SURE_MATRIX };
    const isPriceList = startsWithPrices(sheet, lines);
    return { sheet, lines, isPriceList, detected: isPriceList ? undefined : detectForm(lines, sheet) };
  });
  const sure = plans.filter(({ detected }) => detected?.isSure);
  const plan =
    sure[0] ??
    plans.find(({ detected }) => detected) ??
    plans.find(({ isPriceList }) => isPriceList) ??
    plans.find(({ lines }) => lines.length > 0) ??
    plans[0];
  if (!plan) throw new Error('This workbook has no sheets.');
  const place = plans.indexOf(plan);
  const rivals = plans.filter(({ detected }, index) =>
    index < place ? detected : index > place && detected?.isSure,
  );
  return { ...plan, rivals: rivals.map(({ sheet }) => sheet) };
}

/** As opposed to a plant with a price list under it. */
function startsWithPrices(sheet: Sheet, lines: readonly Line[]): boolean {
  const list = findPriceList(sheet, lines.slice(0, 200));
  const above = lines.slice(0, 200).filter(({ row }) => row < (list?.header?.row ?? 0));
  return list?.isSure === true && !detectForm(above, sheet)?.isSure;
}

function noteSheet(
  { sheet, lines, rivals }: Plan,
  sheets: readonly Sheet[],
  { choices, notices }: Context,
): void {
  const isExported = sheet.name === 'Plant' && hasCanonicalHeader(lines[0]!);
  if (sheets.length === 1 || choices.sheet !== undefined || isExported) return;
  const others =
    rivals.length > 0 ? `; ${listOf(rivals.map(({ name }) => quote(name)))} could hold a plant too` : '';
  notices.push({
    text: `Of the workbook's ${sheets.length} sheets, ${quote(sheet.name)} was read${others}.`,
    isDoubt: rivals.length > 0,
    settledBy: 'sheet',
  });
}

/** Prices may stand under the plant or on a sheet of their own. What else stands under it is left out. */
function withPricesNearby(table: Table, sheets: readonly Sheet[], context: Context): Table {
  const { sheet, choices, notices } = context;
  const { plant, below } = table;
  const others = sheets.filter((other) => other !== sheet);
  const lists = table.hasPrices
    ? []
    : [findPriceList(sheet, below), ...others.map((other) => findPriceList(other))];
  const list = lists.find((candidate) => candidate?.isSure && shareNamed(candidate, plant) > 0.5);
  const left = list?.sheet === sheet ? below.filter(({ row }) => row < (list.header?.row ?? 0)) : below;
  if (left.length > 0) {
    const isTable = left.length > 1 && left.some((line) => filledIn(line).length > 1);
    const text = `${capitalise(rowsWere(left))} left out${isTable ? ' as a second table' : ''} (${quote(filledIn(left[0]!).join(', '))}).`;
    notices.push({
      text,
      isDoubt: isTable || left.length > 2 || left.some((line) => filledIn(line).slice(1).some(isMark)),
      settledBy: isTable ? 'range' : undefined,
    });
  }
  if (!list) return table;
  const where = list.sheet === sheet ? 'the table under the plant' : `sheet ${quote(list.sheet.name)}`;
  try {
    const priced = applyPriceList(list, plant, choices);
    notices.push({ text: `Prices were taken from ${where}.` }, ...priced.notices);
    return { ...table, plant: priced.plant, hasPrices: true };
  } catch (cause) {
    throw new Error(`In ${where}: ${messageOf(cause)}`, { cause });
  }
}

function idleNotices(plant: Plant): Notice[] {
  const users = usersOfMachines(plant);
  const machines = labelsOf(
    plant.machines,
    [...users.keys()].filter((machine) => users[machine]!.length === 0),
  );
  const parts = plant.parts.filter(({ needs }) => needs.length === 0).map(({ label }) => label);
  if (parts.length === plant.parts.length) return [{ text: 'This plant has no operations.' }];
  return [
    ...(machines.length > 0 ? [{ text: `No part needs ${named('machine', machines)}.` }] : []),
    ...(parts.length > 0 ? [{ text: `There is no operation for ${named('part', parts)}.` }] : []),
  ];
}

/** Throws an error whose message names the cause and can be shown as it is. */
export function readTable(
  sheets: readonly Sheet[],
  choices: Choices = {},
  plan = planReading(sheets, choices),
): Reading {
  const { sheet, lines, detected } = plan;
  const context: Context = { sheet, choices, notices: [...(sheet.notices ?? [])] };
  const form = choices.form ?? detected?.form;
  try {
    if (lines.length === 0)
      throw new Error(choices.range ? `The range ${choices.range} is empty.` : 'This table is empty.');
    if (!form && plan.isPriceList)
      throw new Error('This is a price list, with no parts. Give it together with a plant.');
    if (!form)
      throw new Error(
        'No plant was found. Give a matrix of machines and parts, routes such as "P1: M1-M3", or two columns of parts and machines.',
      );
    noteSheet(plan, sheets, context);
    if (!choices.form && !detected!.isSure)
      context.notices.push(doubt(`The table was taken for ${FORM_PHRASES[form]}.`, 'form'));
    const { plant, rowAxis, hasPrices, rows, columns } = withPricesNearby(
      READERS[form](lines, context),
      sheets,
      context,
    );
    return {
      // Only a matrix has an orientation.
      plant: form === 'matrix' ? withRowAxis(plant, rowAxis) : plant,
      rowAxis,
      hasPrices,
      rows,
      columns,
      form,
      notices: [...context.notices, ...idleNotices(plant)],
    };
  } catch (cause) {
    if (sheets.length === 1) throw cause;
    throw new Error(`Sheet ${quote(sheet.name)}: ${messageOf(cause)}`, { cause });
  }
}
