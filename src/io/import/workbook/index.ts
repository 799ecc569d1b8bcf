import { sum } from '../../../core/arrays';
import type { OnProgress, Sheet } from '../reading';
import { checkCells, SizeError } from '../size';
import { openArchive } from './archive';
import { sheetOf, type Grid } from './grid';
import { readOds } from './ods';
import { readXlsx, workbookPathIn } from './xlsx';

function readZipped(bytes: Uint8Array, onProgress?: OnProgress): Grid[] {
  const archive = openArchive(bytes, onProgress);
  if (archive.has(workbookPathIn(archive))) return readXlsx(archive);
  return archive.has('content.xml') ? readOds(archive) : [];
}

export function readWorkbook(bytes: Uint8Array, onProgress?: OnProgress): Sheet[] {
  let grids: Grid[];
  try {
    grids = readZipped(bytes, onProgress);
  } catch (cause) {
    if (cause instanceof SizeError) throw cause;
    throw new Error('This workbook is damaged or cut off. Save it again as xlsx or CSV.', { cause });
  }
  if (grids.length === 0)
    throw new Error(
      'This file is an archive but not an xlsx workbook with cells in it. Save the table as xlsx or CSV.',
    );
  checkCells(sum(grids.map(({ rows, width }) => rows.length * width)));
  return grids.map(sheetOf);
}
