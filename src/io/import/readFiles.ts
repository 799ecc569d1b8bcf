// Makes one plant of several files: one holds the plant, and the others are joined to it by name.
import { greatest } from '../../core/arrays';
import type { FromToChart } from '../../core/flow/fromTo';
import { messageOf } from '../../core/format';
import type { Plant } from '../../core/model/plant';
import type { Axis } from '../../core/roc/rankOrder';
import type { Snapshot } from '../document/content';
import { isAmount } from './amounts';
import { appendParts, continues } from './appendParts';
import { applyDetails, inListOrder, matchedLines, titleOf } from './details/apply';
import type { Details } from './details/details';
import { findDetails } from './details/find';
import { shareCovered, shareNamed } from './details/names';
import { hasTimes, overlay } from './details/overlay';
import { findFromTo } from './fromTo';
import { isBinaryMark } from './marks';
import { quote } from './places';
import { machineListIn, priceListIn } from './priceList';
import { planReading, shownSheets, type Plan } from './plan';
import {
  DETAILS,
  doubt,
  type Choices,
  type Context,
  type Kind,
  type Mapping,
  type Notice,
  type Sheet,
} from './reading';
import { readTable, type Reading } from './readTable';

export interface Input {
  readonly name: string;
  readonly source: { readonly snapshot: Snapshot } | { readonly sheets: readonly Sheet[] };
  readonly choices?: Choices;
  /** It was given as a price list or a machine list, and is read as nothing else. */
  readonly gives?: 'prices' | 'machines';
}

/** What became of one file. Whatever was understood before a fault is there too. */
export interface Report {
  readonly sheet?: Sheet;
  readonly kind?: Kind;
  /** Such as "price list", for a table of details. */
  readonly title?: string;
  readonly rowAxis?: Axis;
  readonly mapping?: Mapping;
  /** The rows and columns that were read. */
  readonly used?: Pick<Reading, 'rows' | 'columns'>;
  readonly notices: readonly Notice[];
  readonly fault?: string;
  /** It holds a plant of its own, which has nothing to do with the one that was read. */
  readonly isOtherPlant?: boolean;
  /** It holds further parts of the plant that was read. */
  readonly isAppended?: boolean;
  readonly isFromTo?: boolean;
  /** Its `fault` then says only that it is no plant. */
  readonly chart?: FromToChart;
}

export interface Outcome {
  /** One for each input. */
  readonly reports: readonly Report[];
  /** The input that holds the plant. Without one, the inputs were joined to the present plant. */
  readonly main?: number;
  /** Before anything was joined to it. */
  readonly alone?: Plant;
  /** With all that could be joined. */
  readonly plant?: Plant;
}

interface Alone {
  readonly sheets: readonly Sheet[];
  readonly choices: Choices;
  readonly gives?: Input['gives'];
  readonly plan?: Plan;
  readonly reading?: Reading;
  readonly report: Report;
}

function chartIn(sheet: Sheet, choices: Choices): Pick<Report, 'chart' | 'fault'> {
  try {
    return { chart: findFromTo(sheet, choices) };
  } catch (error) {
    return { fault: `This from-to chart cannot be read. ${messageOf(error)}` };
  }
}

function readAlone({ name, source, choices = {}, gives }: Input): Alone {
  if ('snapshot' in source) return { sheets: [], choices, report: { notices: [] } };
  const sheets = source.sheets.map((sheet) => ({ ...sheet, file: name }));
  if (gives) return { sheets, choices, gives, report: { kind: DETAILS, notices: [] } };
  let [plan, context]: [Plan?, Context?] = [];
  try {
    plan = planReading(sheets, choices);
    context = { sheet: plan.sheet, choices, notices: [] };
    const reading = readTable(sheets, choices, plan, context);
    const { form, rowAxis, rows, columns, notices } = reading;
    return {
      sheets,
      choices,
      plan,
      reading,
      report: {
        sheet: plan.sheet,
        kind: form,
        rowAxis,
        mapping: context.mapping,
        used: { rows, columns },
        notices,
      },
    };
  } catch (error) {
    const sheet = plan?.sheet ?? sheets.find(({ name }) => name === choices.sheet) ?? sheets[0];
    const kind = choices.form ?? (plan?.details ? DETAILS : plan?.detected?.form);
    const mapping = context?.mapping ?? plan?.details;
    return {
      sheets,
      choices,
      plan,
      report: {
        sheet,
        kind,
        mapping,
        notices: sheet?.notices ?? [],
        isFromTo: plan?.isFromTo,
        fault: messageOf(error),
        ...(plan?.isFromTo && !kind && chartIn(plan.sheet, choices)),
      },
    };
  }
}

/** How surely a file holds the plant itself. Times in the shape of routes read as a plant too, whose machines are numbers. */
function claimOf({ reading, plan, choices, report }: Alone): number {
  if (report.kind === DETAILS) return 0;
  if (!report.kind) return 0.1;
  const isSure = choices.form !== undefined || plan?.detected?.isSure;
  const isNamed = reading?.plant.machines.some(({ label }) => !isAmount(label)) ?? true;
  const hasAmounts =
    reading?.form === 'matrix' && reading.notices.some(({ settledBy }) => settledBy === 'timeUnit');
  return 1 + (isSure ? 4 : plan?.detected?.isLikely ? 3 : 0) + (isNamed ? 2 : 0) + (hasAmounts ? 0 : 1);
}

/** A workbook may give the machines on one sheet and the demand on another. */
function detailsOf({ sheets, choices, plan, gives }: Alone, plant: Plant): Details[] {
  if (gives) return [(gives === 'prices' ? priceListIn : machineListIn)(sheets, plant, choices)];
  const among = choices.sheet !== undefined && plan ? [plan.sheet] : shownSheets(sheets);
  const found = among.flatMap((sheet) => findDetails(sheet, choices, plant) ?? []);
  const first = greatest(
    found,
    (details) => 1 + 2 * shareCovered(details, plant) + Number(details.isSure),
    0,
  );
  const more = found.filter(
    (details) => details.isSure && shareCovered(details, plant) > 0.5 && titleOf(details) !== titleOf(first!),
  );
  return first ? [first, ...more] : [];
}

/** `routes` is the reading that gave the plant, if that came from routes or a list of operations. */
function joinDetails(
  all: readonly Details[],
  plant: Plant,
  choices: Choices,
  routes?: Reading,
): [Plant, Report] {
  const [{ sheet, header, roles, isAcross }] = all as [Details];
  const context: Context = {
    sheet,
    choices,
    notices: [...(sheet.notices ?? [])],
    firstRows: routes?.firstRows,
  };
  const report = {
    sheet,
    kind: DETAILS,
    title: titleOf(all[0]!),
    mapping: isAcross ? undefined : { header, roles },
    notices: context.notices,
  } as const;
  const lines = [...(header ? [header] : []), ...matchedLines(all[0]!, plant)].map(({ row }) => row);
  const columns = [...roles.keys()].filter((column) => roles[column] && roles[column] !== 'ignore');
  try {
    const joined = all.reduce((so, details) => {
      if (details !== all[0])
        context.notices.push({
          text: `Sheet ${quote(details.sheet.name)} was read too, as a ${titleOf(details)}.`,
        });
      return applyDetails(details, routes ? inListOrder(so, details) : so, {
        ...context,
        sheet: details.sheet,
      });
    }, plant);
    return [
      joined,
      { ...report, used: isAcross ? { rows: columns, columns: lines } : { rows: lines, columns } },
    ];
  } catch (error) {
    return [plant, { ...report, fault: messageOf(error) }];
  }
}

/** The share of the plant's machines or parts that a file's own plant has too. */
const shareRead = (reading: Reading | undefined, plant: Plant, axis: Axis): number =>
  shareNamed(reading?.plant[axis].map(({ label }) => label) ?? [], plant, axis);

const listsRoutes = (reading: Reading | undefined): reading is Reading =>
  reading?.form === 'pairs' || reading?.form === 'routes';

function join(file: Alone, plant: Plant, routes?: Reading): [Plant, Report] {
  const { reading, report, choices, sheets } = file;
  const names = (axis: Axis) => shareRead(reading, plant, axis) > 0.5;
  if (reading && names('parts') && names('machines')) {
    const notices = [...reading.notices];
    const isUntold =
      reading.form === 'matrix' &&
      !hasTimes(reading.plant) &&
      notices.some(({ settledBy }) => settledBy === 'timeUnit');
    const other = isUntold ? readTable(sheets, { ...choices, timeUnit: 'minutes' }) : reading;
    if (isUntold)
      notices.splice(
        0,
        Infinity,
        doubt('The numbers in this matrix were taken for times, in minutes.', 'timeUnit'),
      );
    const adds = other.hasPrices || other.plant.parts.some(({ steps, demand }) => steps ?? demand);
    return adds
      ? [overlay(plant, other.plant, notices), { ...report, notices }]
      : [plant, { ...report, isOtherPlant: true }];
  }
  try {
    const details = choices.form && choices.form !== DETAILS ? [] : detailsOf(file, plant);
    const fits =
      details[0] &&
      (report.kind === DETAILS ||
        (shareCovered(details[0], plant) > 0.5 &&
          (details[0].isSure || !file.plan?.detected?.isSure || details[0].body[0]!.cells.length <= 2)));
    if (fits) return joinDetails(details, plant, choices, routes);
  } catch (error) {
    return [plant, { ...report, fault: messageOf(error) }];
  }
  return [plant, { ...report, isOtherPlant: reading !== undefined || sheets.length === 0 }];
}

/** Undefined unless the file is a routing sheet with mostly other parts. */
function append({ reading, report }: Alone, plant: Plant): [Plant, Report] | undefined {
  if (!listsRoutes(reading) || !continues(plant, reading.plant)) return undefined;
  if (shareRead(reading, plant, 'parts') > 0.5) return undefined;
  const notices = [...reading.notices];
  try {
    return [appendParts(plant, reading.plant, notices), { ...report, notices, isAppended: true }];
  } catch (error) {
    return [plant, { ...report, fault: messageOf(error) }];
  }
}

/** A file that is not surely a plant, and names most of what the present one has, says more about that one. */
function describes(file: Alone, present: Plant): boolean {
  const { report, plan, choices, reading } = file;
  if (report.kind === DETAILS) return true;
  if (!plan || choices.form || choices.columns?.length) return false;
  const details = findDetails(plan.sheet, choices, present, plan.lines.slice(0, 6000));
  if (!details || shareCovered(details, present) <= 0.5) return false;
  if (titleOf(details) === 'table of times')
    return (
      details.isSure &&
      present.parts.some(({ steps }) => steps) &&
      shareRead(reading, present, 'machines') < 0.5
    );
  const isListed =
    new Set(details.body.map(({ cells }) => cells[details.nameColumn])).size === details.body.length;
  return (
    isListed &&
    !plan.detected?.isSure &&
    (!reading ||
      details.body[0]!.cells.length <= 2 ||
      (details.header !== undefined &&
        (reading.form !== 'matrix' || details.body.every(({ cells }) => !cells.slice(1).some(isBinaryMark)))))
  );
}

/** Never throws for bad input: each fault is in the report of its file. */
export function readFiles(inputs: readonly Input[], present?: Plant): Outcome {
  const files = inputs.map(readAlone);
  const document = inputs.findIndex(({ source }) => 'snapshot' in source);
  const claimant = files.indexOf(greatest(files, claimOf, 0) ?? files[0]!);
  const isForPresent = document < 0 && present !== undefined && describes(files[claimant]!, present);
  const main = document >= 0 ? document : isForPresent ? undefined : claimant;
  const source = inputs[document]?.source;
  let plant =
    source && 'snapshot' in source
      ? source.snapshot.document.plant
      : isForPresent
        ? present
        : files[claimant]!.reading?.plant;
  const reading = files[main ?? -1]?.reading;
  // These come first, so that a machine list or a table of demand finds all that it names.
  const appended = files.map((file, index) => {
    const done = plant && index !== main && listsRoutes(reading) ? append(file, plant) : undefined;
    plant = done?.[0] ?? plant;
    return done?.[1];
  });
  const alone = plant;
  const reports = files.map((file, index) => {
    if (index === main) return file.report;
    if (appended[index]) return appended[index];
    // Until the plant can be read, nothing is wrong with what would be joined to it.
    if (!plant) return file.report.kind === DETAILS ? { ...file.report, fault: undefined } : file.report;
    const [joined, report] = join(file, plant, reading?.firstRows && reading);
    plant = joined;
    return report;
  });
  return { reports, main, alone, plant };
}
