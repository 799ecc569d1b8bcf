// Finds a table of details in a sheet, and the role of each of its columns.
import { greatest, range } from '../../../core/arrays';
import type { Plant } from '../../../core/model/plant';
import type { Axis } from '../../../core/roc/rankOrder';
import { isAmount } from '../amounts';
import { isCanonical } from '../canonical';
import { cellAt, filledColumns, filledIn, HEAD_LINES, linesOf, splitAtEnd } from '../lines';
import { isBinary, markValue } from '../marks';
import { DETAILS, type Choices, type Line, type Role, type Sheet } from '../reading';
import { findFrame, givenRoles, MAX_COLUMNS, type Frame } from '../records/frame';
import { assignByHeading } from '../records/guess';
import { Fit, fitOf, hintsAtPrice, isKnownHeading, namesQuantity } from '../records/headings';
import {
  groupsOf,
  isNumeric,
  medianOf,
  profilesOf,
  sampleOf,
  variation,
  type Profile,
} from '../records/profile';
import { isMost } from '../separator';
import { subjectOf } from '../subject';
import {
  axisNamedBy,
  axisOfLabel,
  findPrice,
  namesAside,
  namesRoute,
  namesStep,
  namesTime,
  namesTotal,
} from '../words';
import { ROLES_ABOUT, type Details } from './details';
import { findNames } from './names';
import { assignTimes } from './times';

const MAX_STEP = 30;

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
        ? greatest(numbers, (profile) => medianOf(profile) + 1, 0)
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
