// OpenDocument spreadsheets. ODF 1.3 part 3, section 9.
import type { Archive } from './archive';
import { createGrid, setCell, type Grid } from './grid';

type Attribute = (name: string) => string | undefined;

const isCell = (tag: string): boolean => tag === 'table-cell' || tag === 'covered-table-cell';
const countOf = (attribute: Attribute, name: string): number => Math.max(1, Number(attribute(name)) || 1);

/** Undefined where the text that the cell shows is its value. */
function storedValue(attribute: Attribute): string | number | undefined {
  const number = attribute('value');
  if (number !== undefined) return Number(number);
  const time = /^PT(\d+)H(\d+)M(\d+)/.exec(attribute('time-value') ?? '');
  return (
    time?.slice(1).join(':') ??
    attribute('date-value')?.slice(0, 10) ??
    attribute('boolean-value')?.toUpperCase()
  );
}

/** A number that is shown as 007 or M7 is a code. */
const isCode = (shown: string): boolean => /^(0\d+|\p{L}-?\d+)$/u.test(shown);

export function readOds(archive: Archive): Grid[] {
  const grids: Grid[] = [];
  const hiddenStyles = new Set<string | undefined>();
  let style: string | undefined;
  let stored: string | number | undefined;
  let paragraphs: string[] = [];
  let [row, column, rows, columns, isInText, isInNote] = [0, 0, 1, 1, false, false];
  const write = (text: string) => void (isInText && paragraphs.push(paragraphs.pop() + text));

  function openCell(grid: Grid, attribute: Attribute): void {
    [columns, stored, paragraphs] = [
      countOf(attribute, 'number-columns-repeated'),
      storedValue(attribute),
      [],
    ];
    grid.currency ??= attribute('currency');
    const [down, across] = [
      countOf(attribute, 'number-rows-spanned'),
      countOf(attribute, 'number-columns-spanned'),
    ];
    if (down * across > 1)
      grid.merges.push({ top: row, left: column, bottom: row + down - 1, right: column + across - 1 });
  }

  function closeCell(grid: Grid): void {
    const shown = paragraphs.join('\n');
    const value = stored === undefined || isCode(shown) || shown.startsWith('#') ? shown : stored;
    for (let at = 0; value !== '' && at < rows * columns; at++)
      setCell(grid, row + Math.floor(at / columns), column + (at % columns), value);
    column += columns;
  }

  archive.scan('content.xml', {
    text: write,
    open(tag, attribute) {
      if (tag === 'style') style = attribute('name');
      else if (tag === 'table-properties' && attribute('display') === 'false') hiddenStyles.add(style);
      else if (tag === 'table') {
        grids.push(
          createGrid(
            attribute('name') || `Sheet ${grids.length + 1}`,
            hiddenStyles.has(attribute('style-name')),
          ),
        );
        row = 0;
      } else if (tag === 'table-row') [rows, column] = [countOf(attribute, 'number-rows-repeated'), 0];
      else if (isCell(tag)) openCell(grids.at(-1)!, attribute);
      else if (tag === 'annotation') isInNote = true;
      else if (tag === 'p' && !isInNote) isInText = paragraphs.push('') > 0;
      else if (tag === 's') write(' '.repeat(Math.min(100, countOf(attribute, 'c'))));
    },
    close(tag) {
      if (tag === 'p') isInText = false;
      else if (tag === 'annotation') isInNote = false;
      else if (tag === 'table-row') row += rows;
      else if (isCell(tag)) closeCell(grids.at(-1)!);
    },
  });
  return grids;
}
