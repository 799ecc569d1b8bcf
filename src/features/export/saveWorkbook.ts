import { color } from 'd3';
import { THEMES } from '../../figures/kit/theme';
import { writeWorkbook } from '../../io/export/workbook';
import { download, fileName } from '../../ui/download';
import type { ExportableTable } from './exportableTables';

const { line, edge, palette } = THEMES.light;
const LOOK = { header: line, faint: edge, tints: palette.map(({ tint }) => color(tint)!.formatHex()) };

export async function saveWorkbook(name: string, tables: readonly ExportableTable[]): Promise<void> {
  const sheets = tables.map((table) => ({ name: table.name, ...table.build() }));
  download(fileName(name, 'xlsx'), await writeWorkbook(sheets, LOOK));
}
