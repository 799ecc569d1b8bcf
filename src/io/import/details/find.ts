// Tables that are no plant, but say more about one: machine lists, price lists, demand and times.
import { range } from '../../../core/arrays';
import type { Plant } from '../../../core/model/plant';
import type { Axis } from '../../../core/roc/rankOrder';
import { isAmount } from '../amounts';
import { isCanonical } from '../canonical';
import { cellAt, filledColumns, filledIn, HEAD_LINES, linesOf, splitAtEnd } from '../lines';
import { isBinary, markValue } from '../marks';
import { DETAILS, type Choices, type Line, type Role, type Sheet } from '../reading';
import { findFrame, givenRoles, MAX_COLUMNS, type Frame, type Roles } from '../records/frame';
import { assignByHeading, best } from '../records/guess';
import { Fit, fitOf, hintsAtPrice, isKnownHeading, namesQuantity } from '../records/headings';
import {
  countsUp,
  groupsOf,
  isNumeric,
  medianOf,
  profilesOf,
  sampleOf,
  variation,
  type Profile,
} from '../records/profile';
import { splitTimes } from '../records/stepTimes';
import type { Records } from '../records/values';
import { isMost } from '../separator';
import { quantityNamedIn, subjectOf } from '../subject';
import {
  axisNamedBy,
  axisOfLabel,
  findPrice,
  keyOf,
  namesAside,
  namesRoute,
  namesStep,
  namesTime,
  namesTotal,
  withoutPointZero,
} from '../words';

export interface Details extends Records {
  readonly sheet: Sheet;
  readonly titles: readonly Line[];
  readonly below: readonly Line[];
  /** What each record is about. */
  readonly axis: Axis;
  readonly nameColumn: number;
  readonly guessed: readonly Role[];
  /** Whether headings say what it gives, and no column looks like operations. */
  readonly isSure: boolean;
}

export const ROLES_ABOUT = {
  machines: ['price', 'owned', 'hours', 'shared'],
  parts: ['demand', 'batch', 'time', 'setup'],
} as const satisfies Record<Axis, Role[]>;

const MAX_STEP = 30;

export const nameKey = (name: string): string => keyOf(withoutPointZero(name));

/** The share of the plant's machines or parts that are among the names. */
export function shareNamed(names: Iterable<string>, plant: Plant, axis: Axis): number {
  const keys = new Set([...names].map(nameKey));
  return plant[axis].filter(({ label }) => keys.has(nameKey(label))).length / plant[axis].length;
}

export const shareCovered = ({ body, nameColumn, axis }: Details, plant: Plant): number =>
  shareNamed(new Set(body.map((line) => cellAt(line, nameColumn))), plant, axis);

/** Names along one row, and a row under it for each thing that is said about them. */
function turnedIfAcross(lines: readonly Line[]): Line[] | undefined {
  const isAcross =
    lines.length > 1 &&
    lines.length < 6 &&
    !filledIn(lines[0]!).slice(1, MAX_COLUMNS).some(namesQuantity) &&
    lines.slice(1).every((line) => namesQuantity(filledIn(line)[0]!));
  if (!isAcross) return undefined;
  const byRow = new Map(lines.map((line) => [line.row, line]));
  return filledColumns(lines).map((column) => ({
    row: column,
    cells: range(lines.at(-1)!.row + 1).map((row) => cellAt(byRow.get(row), column)),
  }));
}

/** The first line of words that heads a quantity, else undefined. */
function findHeader(lines: readonly Line[]): number | undefined {
  const place = lines.slice(0, HEAD_LINES).findIndex((line) => {
    const headings = filledIn(line).slice(0, MAX_COLUMNS);
    return (
      headings.length > 1 &&
      !headings.some(isAmount) &&
      (headings.some(namesQuantity) || headings.filter(namesStep).length > 1)
    );
  });
  return place < 0 ? undefined : place;
}

/** Whether the columns that have no role make the table a plant. */
function holdsPlant(header: Line, body: readonly Line[], others: readonly Profile[], axis: Axis): boolean {
  if (isCanonical([header, ...body.slice(0, 100)]) && others.length > 0) return true;
  const namesOthers = (heading: string) => (axisNamedBy(heading) ?? axis) !== axis || axisOfLabel(heading);
  if (
    others.some(
      ({ heading }) =>
        namesOthers(heading) ||
        (axis === 'parts' && (namesStep(heading) || (namesRoute(heading) && !namesTime(heading)))),
    )
  )
    return true;
  const marked = others.flatMap(({ heading, column }) => {
    const values = body.slice(0, 100).map((line) => markValue(cellAt(line, column)));
    const isMarked = isMost(values, (value) => Number.isInteger(value) && value <= MAX_STEP, 0.6);
    return isMarked && !namesAside(heading) && !namesQuantity(heading) ? { heading, values } : [];
  });
  return (
    marked.filter(({ values }) => values.every(isBinary)).length > 1 ||
    marked.some(({ heading, values }) => heading.length < 4 || (values.includes(0) && values.includes(1)))
  );
}

/** The column of names: the user's, the one that names what the plant has, the one so headed, or the first. */
function findNames(
  profiles: readonly Profile[],
  given: Roles,
  plant: Plant | undefined,
): [Profile, Axis | undefined] | undefined {
  for (const [role, axis] of [
    ['part', 'parts'],
    ['machine', 'machines'],
  ] as const) {
    const chosen = profiles.find(({ column }) => given[column] === role);
    if (chosen) return [chosen, axis];
  }
  const free = profiles.filter(
    ({ column, heading }) => !given[column] && (axisNamedBy(heading) || !namesQuantity(heading)),
  );
  const pairs = free.flatMap((profile) =>
    (['machines', 'parts'] as const).map((axis): [Profile, Axis] => [profile, axis]),
  );
  const isLabelled = ({ values }: Profile, axis: Axis) =>
    isMost(values.slice(0, 30), (value) => axisOfLabel(value) === axis);
  const found = best(pairs, ([profile, axis]) => {
    const share = plant ? shareNamed(profile.values, plant, axis) : 0;
    const suits = profiles.some(({ heading }) =>
      ROLES_ABOUT[axis].some((role) => fitOf(heading, role) === Fit.exact),
    );
    const score =
      (share > 0.3 ? 2 * share : 0) +
      (axisNamedBy(profile.heading) === axis ? 1.5 : 0) +
      (isLabelled(profile, axis) ? 0.5 : 0);
    return score && score + (suits ? 0.6 : 0) + (profile === free[0] ? 0.1 : 0);
  });
  return found ?? (free[0] && [free.find(({ kind }) => kind === 'text') ?? free[0], undefined]);
}

/** Times stand a step to a row, a step to a column, or as a list in one cell. */
function assignTimes(
  names: Profile,
  profiles: readonly Profile[],
  roles: Roles,
  subject: string,
  isExpected: boolean,
): void {
  const free = profiles.filter(({ column }) => !roles[column]);
  const groups = groupsOf(names);
  const step = roles.includes('step')
    ? undefined
    : best(free, (profile) => (namesQuantity(profile.heading) ? 0 : countsUp(groups, profile) - 0.6));
  if (step) roles[step.column] = 'step';
  if (roles.includes('step')) return assignByHeading(profiles, roles, ['setup', 'time']);
  for (const role of ['setup', 'time'] as const) {
    const headed = free.filter(({ heading, column }) => !roles[column] && fitOf(heading, role));
    const numbered = headed.filter((profile) => isNumeric(profile) && /\d/.test(profile.heading));
    const listed = headed.filter(({ values }) =>
      isMost(values, (text) => !isAmount(text) && splitTimes(text).every(isAmount), 0.3),
    );
    for (const { column } of numbered.length > 1 ? numbered : listed.slice(0, 1)) roles[column] = role;
  }
  const steps = free.filter(
    ({ heading, column }) => !roles[column] && (namesStep(heading) || (isExpected && /^\d*$/.test(heading))),
  );
  const role = quantityNamedIn(subject);
  const areTimes =
    steps.length > 1 &&
    steps.every(isNumeric) &&
    (role ?? (isExpected || steps.some(({ kind }) => kind === 'decimal')));
  if (areTimes) for (const { column } of steps) roles[column] = role ?? 'time';
}

function detailsIn(
  sheet: Sheet,
  frame: Frame,
  choices: Choices,
  plant: Plant | undefined,
): Details | undefined {
  const { header, titles } = frame;
  const start = header
    ? 0
    : frame.rest.slice(0, HEAD_LINES).findIndex((line) => filledIn(line).slice(1).some(isAmount));
  const rest = frame.rest.slice(start);
  if (start < 0 || rest.length === 0) return undefined;
  const given = givenRoles(frame, choices);
  const isNumberAt = rest[0]!.cells.slice(0, MAX_COLUMNS).map(isAmount);
  const { body, below } = splitAtEnd(rest, rest[0]!.cells.findIndex(Boolean), ([line]) =>
    isNumberAt.some((is, column) => is && isAmount(cellAt(line, column))),
  );
  const sample = sampleOf(body).filter(
    (line, at) => at < body.length - 4 || !filledIn(line).slice(0, 3).some(namesTotal),
  );
  const profiles = profilesOf(header, sample);
  const [names, named] = findNames(profiles, given, plant) ?? [];
  if (!names) return undefined;
  const says = (axis: Axis) =>
    profiles.some(({ heading, column }) =>
      ROLES_ABOUT[axis].some((role) => given[column] === role || fitOf(heading, role) === Fit.exact),
    );
  const axis =
    named ??
    ((says('parts') || profiles.some(({ heading }) => namesStep(heading))) && !says('machines')
      ? 'parts'
      : 'machines');
  const roles = [...given];
  roles[names.column] = axis === 'parts' ? 'part' : 'machine';
  const isExpected = plant !== undefined || choices.form === DETAILS;
  if (axis === 'machines') {
    const price = findPrice((header?.cells ?? []).map((heading, column) => (roles[column] ? '' : heading)));
    if (price >= 0 && !roles.includes('price')) roles[price] = 'price';
    assignByHeading(profiles, roles, ['hours', 'owned', 'shared']);
  } else {
    assignTimes(names, profiles, roles, subjectOf(sheet, titles), isExpected);
    assignByHeading(profiles, roles, ['batch', 'demand']);
  }

  const gives = () => ROLES_ABOUT[axis].filter((role) => roles.includes(role));
  const others = profiles.filter(({ column }) => !roles[column]);
  const repeats = names.values.length <= names.codes.length * 0.8 && !roles.includes('step');
  // Machines may be known by numbers, which vary within a part and recur across parts.
  const isCoded = (profile: Profile) =>
    profile.kind === 'whole' &&
    !profile.isFlag &&
    !namesQuantity(profile.heading) &&
    profile.values.length < profile.codes.length &&
    variation(groupsOf(names), profile) > 0.5;
  const hasNames = others.some(
    (profile) => (profile.kind === 'text' || isCoded(profile)) && !namesAside(profile.heading),
  );
  const isSure =
    header !== undefined &&
    gives().length > 0 &&
    (named !== undefined || roles.includes('price') || others.length === 0) &&
    !(repeats && others.length > 0) &&
    !(
      axis === 'parts' &&
      hasNames &&
      (roles.includes('step') ||
        others.some(({ values }) => values.some((value) => /\w\s?(-|>|→)\s?\w/.test(value))) ||
        others.filter(({ kind }) => kind === 'text').length > 2)
    ) &&
    !holdsPlant(header, sample, others, axis);
  const guessed: Role[] = [];
  const money = others.find((profile) => isNumeric(profile) && hintsAtPrice(profile.heading));
  if (money && axis === 'machines' && gives().length > 0 && !roles.includes('price')) {
    roles[money.column] = 'price';
    guessed.push('price');
  }
  if (gives().length === 0) {
    const numbers = others.filter((profile) => isNumeric(profile) && !isKnownHeading(profile.heading));
    const isPlain = !header && profiles.length === 2;
    const largest = isPlain
      ? others[0]
      : isExpected && named
        ? best(numbers, (profile) => medianOf(profile) + 1)
        : undefined;
    if (!largest)
      return choices.form === DETAILS
        ? { ...frame, sheet, body, below, roles, given, axis, nameColumn: names.column, guessed, isSure }
        : undefined;
    const role = axis === 'machines' ? 'price' : roles.includes('step') ? 'time' : 'demand';
    roles[largest.column] = role;
    if (!isPlain || axis === 'parts') guessed.push(role);
  }
  return {
    sheet,
    header,
    titles,
    body,
    below,
    roles,
    given,
    axis,
    nameColumn: names.column,
    guessed,
    isSure,
  };
}

/** With a plant, its names show which column is which, whatever the headings. */
export function findDetails(
  sheet: Sheet,
  choices: Choices = {},
  plant?: Plant,
  lines: readonly Line[] = linesOf(sheet, choices.range),
): Details | undefined {
  const turned = turnedIfAcross(lines);
  if (turned) {
    const details = detailsIn(sheet, { titles: [], header: turned[0], rest: turned.slice(1) }, {}, plant);
    return details && { ...details, isAcross: true };
  }
  return lines.length === 0
    ? undefined
    : detailsIn(sheet, findFrame(lines, choices, findHeader(lines)), choices, plant);
}
