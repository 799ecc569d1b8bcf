import { color } from 'd3';
import { THEMES } from '../../figures/kit/theme';
import { writeWorkbook } from '../../io/export/workbook';
import { download, fileName } from '../../ui/download';
import type { Offer } from './offers';

const { line, edge, palette } = THEMES.light;
const LOOK = { header: line, faint: edge, tints: palette.map(({ tint }) => color(tint)!.formatHex()) };

export async function saveWorkbook(name: string, offers: readonly Offer[]): Promise<void> {
  const sheets = offers.map((offer) => ({ name: offer.name, ...offer.build() }));
  download(fileName(name, 'xlsx'), await writeWorkbook(sheets, LOOK));
}
