import { ascending } from '../../../core/arrays';
import { capitalise, named } from '../../../core/format';
import { NOUN } from '../../../core/model/edit';
import { cellAt, filledColumns, filledIn, HEAD_LINES, noteTitles, splitAtEnd } from '../lines';
import { isBinaryMark, isMark } from '../marks';
import { labelClues, orient } from '../orientation';
import { columnName, placesWere, quote, rowName } from '../places';
import { doubt, type Context, type Line, type Table } from '../reading';
import { columnsWith, findFrame, givenRoles } from '../records/frame';
import { namesQuantity } from '../records/headings';
import { COLON, isMost } from '../separator';
import { checkNames } from '../size';
import {
  axisNamedBy,
  axisOfLabel,
  namesAside,
  namesRoute,
  namesStep,
  namesTime,
  namesTotal,
  shapeOf,
  wordsOf,
} from '../words';
import {
  checkName,
  noteUnusedColumns,
  plantOfEntries,
  withoutAsides,
  withoutTitles,
  type Entry,
} from './entries';
import { assignQuantities, checkRoutes, withoutAlternatives, withRouteData } from './routeData';
import { holdsRoute, isBlankStep, splitRoutes } from './routeText';

const isStep = (heading: string) => namesStep(heading) && !namesTime(heading);
const isIdentifier = (heading: string) =>
  namesRoute(heading) &&
  /^(n|no|num|number) | (no|nr|number|id|code|version|status|count)$/.test(wordsOf(heading));
const isRoute = (heading: string) =>
  namesRoute(heading) && !namesTime(heading) && !namesTotal(heading) && !isIdentifier(heading);

/** The line that heads routes by name, as "Part, Route" or "Part, Step 1, Step 2" do; or −1. */
export function findRoutesHeader(lines: readonly Line[]): number {
  return lines.slice(0, HEAD_LINES).findIndex((line, index) => {
    const headings = filledIn(line).slice(0, 100);
    const under = (column: number) => lines.slice(index + 1, index + 30).map((next) => cellAt(next, column));
    const heads = (test: (heading: string) => boolean) =>
      line.cells
        .slice(0, 100)
        .some(
          (heading, column) =>
            test(heading) && !(under(column).some(Boolean) && under(column).every(isBinaryMark)),
        );
    if (headings.length < 2 || headings.some((heading) => /^\d+$/.test(heading))) return false;
    if (headings.filter(isStep).length > 1)
      return heads(isStep) && !under(line.cells.findIndex(isStep)).some((cell) => cell === '0');
    const part = headings.findIndex((heading) => axisNamedBy(heading) === 'parts');
    return (
      part >= 0 &&
      headings.some((heading) => isRoute(heading) || isStep(heading)) &&
      heads((heading) => isRoute(heading) || isStep(heading))
    );
  });
}

function stepColumnsOf(
  header: Line | undefined,
  columns: readonly number[],
  sample: readonly Line[],
  context: Context,
): number[] {
  const headed = (test: (heading: string) => boolean) =>
    columns.filter((column) => test(cellAt(header, column)));
  const withRoutes = (among: readonly number[]) =>
    among.filter((column) => isMost(sample, (line) => holdsRoute(cellAt(line, column)), 0.3));
  /** Steps may run on under no heading. */
  const runningOn = (from: number) => {
    const end = columns.find((column) => column > from && cellAt(header, column) !== '') ?? Infinity;
    return columns.filter((column) => column > from && column < end);
  };
  const steps = headed(isStep);
  if (steps.length > 0) return [...steps, ...runningOn(steps.at(-1)!)];
  const rest = headed(
    (heading) =>
      !namesTime(heading) && !namesAside(heading) && !namesQuantity(heading) && !isIdentifier(heading),
  );
  const candidates = [withRoutes(headed(isRoute)), headed(isRoute), withRoutes(rest)].find(
    ({ length }) => length > 0,
  );
  if (!candidates || (!header && candidates.length > 2)) return rest;
  const [route, rival] = candidates as [number, ...number[]];
  if (rival !== undefined)
    context.notices.push(
      doubt(
        `Routes were read from ${columnName(route)}, though ${columnName(rival)} looks like routes too.`,
        'range',
      ),
    );
  return header && withRoutes([route]).length === 0 ? [route, ...runningOn(route)] : [route];
}

/** A row of words over rows of numbers. */
const isNumberTable = ([top, next]: readonly Line[]): boolean =>
  next !== undefined &&
  !filledIn(top!)
    .slice(1)
    .some((cell) => isMark(cell) || holdsRoute(cell)) &&
  filledIn(next).slice(1).every(isMark);

/** Among routes such as `P1: M1-M3`, a line with no colon is something else. */
function withoutStrayLines(lines: readonly Line[], { sheet, notices }: Context): readonly Line[] {
  if (sheet.separator !== COLON) return lines;
  const start = lines.findIndex(({ cells }) => cells.length > 1);
  const strays = lines.filter(({ cells }, index) => index > start && cells.length === 1);
  const places = strays.map(({ row, cells }) => ({ place: rowName(row), label: cells[0]! }));
  if (strays.length > 0) notices.push(doubt(`${capitalise(placesWere(places))} left out, having no colon.`));
  return lines.filter(({ cells }, index) => index <= start || cells.length > 1);
}

function findHeader(lines: readonly Line[]): number {
  const named = findRoutesHeader(lines);
  if (named >= 0) return named;
  return lines.slice(0, 8).findIndex((line) => filledIn(line).length > 1 && axisNamedBy(filledIn(line)[0]!));
}

function noteRepeats(entries: readonly Entry[], noun: string, { notices }: Context): void {
  const seen = new Set<string>();
  const again = entries.filter(({ name }) => seen.size === seen.add(name).size);
  if (again.length > 0)
    notices.push(
      doubt(
        `${capitalise(rowName(again[0]!.line.row))} repeats a name. The rows of ${named(noun, [...new Set(again.map(({ name }) => name))])} were joined.`,
      ),
    );
}

export function readRoutes(lines: readonly Line[], context: Context): Table {
  const { choices } = context;
  const place = findHeader(lines);
  const frame = findFrame(
    lines,
    choices,
    place < 0 && choices.columns?.some(({ column }) => typeof column === 'string') ? undefined : place,
  );
  const { header } = frame;
  const given = givenRoles(frame, choices);
  const roles = [...given];
  context.mapping = { header, roles };
  const rest = withoutStrayLines(frame.rest, context);
  if (rest.length === 0) throw new Error('This table has a header but no rows under it.');
  noteTitles(frame.titles, context);
  const headed =
    header?.cells.findIndex((heading, column) => !given[column] && axisNamedBy(heading) === 'parts') ?? -1;
  const nameColumn =
    [given.indexOf('part'), headed].find((column) => column >= 0) ??
    filledColumns(rest.slice(0, HEAD_LINES)).find((column) => !given[column]);
  if (nameColumn === undefined) throw new Error('No column holds the names of the parts.');
  roles[nameColumn] = 'part';

  const seen = { lines: 0, names: new Set<string>(), steps: new Set<string>() };
  const stepsIn = (line: Line) =>
    splitRoutes(line.cells.filter((cell, column) => cell && column !== nameColumn)).flat();
  const { body, below } = splitAtEnd(rest, nameColumn, (block, above) => {
    for (const line of above.slice(seen.lines)) {
      seen.names.add(cellAt(line, nameColumn));
      for (const step of stepsIn(line)) seen.steps.add(shapeOf(step));
    }
    seen.lines = above.length;
    if (isMost(block, (line) => seen.names.has(cellAt(line, nameColumn)))) return false;
    const isLikeAbove = shapeOf(cellAt(block[0], nameColumn)) === shapeOf(cellAt(above.at(-1), nameColumn));
    // So far there may have been only titles.
    const hasBegun =
      header !== undefined ||
      above.length > 6 ||
      above.some((line) => stepsIn(line).length > 1 && axisOfLabel(cellAt(line, nameColumn)));
    return (
      !hasBegun ||
      isLikeAbove ||
      (stepsIn(block[0]!).length > 0 &&
        isMost(block.slice(0, 20).flatMap(stepsIn), (step) => seen.steps.has(shapeOf(step)), 0.1) &&
        !isNumberTable(block))
    );
  });

  checkNames(body, nameColumn);
  const columns = filledColumns(body).filter((column) => column !== nameColumn);
  const free = columns.filter((column) => !given[column]);
  const chosen = columnsWith(given, 'machine');
  const isGivenWhole =
    chosen.length > 1 &&
    chosen.length ===
      choices.columns!.filter(({ role, column }) => role === 'machine' && typeof column === 'string').length;
  const stepColumns = given.includes('route')
    ? [given.indexOf('route')]
    : [...chosen, ...(isGivenWhole ? [] : stepColumnsOf(header, free, body.slice(0, 100), context))].sort(
        ascending,
      );
  const isOneCell = stepColumns.length === 1;
  for (const column of stepColumns) roles[column] = isOneCell ? 'route' : 'machine';
  assignQuantities(header, body, roles);
  const routes = isOneCell
    ? splitRoutes(body.map((line) => cellAt(line, stepColumns[0]!)))
    : body.map((line) => stepColumns.map((column) => cellAt(line, column)));
  const isNumbered = !isOneCell && isMost(routes, (steps) => steps.at(-1) === '0' && steps[0] !== '0', 0.3);
  const isReal = (step: string) => !isBlankStep(step) && !(isNumbered && step === '0');
  const all = body.map((line, index) => ({
    line,
    name: cellAt(line, nameColumn),
    linked: routes[index]!.filter(isReal),
  }));
  const entries = withoutAlternatives(
    withoutAsides(header ? all : withoutTitles(all, context), context),
    context,
  );
  checkRoutes(entries, isOneCell ? stepColumns[0] : undefined, context);
  for (const { line, name, linked } of entries) {
    if (name === '') throw new Error(`${capitalise(rowName(line.row))} has a route but no name.`);
    for (const column of stepColumns) checkName(cellAt(line, column), line);
    if (isOneCell && context.sheet.separator === undefined && /^\d+\.\d+$/.test(linked.join(' ')))
      throw new Error(
        `${capitalise(rowName(line.row))} holds the number ${quote(linked[0]!)} for a route. Format the column as text and type it again.`,
      );
  }
  noteUnusedColumns(
    header,
    columns.filter((column) => !roles[column]),
    context,
    !header,
  );

  const names = entries.map(({ name }) => name);
  const clues = labelClues(
    names,
    entries.slice(0, 50).flatMap(({ linked }) => linked),
  );
  // A route belongs to a part unless something says otherwise.
  const isRouted = context.sheet.separator === COLON || isOneCell || findRoutesHeader(lines) >= 0;
  const rowAxis = orient(
    [...clues, [axisNamedBy(cellAt(header, nameColumn)), 5], [isRouted ? 'parts' : undefined, 0.5]],
    'parts',
    'Each row',
    context,
  );
  noteRepeats(entries, NOUN[rowAxis], context);
  const { plant, numbered } = plantOfEntries(entries, rowAxis, context);
  const records = { header, roles, given, body: entries.map(({ line }) => line) };
  if (rowAxis === 'machines') context.mapping = undefined;
  // The machines of a part need not be listed in the order of its route.
  const isOrdered =
    axisNamedBy(cellAt(header, stepColumns[0]!)) !== 'machines' ||
    !/s$/i.test(cellAt(header, stepColumns[0]!));
  const stepsAt = (line: Line) =>
    isOneCell ? undefined : stepColumns.map((column) => isReal(cellAt(line, column)));
  return {
    plant:
      rowAxis === 'parts' ? withRouteData(plant, records, numbered, { isOrdered, stepsAt }, context) : plant,
    rowAxis,
    hasPrices: false,
    rows: [...(header ? [header.row] : []), ...entries.map(({ line }) => line.row)],
    columns: [...roles.keys()].filter((column) => roles[column] && roles[column] !== 'ignore'),
    below,
  };
}
