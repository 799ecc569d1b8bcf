// Decides which sheet of a file to read, and as what.
import { listOf } from '../../core/format';
import { isCanonical } from './canonical';
import type { Details } from './details/details';
import { findDetails } from './details/find';
import { detectForm, type Detection } from './detectForm';
import { isFromTo } from './fromTo';
import { filledIn, linesOf } from './lines';
import { isBinaryMark } from './marks';
import { quote } from './places';
import { DETAILS, type Choices, type Form, type Line, type Role, type Sheet } from './reading';
import { isMost } from './separator';
import { axisNamedBy, axisOfLabel, keyOf, namesPrice } from './words';

/** Known even where reading then fails, so that the user can correct it. */
export interface Plan {
  readonly sheet: Sheet;
  readonly lines: readonly Line[];
  readonly detected?: Detection;
  /** What the sheet gives, if it surely is no plant but says more about one. */
  readonly details?: Details;
  readonly isFromTo?: boolean;
  /** Other sheets that hold a plant too. */
  readonly rivals: readonly Plan[];
}

const SAMPLE_LINES = 200;

/** Hidden sheets count only where nothing else is filled in. */
export function shownSheets(sheets: readonly Sheet[]): readonly Sheet[] {
  const shown = sheets.filter(({ isHidden, rows }) => !isHidden && rows.length > 0);
  return shown.length > 0 ? shown : sheets;
}

function sheetsNamed(sheets: readonly Sheet[], wanted: string | undefined): readonly Sheet[] {
  if (wanted === undefined || sheets[0]?.name === '') return shownSheets(sheets);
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

/** The roles that the user gives may leave only one form. */
function formImplied({ columns = [] }: Choices, detected: Detection | undefined): Form | undefined {
  const count = (role: Role) => columns.filter((choice) => choice.role === role).length;
  if (count('route') > 0 || count('machine') > 1) return 'routes';
  if (count('machine') + count('step') > 0) return 'pairs';
  return count('part') > 0 && detected?.form !== 'routes' ? 'pairs' : undefined;
}

function planSheet(sheet: Sheet, choices: Choices): Plan {
  const lines = linesOf(sheet, choices.range);
  const plan = { sheet, lines, rivals: [] };
  if (choices.form) return choices.form === DETAILS ? plan : { ...plan, detected: detectForm(lines, sheet) };
  const sample = lines.slice(0, SAMPLE_LINES);
  const isMapped = Boolean(choices.columns?.length);
  // The parts of an exported plant may be named like the columns of a machine list.
  if (!isMapped && sheet.name === 'Plant' && isCanonical(sample))
    return { ...plan, detected: { form: 'matrix', isSure: true } };
  const hasBoth = (['part', 'machine'] as const).every((role) =>
    choices.columns?.some((choice) => choice.role === role),
  );
  const details = hasBoth ? undefined : findDetails(sheet, choices, undefined, sample);
  // A plant may have a price list under it.
  const above = sample.filter(({ row }) => row < (details?.header?.row ?? 0));
  if (details?.isSure && (details.isAcross || !detectForm(above, sheet)?.isSure)) return { ...plan, details };
  if (!isMapped && isCanonical(sample)) return { ...plan, detected: { form: 'matrix', isSure: true } };
  if (!isMapped && isFromTo(lines)) return { ...plan, isFromTo: true };
  const detected = detectForm(lines, sheet);
  const form = formImplied(choices, detected);
  return { ...plan, detected: form ? { form, isSure: true } : detected };
}

/** A bill of materials is a grid of numbers too, but names no machines, or holds quantities. */
function isPlainlyPlant({ detected, lines }: Plan): boolean {
  if (detected?.form !== 'matrix') return true;
  const rows = lines.slice(0, 30).map((line) => filledIn(line).slice(0, 50));
  const namesMachines = rows
    .flat()
    .some((cell) => (axisNamedBy(cell) ?? axisOfLabel(cell)) === 'machines' || namesPrice(cell));
  return namesMachines && isMost(rows.slice(1), (cells) => cells.slice(1).some(isBinaryMark));
}

export function planReading(sheets: readonly Sheet[], choices: Choices = {}): Plan {
  const named = sheetsNamed(sheets, choices.sheet);
  const faults: unknown[] = [];
  // A column that the user names need not be on every sheet.
  const plans = named.flatMap((sheet) => {
    try {
      return planSheet(sheet, choices);
    } catch (fault) {
      faults.push(fault);
      return [];
    }
  });
  if (plans.length === 0) throw faults[0] ?? new Error('This workbook has no sheets.');
  const sure = plans.filter(({ detected }) => detected?.isSure);
  const listed = plans.find(
    ({ detected }) => detected && detected.form !== 'matrix' && (detected.isSure || detected.isLikely),
  );
  const plan =
    (sure[0] && isPlainlyPlant(sure[0]) ? sure[0] : (listed ?? sure[0])) ??
    plans.find(({ detected }) => detected) ??
    plans.find(({ details, isFromTo }) => details ?? isFromTo) ??
    plans.find(({ lines }) => lines.length > 0) ??
    plans[0]!;
  const place = plans.indexOf(plan);
  return {
    ...plan,
    rivals: plans.filter(({ detected }, index) =>
      index < place ? detected : index > place && detected?.isSure,
    ),
  };
}
