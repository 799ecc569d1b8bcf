// What routes and pairs share: rows that each give a name and the names linked to it.
import { capitalise, listOf } from '../../../core/format';
import type { Axis } from '../../../core/roc/rankOrder';
import { cellAt, noteTitles } from '../lines';
import { columnName, placesWere, quote, rowName } from '../places';
import { doubt, type Context, type Line, type Notice } from '../reading';
import { checkCount } from '../size';
import { commonShape, isNameless, keyOf, namesAside, namesTotal, shapeOf, withoutPointZero } from '../words';
import { plantFrom } from './plantFrom';
import { isDate } from './routeText';

export interface Entry {
  readonly line: Line;
  readonly name: string;
  readonly linked: readonly string[];
}

const natural = new Intl.Collator('en', { numeric: true });

export function checkName(name: string, { row }: Line): void {
  const place = `${capitalise(rowName(row))} holds ${quote(name)}`;
  if (isDate(name))
    throw new Error(
      `${place}, a date. Spreadsheets turn 1-3-5 into one: format the column as text and type it again.`,
    );
  if (/^#(N\/A|[A-Z/0]+[!?])$/.test(name)) throw new Error(`${place}, a spreadsheet error.`);
}

/** Without a header, a title shows by a name unlike the others and by links that no other row has. */
export function withoutTitles(entries: readonly Entry[], context: Context): readonly Entry[] {
  const sample = entries.slice(0, 2000);
  const shape = commonShape(
    sample
      .slice(Math.min(6, sample.length >> 1), 50)
      .map(({ name }) => name)
      .filter((name) => !namesTotal(name)),
  );
  const isApart = (entry: Entry, index: number) => {
    const later = new Set(sample.slice(index + 1).flatMap(({ linked }) => linked));
    const shapes = new Set([...later].map(shapeOf));
    if (entry.linked.some((name) => later.has(name)) || sample[index + 1]?.name === entry.name) return false;
    const isOddLink =
      entry.linked.length === 0 || (shapes.size === 1 && !shapes.has(shapeOf(entry.linked[0]!)));
    return shape === undefined ? isOddLink : shapeOf(entry.name) !== shape;
  };
  let start = 0;
  while (start < Math.min(6, entries.length - 1) && isApart(entries[start]!, start)) start++;
  const titles = entries.slice(0, start);
  noteTitles(
    titles.map(({ line }) => line),
    context,
    titles.some(({ linked }) => linked.length > 0),
  );
  return entries.slice(start);
}

/** Totals, a row of units and notes under the table are no parts. */
export function withoutAsides(
  entries: readonly Entry[],
  { notices }: Context,
  isSure: (line: Line) => boolean = () => false,
): Entry[] {
  const isAside = ({ line, name, linked }: Entry, index: number) => {
    if ((index > 0 && index < entries.length - 4) || isSure(line)) return false;
    if (index === 0)
      return namesAside(name) || (isNameless(name) && !linked.some((other) => /\d/.test(other)));
    return namesTotal(name) || (linked.length === 0 && /\s.*\s|:/.test(name));
  };
  const asides = entries.filter(isAside).map(({ line, name }) => ({ place: rowName(line.row), label: name }));
  if (asides.length > 0)
    notices.push({
      text: `${capitalise(placesWere(asides))} left out.`,
      isDoubt: !asides.every(({ label }) => namesTotal(label)),
    });
  return entries.filter((entry, index) => !isAside(entry, index));
}

export function noteUnusedColumns(
  header: Line | undefined,
  columns: readonly number[],
  { notices }: Context,
  isDoubt = false,
) {
  const places = columns.map((column) => ({ place: columnName(column), label: cellAt(header, column) }));
  if (places.length > 0) notices.push({ text: `${capitalise(placesWere(places))} left out.`, isDoubt });
}

/** A slip of the hand makes a new machine where names are typed again and again. */
function nearNames(labels: readonly string[]): Notice[] {
  const byLetters = new Map<string, string>();
  for (const label of labels) {
    const letters = keyOf(label).replace(/(?<!\d)[\p{P}\p{S}]|[\p{P}\p{S}](?!\d)/gu, '');
    const near = byLetters.get(letters);
    if (near) return [doubt(`${quote(near)} and ${quote(label)} were read as two different names.`)];
    byLetters.set(letters, label);
  }
  return [];
}

/** Names keep the file's order where it has one, which shows in each standing in a single run. */
export function numberNames(names: readonly string[], isListed: boolean, { notices }: Context) {
  const spellings = new Map<string, string>();
  const labelOf = new Map<string, string>();
  const merged: string[] = [];
  let runs = 0;
  names.forEach((name, index) => {
    if (name !== names[index - 1]) runs++;
    if (labelOf.has(name)) return;
    const label = withoutPointZero(name);
    const known = spellings.get(keyOf(label)) ?? label;
    if (known.normalize() !== label.normalize()) merged.push(`${quote(name)} as ${quote(known)}`);
    spellings.set(keyOf(label), known);
    labelOf.set(name, known);
  });
  if (merged.length > 0)
    notices.push(
      doubt(`Names that differ only in capitals or spaces were read as one: ${listOf(merged, 4)}.`),
    );
  const labels = [...spellings.values()];
  notices.push(...nearNames(labels));
  if (!isListed || runs > labelOf.size) labels.sort(natural.compare);
  const places = new Map(labels.map((label, index) => [label, index]));
  return { labels, indexOf: (name: string) => places.get(labelOf.get(name)!)! };
}

/** Also gives each entry's row in the plant, and the indices of the names linked to it. */
export function plantOfEntries(entries: readonly Entry[], rowAxis: Axis, context: Context) {
  const rows = numberNames(
    entries.map(({ name }) => name),
    true,
    context,
  );
  checkCount(rowAxis, rows.labels.length);
  const others = numberNames(
    entries.flatMap(({ linked }) => linked),
    false,
    context,
  );
  const numbered = entries.map(({ name, linked }) => ({
    row: rows.indexOf(name),
    links: linked.map(others.indexOf),
  }));
  const links = rows.labels.map((): number[] => []);
  for (const entry of numbered) for (const other of entry.links) links[entry.row]!.push(other);
  return { plant: plantFrom(rowAxis, rows.labels, others.labels, links), numbered };
}
