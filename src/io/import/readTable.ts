import { listOf, messageOf, named } from '../../core/format';
import { labelsOf, usersOfMachines, withRowAxis, type Plant } from '../../core/model/plant';
import { isUnitsHeader, withUnits } from '../unitsSheet';
import { hasCanonicalHeader, isOwnHeader } from './canonical';
import { titleOf } from './details/apply';
import { shareNamed } from './details/names';
import { hasTimes, overlay } from './details/overlay';
import { withExportedSheets } from './exportedSheets';
import { readList } from './forms/list';
import { readMatrix } from './forms/matrix';
import { readPairs } from './forms/pairs';
import { readRoutes } from './forms/routes';
import { checkPartColumn } from './missingParts';
import { isExported, withDetailsNearby } from './nearby';
import { quote } from './places';
import { planReading, type Plan } from './plan';
import {
  DETAILS,
  doubt,
  type Choices,
  type Context,
  type Form,
  type Notice,
  type Sheet,
  type Table,
} from './reading';
import { SizeError } from './size';

export { planReading, type Plan };

export interface Reading extends Omit<Table, 'below'> {
  readonly form: Form;
  readonly firstRows?: Context['firstRows'];
  readonly notices: readonly Notice[];
}

const READERS = { matrix: readMatrix, routes: readRoutes, pairs: readPairs, list: readList };

const FORM_PHRASES: Record<Form, string> = {
  matrix: 'a matrix',
  routes: 'routes: a name, then the machines that it visits',
  pairs: 'pairs of a part and a machine',
  list: 'a numbered list that starts with its size',
};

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

function formOf({ lines, detected, details, isFromTo }: Plan, choices: Choices): Form {
  if (lines.length === 0)
    throw new Error(choices.range ? `The range ${choices.range} is empty.` : 'This table is empty.');
  const form = choices.form ?? detected?.form;
  if (form && form !== DETAILS) return form;
  if (isFromTo)
    throw new Error(
      'This is a from-to chart: it has machines on both sides, and no parts. A plant needs the route of each part.',
    );
  if (details ?? form) {
    const [title, lacks] = [
      details ? titleOf(details) : 'table of details',
      details?.axis === 'parts' ? 'machines' : 'parts',
    ];
    throw new Error(`This is a ${title}, with no ${lacks}. Give it together with a plant.`);
  }
  throw new Error(
    'No plant was found. Give a matrix of machines and parts, routes such as "P1: M1-M3", or two columns of parts and machines.',
  );
}

/** Another sheet may hold the same plant, with the times or the routes that this one lacks. */
function withRivals(
  table: Table,
  { sheet, rivals }: Plan,
  context: Context,
): { table: Table; rivals: Sheet[] } {
  let { plant } = table;
  const left = rivals.filter((rival) => {
    if (isExported(sheet) && !isOwnHeader(rival.sheet.rows[0] ?? [])) return false;
    if (hasTimes(plant) || !rival.detected?.isSure) return true;
    const own: Context = { sheet: rival.sheet, choices: {}, notices: [] };
    let other: Plant;
    try {
      other = READERS[rival.detected.form](rival.lines, own).plant;
    } catch (cause) {
      // What Export wrote belongs to the plant. Any other sheet is only named as a rival.
      if (isExported(sheet) && rival.detected.form === 'pairs')
        throw new Error(`In sheet ${quote(rival.sheet.name)}: ${messageOf(cause)}`, { cause });
      return true;
    }
    const namesAll = (['parts', 'machines'] as const).every(
      (axis) =>
        shareNamed(
          other[axis].map(({ label }) => label),
          plant,
          axis,
        ) > 0.5,
    );
    if (isExported(sheet) ? rival.detected.form !== 'pairs' : !hasTimes(other) || !namesAll) return true;
    if (!isExported(sheet))
      context.notices.push(
        { text: `Times were taken from sheet ${quote(rival.sheet.name)}.` },
        ...own.notices,
      );
    plant = overlay(plant, other, context.notices);
    return false;
  });
  return { table: { ...table, plant }, rivals: left.map(({ sheet }) => sheet) };
}

function sheetNotice(sheet: Sheet, sheets: readonly Sheet[], rivals: readonly Sheet[]): Notice {
  const names = (some: readonly Sheet[]) => listOf(some.map(({ name }) => quote(name)));
  const hidden = sheets.filter((other) => other.isHidden && other !== sheet);
  const others = rivals.length > 0 ? `; ${names(rivals)} could hold a plant too` : '';
  return {
    text: `Of the workbook's ${sheets.length} sheets, ${quote(sheet.name)} was read${others}.${hidden.length > 0 ? ` Left out as hidden: ${names(hidden)}.` : ''}`,
    isDoubt: rivals.length > 0,
    settledBy: 'sheet',
  };
}

/** Throws an error whose message names the cause and can be shown as it is. */
export function readTable(
  sheets: readonly Sheet[],
  choices: Choices = {},
  plan = planReading(sheets, choices),
  context: Context = { sheet: plan.sheet, choices, notices: [] },
): Reading {
  const { sheet, lines, detected } = plan;
  const { notices } = context;
  notices.push(...(sheet.notices ?? []));
  try {
    const form = formOf(plan, choices);
    if (!choices.form && !choices.columns?.some(({ role }) => role === 'part')) checkPartColumn(lines);
    const own = READERS[form](lines, context);
    if (
      !choices.form &&
      !detected!.isSure &&
      !(detected!.isLikely && notices.some(({ settledBy, isDoubt }) => isDoubt && settledBy === 'columns'))
    )
      notices.unshift(doubt(`The table was taken for ${FORM_PHRASES[form]}.`, 'form'));
    const exported = withExportedSheets(own.plant, isExported(sheet) ? sheets : [], notices);
    const isResult = ({ rows: [cells = []] }: Sheet) =>
      isExported(sheet) && hasCanonicalHeader({ row: 0, cells });
    const isLeft = (other: Sheet) => other !== sheet && !exported.taken.includes(other) && !isResult(other);
    const { table, rivals } = withRivals(
      { ...own, plant: exported.plant },
      { ...plan, rivals: plan.rivals.filter((rival) => isLeft(rival.sheet)) },
      context,
    );
    const {
      plant: detailed,
      rowAxis,
      hasPrices,
      rows,
      columns,
      joined,
    } = withDetailsNearby(table, sheets.filter(isLeft), context);
    const units = sheets.find(({ rows }) => isUnitsHeader(rows[0]));
    const plant = units ? withUnits(detailed, units.rows) : detailed;
    if (sheets.length > 1 && choices.sheet === undefined && !isExported(sheet))
      notices.unshift(
        sheetNotice(
          sheet,
          sheets,
          rivals.filter((rival) => !joined.includes(rival)),
        ),
      );
    return {
      // Only a matrix has an orientation.
      plant: form === 'matrix' ? withRowAxis(plant, rowAxis) : plant,
      rowAxis,
      hasPrices,
      rows,
      columns,
      form,
      firstRows: context.firstRows,
      notices: [...notices, ...idleNotices(plant)],
    };
  } catch (cause) {
    if (sheets.length === 1 || cause instanceof SizeError) throw cause;
    throw new Error(`Sheet ${quote(sheet.name)}: ${messageOf(cause)}`, { cause });
  }
}
