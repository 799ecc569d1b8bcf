// Office Open XML workbooks. ECMA-376 part 1, section 18.
import { columnIndex, parseRange } from '../places';
import type { Archive, XmlListener } from './archive';
import { createGrid, setCell, type Grid } from './grid';
import { builtInFormat, numberFormat, type NumberFormat } from './numberFormat';

interface Relationship {
  readonly id: string;
  readonly type: string;
  readonly path: string;
}

function relationshipsOf(archive: Archive, path: string): Relationship[] {
  const folder = path.replace(/[^/]*$/, '');
  const found: Relationship[] = [];
  archive.scan(`${folder}_rels/${path.slice(folder.length)}.rels`, {
    open(tag, attribute) {
      if (tag !== 'Relationship') return;
      const target = attribute('Target') ?? '';
      found.push({
        id: attribute('Id') ?? '',
        type: attribute('Type')?.split('/').at(-1) ?? '',
        path: target.startsWith('/')
          ? target.slice(1)
          : (folder + target).replace(/[^/]+\/\.\.\/|(?<![^/])\.\//g, ''),
      });
    },
  });
  return found;
}

const pathOf = (relationships: readonly Relationship[], kind: string): string | undefined =>
  relationships.find(({ type }) => type === kind)?.path;

export const workbookPathIn = (archive: Archive): string =>
  pathOf(relationshipsOf(archive, ''), 'officeDocument') ?? 'xl/workbook.xml';

const unescaped = (text: string): string =>
  text.includes('_x')
    ? text.replace(/_x([\da-fA-F]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)))
    : text;

/** Gathers a cell's value or the runs of its text, but not a formula or a guide to pronunciation. */
function createCollector() {
  let [text, isOpen, isPhonetic] = ['', false, false];
  const toggle = (to: boolean) => (tag: string) => {
    if (tag === 'rPh') isPhonetic = to;
    else if (tag === 'v' || tag === 't') isOpen = to && !isPhonetic;
  };
  return {
    open: toggle(true),
    close: toggle(false),
    text: (more: string) => void (isOpen && (text += more)),
    take(): string {
      const taken = unescaped(text);
      text = '';
      return taken;
    },
  };
}

function readStrings(archive: Archive, path: string): string[] {
  const strings: string[] = [];
  const collector = createCollector();
  archive.scan(path, {
    ...collector,
    close: (tag) => (tag === 'si' ? void strings.push(collector.take()) : collector.close(tag)),
  });
  return strings;
}

/** By a cell's style. */
function readFormats(archive: Archive, path: string): NumberFormat[] {
  const codes = new Map<number, string>();
  const formats: NumberFormat[] = [];
  let section = '';
  archive.scan(path, {
    open(tag, attribute) {
      const id = () => Number(attribute('numFmtId'));
      if (tag === 'numFmt' && section === 'numFmts') codes.set(id(), attribute('formatCode') ?? '');
      else if (tag === 'xf' && section === 'cellXfs')
        formats.push(numberFormat(codes.get(id()) ?? builtInFormat(id())));
      else if (tag === 'numFmts' || tag === 'cellXfs') section = tag;
    },
    close: (tag) => void (tag === section && (section = '')),
  });
  return formats;
}

function cellReader(grid: Grid, strings: readonly string[], formats: readonly NumberFormat[]): XmlListener {
  const collector = createCollector();
  let [row, column, type, style, isFormula] = [-1, -1, 'n', 0, false];

  function valueOf(text: string): string | number {
    if (text === '') grid.lacksValues ||= isFormula && type !== 'str';
    else if (type === 's') return strings[Number(text)] ?? '#REF!';
    else if (type === 'b') return text === '1' || text === 'true' ? 'TRUE' : 'FALSE';
    else if (type === 'n' && Number.isFinite(Number(text))) {
      grid.currency ??= formats[style]?.currency;
      return formats[style]?.show(Number(text)) ?? Number(text);
    }
    return text;
  }

  return {
    text: collector.text,
    open(tag, attribute) {
      // Addresses are optional: without one, a row or a cell follows the last.
      if (tag === 'c') {
        const given = columnIndex(attribute('r') ?? '');
        column = given < 0 ? column + 1 : given;
        type = attribute('t') ?? 'n';
        style = type === 'n' ? Number(attribute('s') ?? 0) : 0;
        isFormula = false;
      } else if (tag === 'row') [row, column] = [(Number(attribute('r')) || row + 2) - 1, -1];
      else if (tag === 'f') isFormula = true;
      else if (tag === 'mergeCell') grid.merges.push(parseRange(attribute('ref') ?? 'A1:A1'));
      else collector.open(tag);
    },
    close: (tag) =>
      tag === 'c' ? setCell(grid, row, column, valueOf(collector.take())) : collector.close(tag),
  };
}

export function readXlsx(archive: Archive): Grid[] {
  const path = workbookPathIn(archive);
  const relationships = relationshipsOf(archive, path);
  const strings = readStrings(archive, pathOf(relationships, 'sharedStrings') ?? 'xl/sharedStrings.xml');
  const formats = readFormats(archive, pathOf(relationships, 'styles') ?? 'xl/styles.xml');
  const grids: Grid[] = [];
  archive.scan(path, {
    open(tag, attribute) {
      if (tag !== 'sheet') return;
      const sheet = relationships.find(({ id }) => id === attribute('id'));
      // Charts, dialogs and macros have sheets too.
      if (sheet?.type !== 'worksheet') return;
      if (!archive.has(sheet.path)) throw new Error('A sheet is missing.');
      const name = unescaped(attribute('name') ?? '') || `Sheet ${grids.length + 1}`;
      const grid = createGrid(name, (attribute('state') ?? 'visible') !== 'visible');
      archive.scan(sheet.path, cellReader(grid, strings, formats));
      grids.push(grid);
    },
  });
  return grids;
}
