import { isDistinct } from '../../core/arrays';
import { looksLikeList } from './forms/list';

import { findOperationGrid } from './forms/operationGrid';
import { findPairsHeader, looksLikeOperations } from './forms/pairsFrame';
import { findRoutesHeader } from './forms/routes';
import { holdsRoute, isBlankStep } from './forms/routeText';
import { blocksOf, cellAt, filledColumns, filledIn } from './lines';
import { isBinaryMark, isMark, markValue } from './marks';
import type { Form, Line, Sheet } from './reading';
import { Fit, fitOf } from './records/headings';
import { COLON, isMost } from './separator';
import { axisNamedBy, axisOfLabel, isCorner, namesPrice, namesTotal } from './words';

export interface Detection {
  readonly form: Form;
  /** Whether headings, labels or marks leave no other reading. */
  readonly isSure: boolean;
  /** The cells show a list of operations, though the roles of its columns are guesses. */
  readonly isLikely?: boolean;
}

const SAMPLE_LINES = 60;

/** The start of the first table, past any short and narrow blocks of titles. */
function sampleOf(lines: readonly Line[]): Line[] {
  const blocks = blocksOf(lines.slice(0, 200));
  const widthOf = (block: readonly Line[]) => Math.max(...block.map((line) => filledIn(line).length));
  const isTitle = (block: Line[], index: number) =>
    block.length <= 6 &&
    widthOf(block) <= 2 &&
    !block.some((line) => axisOfLabel(filledIn(line)[0]!)) &&
    blocks.slice(index + 1).some((next) => widthOf(next) > widthOf(block));
  const sample: Line[] = [];
  for (const block of blocks.slice(blocks.findIndex((block, index) => !isTitle(block, index))))
    if (sample.length < 3) sample.push(...block);
  const wide = sample.findIndex((line) => filledIn(line).length > 1);
  return sample.slice(Math.max(0, wide), SAMPLE_LINES);
}

/** Whether the cells stand side by side from the left, as the steps of a route do. */
const isPacked = (cells: readonly string[]): boolean =>
  !cells.slice(0, cells.findLastIndex(Boolean) + 1).some((cell) => cell === '' || cell === '0');

const repeats = (items: readonly string[]): boolean => !isDistinct(items);

function detectByContent(sample: readonly Line[]): Detection | undefined {
  const columns = filledColumns(sample).slice(0, 400);
  const body = (sample.length > 1 ? sample.slice(1) : sample).filter(
    (line) => !namesTotal(filledIn(line)[0]!) && !namesPrice(filledIn(line)[0]!),
  );
  const rows = body.map((line) => line.cells.slice(columns[0]! + 1, columns.at(-1)! + 1));
  const cells = rows.flat().filter(Boolean);
  const names = body.map((line) => cellAt(line, columns[0]!));
  const headings = filledIn(sample[0]!);
  if (cells.length === 0) {
    const isHeaded = headings.length > 1 && (isCorner(headings[0]!) || cellAt(sample[0], columns[0]!) === '');
    return isHeaded || (names.length > 0 && names.every(isBinaryMark))
      ? { form: 'matrix', isSure: false }
      : undefined;
  }
  const isLabelled = isMost(names, (name) => axisOfLabel(name) !== undefined) || headings.some(axisNamedBy);
  const binary = cells.filter(isBinaryMark);
  const isAllPacked = rows.every(isPacked);
  const hasMarkColumn = columns
    .slice(1)
    .some(
      (column) =>
        body.every((line) => isBinaryMark(cellAt(line, column))) && body.some((line) => cellAt(line, column)),
    );
  if (
    binary.length === cells.length ||
    (!isAllPacked && binary.length > cells.length * 0.4) ||
    (hasMarkColumn && headings.some(namesPrice))
  )
    return {
      form: 'matrix',
      isSure: columns.length > 2 || headings.some(isCorner) || headings.every(axisOfLabel),
    };
  const routes = columns
    .slice(1)
    .some((column) =>
      isMost(
        body,
        (line) =>
          holdsRoute(cellAt(line, column)) &&
          !(isAllPacked ? /^\d+,\d+$/ : /^\d+ ?[,;/&] ?\d+$/).test(cellAt(line, column)),
        0.3,
      ),
    );
  const hasSomeRoutes =
    columns.length === 2 && !repeats(names) && sample.some((line) => holdsRoute(cellAt(line, columns[1]!)));
  if ((routes && !hasMarkColumn) || (hasSomeRoutes && isLabelled))
    return { form: 'routes', isSure: isLabelled };

  const isCoded =
    isLabelled &&
    isMost(
      cells.filter((cell) => !isBlankStep(cell)),
      (cell) => axisOfLabel(cell) !== undefined,
    );
  if (columns.length === 2)
    return isCoded || repeats(names) || (repeats(cells) && !headings.some(namesPrice))
      ? { form: 'pairs', isSure: isCoded }
      : undefined;
  if (isMost(cells, isMark, 0.6)) {
    const isWhole = cells.every((cell) => Number.isInteger(markValue(cell)));
    const isHeaded = headings.slice(1).some((heading) => !isMark(heading));
    const isRagged = new Set(rows.map((row) => row.findLastIndex(Boolean))).size > 1;
    const namesColumns = cellAt(sample[0], columns[0]!) === '' || headings.slice(1).every(axisOfLabel);
    if (isAllPacked && isWhole && !namesColumns && (isRagged || !isHeaded))
      return { form: 'routes', isSure: false };
    return { form: 'matrix', isSure: !isAllPacked && isLabelled };
  }
  if (!isAllPacked && !isCoded)
    return isLabelled || binary.length > 0 ? { form: 'matrix', isSure: false } : undefined;
  const isProse = isMost(cells, (cell) => /^\p{Ll}+\W?$/u.test(cell));
  return isCoded || (repeats(cells) && !isProse) || isLabelled
    ? { form: 'routes', isSure: isCoded }
    : undefined;
}

/** Undefined if the lines look like no plant. */
export function detectForm(lines: readonly Line[], sheet: Sheet): Detection | undefined {
  if (lines.length === 0) return undefined;
  if (findOperationGrid(lines.slice(0, 20))) return { form: 'pairs', isSure: true };
  const sample = sampleOf(lines);
  // A header further down belongs to a second table.
  const head = lines.slice(0, 200);
  const heads = (place: number) =>
    place >= 0 && head[place]!.row <= sample[Math.min(4, sample.length - 1)]!.row;
  const [pairs, routes] = [findPairsHeader(head), findRoutesHeader(head)];
  if (heads(pairs)) {
    const columns = [...head[pairs]!.cells.keys()].filter((column) =>
      axisNamedBy(cellAt(head[pairs], column)),
    );
    const under = head.slice(pairs + 1, pairs + 30);
    const isPlural = (column: number) => /s$/i.test(cellAt(head[pairs], column));
    const holdsRoutes = columns
      .slice(1)
      .some(
        (column) =>
          isMost(under, (line) => holdsRoute(cellAt(line, column)), 0.3) ||
          (isPlural(column) && under.some((line) => filledIn(line).length > filledIn(head[pairs]!).length)),
      );
    const names = under.map((line) => cellAt(line, columns[0]!));
    const hasSteps = head[pairs]!.cells.some(
      (heading, column) =>
        fitOf(heading, 'step') === Fit.exact && isMost(under, (line) => /^\d*$/.test(cellAt(line, column))),
    );
    return { form: holdsRoutes && !hasSteps && !repeats(names) ? 'routes' : 'pairs', isSure: true };
  }
  if (sheet.separator !== COLON && !looksLikeList(lines) && looksLikeOperations(lines))
    return { form: 'pairs', isSure: false, isLikely: true };
  if (heads(routes)) return { form: 'routes', isSure: true };
  if (sheet.separator === COLON) {
    const steps = sample.filter((line) => holdsRoute(cellAt(line, 1)) || axisOfLabel(cellAt(line, 1)));
    return steps.length > 0 ? { form: 'routes', isSure: steps.length > sample.length / 3 } : undefined;
  }
  if (looksLikeList(lines))
    return { form: 'list', isSure: lines.some((line) => filledIn(line).length !== 2) };
  return detectByContent(sample);
}
