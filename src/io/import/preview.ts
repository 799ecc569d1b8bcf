// Reads files for the page, and gives back no more of them than the page shows.
import { range } from '../../core/arrays';
import { messageOf } from '../../core/format';
import type { Plant } from '../../core/model/plant';
import type { Snapshot } from '../document/content';
import { excerptOf, type Excerpt } from './excerpt';
import { cellAt } from './lines';
import { readFiles, type Input, type Outcome, type Report } from './readFiles';
import type { Choices, OnProgress, Role, TimeUnit } from './reading';
import { unitIn } from './records/units';
import { headingsOf, recallChoices, type SavedMapping } from './savedMappings';
import { checkBytes, SizeError } from './size';
import { loadSource, sheetOfText, type Source } from './source';

export interface GivenFile {
  /** Tells it from the other files, whatever their names. */
  readonly id: number;
  readonly name: string;
  readonly content: Blob;
  /** Undefined until the user has chosen anything. */
  readonly choices?: Choices;
}

export interface PreviewRequest {
  readonly files: readonly GivenFile[];
  readonly present: Plant;
  readonly saved: readonly SavedMapping[];
}

export interface FilePreview extends Omit<Report, 'sheet' | 'mapping' | 'used'> {
  readonly id: number;
  readonly name: string;
  /** The user's, or those of a saved mapping. */
  readonly choices: Choices;
  readonly sheetNames: readonly string[];
  readonly excerpt?: Excerpt;
  /** By column, for a table whose columns can have roles. */
  readonly roles?: readonly Role[];
  readonly header?: { readonly row: number; readonly headings: string };
  readonly units: Readonly<Record<'time' | 'setup', TimeUnit>>;
}

export interface Preview extends Omit<Outcome, 'reports'> {
  readonly files: readonly FilePreview[];
  readonly snapshot?: Snapshot;
  /** The files that hold no table at all. */
  readonly unreadable: readonly { readonly id: number; readonly fault: string }[];
}

const START_BYTES = 100_000;
/** The share of the work that goes into taking files apart. */
const LOADING = 0.6;

export const RECALLED = 'The columns were read as they were last time, for a file with the same headings.';

interface Loaded extends Input {
  readonly id: number;
  /** It is too large as it was understood, and `source` is only its start. */
  readonly sizeFault?: string;
  readonly isRecalled: boolean;
}

function previewOf(
  { id, name, source, choices = {}, sizeFault, isRecalled }: Loaded,
  { sheet, mapping, used, ...report }: Report,
): FilePreview {
  const hasRoles =
    mapping !== undefined ||
    (!report.kind && !report.isFromTo) ||
    (report.fault !== undefined && choices.columns !== undefined);
  const excerpt = sheet && excerptOf(sheet, sizeFault ? undefined : used, hasRoles);
  const chosen = new Map(choices.columns?.map(({ column, role }) => [column, role]));
  const roles =
    excerpt && hasRoles
      ? range(Math.min(excerpt.width, 1000)).map(
          (column) => mapping?.roles[column] ?? chosen.get(column) ?? 'ignore',
        )
      : undefined;
  const stated = (role: Role) => unitIn(cellAt(mapping?.header, roles?.indexOf(role) ?? -1));
  const row = mapping?.header?.row;
  return {
    ...report,
    id,
    name,
    choices,
    fault: sizeFault ?? report.fault,
    notices: isRecalled ? [{ text: RECALLED }, ...report.notices] : report.notices,
    sheetNames: 'sheets' in source ? source.sheets.map((sheet) => sheet.name) : [],
    excerpt,
    roles,
    header: row === undefined ? undefined : { row, headings: headingsOf(sheet!.rows[row]!) },
    units: {
      time: choices.timeUnit ?? stated('time') ?? 'minutes',
      setup: choices.setupUnit ?? stated('setup') ?? choices.timeUnit ?? 'minutes',
    },
  };
}

/** Keeps the files taken apart, so that a changed choice only has them understood again. */
export function createPreviewer(): (request: PreviewRequest, onProgress?: OnProgress) => Promise<Preview> {
  const sources = new Map<string, Source>();

  async function load(
    { id, name, content, choices: chosen }: GivenFile,
    saved: readonly SavedMapping[],
    onProgress: OnProgress,
  ): Promise<Loaded> {
    const key = `${id} ${chosen?.encoding}`;
    const recall = (source: Source) =>
      !chosen && 'sheets' in source ? recallChoices(source.sheets, saved) : undefined;
    const loaded = (source: Source, sizeFault?: string, recalled = recall(source)) => ({
      id,
      name,
      source,
      sizeFault,
      choices: chosen ?? recalled,
      isRecalled: Boolean(recalled),
    });
    if (sources.has(key)) return loaded(sources.get(key)!);
    checkBytes(content.size);
    const bytes = new Uint8Array(await content.arrayBuffer());
    const whole = async (choices?: Choices) => {
      sources.set(key, await loadSource(bytes, chosen?.encoding, choices, onProgress));
      return loaded(sources.get(key)!);
    };
    try {
      return await whole(chosen);
    } catch (error) {
      if (!(error instanceof SizeError) || !error.isFromStart) throw error;
      // The wrong column may have been taken for the parts, which a saved mapping or the user can mend.
      const start = {
        sheets: [
          sheetOfText(
            bytes.subarray(0, bytes.lastIndexOf(10, START_BYTES) + 1 || START_BYTES),
            chosen?.encoding,
          ),
        ],
      };
      const refused = loaded(start, error.message);
      return refused.isRecalled ? whole(refused.choices).catch(() => refused) : refused;
    }
  }

  return async ({ files, present, saved }, onProgress = () => {}) => {
    const inputs: Loaded[] = [];
    const unreadable: Preview['unreadable'][number][] = [];
    for (const [index, file] of files.entries()) {
      const advance = (fraction: number) => onProgress((LOADING * (index + fraction)) / files.length);
      try {
        inputs.push(await load(file, saved, advance));
      } catch (cause) {
        const why =
          cause instanceof DOMException ? 'It could not be read. Is it a folder?' : messageOf(cause);
        unreadable.push({ id: file.id, fault: `${file.name} was not opened. ${why}` });
      }
      advance(1);
    }
    if (inputs.length === 0) return { files: [], unreadable };
    const { reports, ...outcome } = readFiles(inputs, present);
    const source = inputs[outcome.main ?? -1]?.source;
    return {
      ...outcome,
      plant: inputs.some(({ sizeFault }) => sizeFault) ? undefined : outcome.plant,
      files: inputs.map((input, index) => previewOf(input, reports[index]!)),
      snapshot: source && 'snapshot' in source ? source.snapshot : undefined,
      unreadable,
    };
  };
}
