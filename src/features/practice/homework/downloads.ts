import { strToU8, zipSync } from 'fflate';
import { assignmentOf } from '../../../core/homework/assignment';
import type { HomeworkSet } from '../../../core/homework/homework';
import type { MarkRow } from '../../../core/homework/marking';
import { csvBlob, separatorFor, type Rows } from '../../../io/export/csv';
import { writeFile, type HomeworkItem } from '../../../io/homework/forms';
import { moodleXml } from '../../../io/homework/moodle';
import { linksTable, marksTable } from '../../../io/homework/tables';
import { download, fileName } from '../../../ui/download';

export const appAddress = (): string => location.href.split('#')[0]!;

const downloadCsv = (name: string, rows: Rows) =>
  download(fileName(name, 'csv'), csvBlob(rows, separatorFor()));

export const downloadItem = (name: string, item: HomeworkItem): void =>
  download(fileName(name, 'json'), new Blob([writeFile(item)], { type: 'application/json' }));

export const downloadMarks = (set: HomeworkSet, rows: readonly MarkRow[]): void =>
  downloadCsv(`${set.title} marks`, marksTable(set, rows));

export const downloadLinks = async (set: HomeworkSet): Promise<void> =>
  downloadCsv(`${set.title} links`, await linksTable(set, appAddress()));

export const downloadMoodle = (set: HomeworkSet): void =>
  download(fileName(`${set.title} moodle`, 'xml'), new Blob([moodleXml(set)], { type: 'application/xml' }));

export function downloadAssignments(set: HomeworkSet): void {
  const files = set.variants.map(({ student }, index) => [
    fileName(`variant ${index + 1} ${student}`, 'json'),
    strToU8(writeFile({ form: 'assignment', content: assignmentOf(set, index + 1) })),
  ]);
  const zip = zipSync(Object.fromEntries(files)) as Uint8Array<ArrayBuffer>;
  download(fileName(`${set.title} assignments`, 'zip'), new Blob([zip], { type: 'application/zip' }));
}
