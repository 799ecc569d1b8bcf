// Finds a list of operations among the lines of a sheet, and what its columns hold.
import { ascending } from '../../../core/arrays';
import { isAmount } from '../amounts';
import { blocksOf, cellAt, filledColumns, filledIn, HEAD_LINES } from '../lines';
import { isBinaryMark, markValue } from '../marks';
import type { Choices, Line } from '../reading';
import { findFrame, givenRoles, headsNumbers, type Frame } from '../records/frame';
import { guessOperations, type Guess } from '../records/guess';
import { Fit, fitOf, namesQuantity } from '../records/headings';
import { contiguity, countsUp, groupsOf, profilesOf, sampleOf, type Profile } from '../records/profile';
import { isMost } from '../separator';
import { axisNamedBy, axisOfLabel, findPrice, isCorner, namesStep } from '../words';

/** The line that heads one column "Part" and another "Machine"; or −1. */
export const findPairsHeader = (lines: readonly Line[]): number =>
  lines.slice(0, HEAD_LINES).findIndex((line, index) => {
    const axes = line.cells.slice(0, 100).map(axisNamedBy);
    // Over a matrix, the same two words stand above more columns than they head.
    const next = lines[index + 1];
    const spans =
      next !== undefined &&
      filledIn(next).length > filledIn(line).length &&
      next.cells.length <= line.cells.length;
    return axes.includes('machines') && axes.includes('parts') && !spans;
  });

export const isSameLine = (a: Line, b: Line): boolean =>
  a.cells.every((cell, column) => cell === cellAt(b, column));

/** The start of the table, without a second one under it or the headings that a report repeats on each page. */
function firstTable({ header, rest }: Frame): Line[] {
  const [first = [], ...others] = blocksOf(
    sampleOf(rest).filter((line) => !header || !isSameLine(header, line)),
  );
  const end = others.findIndex(
    (block) =>
      block.length > 1 &&
      (headsNumbers(block[0]!, block.slice(1, 20)) || axisNamedBy(filledIn(block[0]!)[0]!)),
  );
  return [first, ...(end < 0 ? others : others.slice(0, end))].flat();
}

/** A table of every combination has a column that says which of them are operations. */
const findFlags = (profiles: readonly Profile[], { roles }: Guess): Profile | undefined =>
  roles.includes('step')
    ? undefined
    : profiles.find(({ column, heading, isFlag, values, filled }) => {
        const marks = new Set([...values.map(markValue), ...(filled < 1 ? [0] : [])]);
        return !roles[column] && isFlag && marks.size === 2 && !namesQuantity(heading);
      });

export interface Operations extends Frame, Guess {
  readonly given: readonly unknown[];
  readonly profiles: readonly Profile[];
  /** Two columns with no headings, which only their names can tell apart. */
  readonly isBare: boolean;
}

export function findOperations(lines: readonly Line[], choices: Choices): Operations {
  const headed = findPairsHeader(lines);
  const isNarrow =
    headed < 0 &&
    !(
      lines[0]!.cells.some(axisNamedBy) &&
      filledIn(lines[0]!).length > 1 &&
      lines[1]?.row === lines[0]!.row + 1
    ) &&
    !choices.columns?.length &&
    filledColumns(lines.slice(0, 3000)).length <= 2;
  const frame = findFrame(lines, choices, headed >= 0 || isNarrow ? headed : undefined);
  const given = givenRoles(frame, choices);
  const profiles = profilesOf(frame.header, firstTable(frame));
  const guess = (isNarrow ? undefined : guessOperations(profiles, given)) ?? {
    roles: [...given],
    guessed: [],
  };
  const { roles } = guess;
  const isBare = !roles.includes('part') && !roles.includes('machine');
  // Headings name the columns even where nothing stands under them.
  const free = filledColumns([...(frame.header ? [frame.header] : []), ...frame.rest.slice(0, 3000)]).filter(
    (column) => !roles[column],
  );
  const axisAt = (column: number) => axisNamedBy(cellAt(frame.header, column));
  for (const role of ['part', 'machine'] as const) {
    const open = free.filter((column) => !roles[column]);
    const column = open.find((column) => axisAt(column) === `${role}s`) ?? (isBare ? open[0] : undefined);
    if (!roles.includes(role) && column !== undefined) roles[column] = role;
  }
  const names = [roles.indexOf('part'), roles.indexOf('machine')].sort(ascending) as [number, number];
  if (choices.rowAxis && names[0] >= 0 && !names.some((column) => given[column]))
    [roles[names[0]], roles[names[1]]] =
      choices.rowAxis === 'parts' ? ['part', 'machine'] : ['machine', 'part'];
  const price = findPrice(
    (frame.header?.cells ?? []).map((heading, column) => (roles[column] ? '' : heading)),
  );
  if (price >= 0 && !roles.includes('price')) roles[price] = 'price';
  const flags = roles.includes('used') ? undefined : findFlags(profiles, guess);
  if (flags) roles[flags.column] = 'used';
  return { ...frame, ...guess, given, profiles, isBare: isBare && !frame.header };
}

/** Whether the cells show a list of operations, which neither a matrix nor routes in columns would. */
export function looksLikeOperations(lines: readonly Line[]): boolean {
  if (lines.length < 3 || lines[lines.length >> 1]!.cells.length > 200) return false;
  const { header, roles, profiles, isBare } = findOperations(lines, {});
  const [part, step, machine] = (['part', 'step', 'machine'] as const).map((role) =>
    profiles.find(({ column }) => roles[column] === role),
  );
  if (isBare || !part || !machine || profiles.length < 3) return false;
  // A matrix whose headings are numbers seems to have none.
  const isMarked = ({ codes, values }: Profile) =>
    isMost(codes, (code) => isBinaryMark(values[code] ?? ''), 0.6);
  if (
    !header &&
    (isMost(profiles, isMarked, 0.34) || lines.slice(0, 8).some((line) => isCorner(filledIn(line)[0]!)))
  )
    return false;
  if (!header && (part.filled < 1 || !isMost(profiles, ({ filled }) => filled === 1, 0.79))) return false;
  if (isMost(part.codes, (code) => part.values[code] === '0', 0.6)) return false;
  const headings = header ? filledIn(header) : [];
  if (
    isMost(headings, (heading) => Boolean(axisOfLabel(heading)) || isAmount(heading)) ||
    headings.filter(namesStep).length > 1
  )
    return false;
  if (
    machine.filled < 0.7 ||
    isMarked(machine) ||
    (!(header && step) && [part, machine].some(({ values }) => values.includes('0') && values.includes('1')))
  )
    return false;

  const repeats = ({ values, codes }: Profile) => values.length <= codes.length * 0.8;
  const isHeaded = (profile: Profile, role: 'part' | 'machine') => fitOf(profile.heading, role) === Fit.exact;
  if ((isHeaded(machine, 'machine') && repeats(machine)) || (isHeaded(part, 'part') && repeats(part)))
    return true;
  const isRowLabel =
    machine === profiles[0] &&
    (isHeaded(machine, 'machine') || machine.values.length === machine.codes.length);
  if (!repeats(part) || part.values.length < 2 || isRowLabel) return false;
  // The steps of routes share their names from column to column, and the marks of a matrix their few numbers.
  const names = new Set(machine.values);
  const isShared = profiles.some(
    (other) =>
      other !== machine && other.kind === 'text' && isMost(other.values, (value) => names.has(value), 0.3),
  );
  const isSparse = isMost(
    profiles,
    ({ filled, values }) => filled < 0.8 || (values.some(isBinaryMark) && values.includes('0')),
    0.4,
  );
  const hasNames = part.kind === 'text' || machine.kind === 'text';
  if (
    isShared ||
    (isSparse &&
      !(
        step &&
        (machine.kind === 'text' ||
          (header && profiles.every(({ filled }) => filled === 1) && countsUp(groupsOf(part), step) > 0.95))
      ))
  )
    return false;
  if (step) return hasNames || !profiles.some((profile) => profile.kind === 'text' && !repeats(profile));
  const isLabelled =
    profiles[0] !== part &&
    profiles[0]!.values.length === profiles[0]!.codes.length &&
    profiles[0]!.kind === 'text';
  return !isLabelled && machine.kind === 'text' && (header !== undefined || contiguity(groupsOf(part)) > 0.8);
}
