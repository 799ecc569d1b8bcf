import { createReadStream } from 'node:fs';
import { messageOf } from '../core/format';
import { withoutCapacity } from '../core/model/capacity';
import { createPlant } from '../core/model/plant';
import { createDocument, type PlantDocument } from '../io/document/plantDocument';
import { HEAD_LINES } from '../io/import/lines';
import { isExported } from '../io/import/nearby';
import { readFiles, type Input } from '../io/import/readFiles';
import type { Choices, ColumnChoice, Notice } from '../io/import/reading';
import { checkBytes } from '../io/import/size';
import { loadSource, plantNameOf, type Source } from '../io/import/source';
import { keyOf } from '../io/import/words';
import type { Arguments } from './arguments';
import { warn } from './output';
import { choicesIn, FLAG_FOR, READER_FLAGS } from './readerFlags';

export { READER_FLAGS };

const FILE_FAULTS: Record<string, string> = {
  ENOENT: 'There is no such file.',
  EISDIR: 'This is a folder, not a file.',
  EACCES: 'There is no permission to read this file.',
};

/** Streams, so that a huge file or an endless pipe is refused at the limit. */
async function load(file: string, choices: Choices): Promise<Source> {
  const chunks: Buffer[] = [];
  let bytes = 0;
  for await (const chunk of file === '-' ? process.stdin : createReadStream(file)) {
    checkBytes((bytes += chunk.length));
    chunks.push(chunk);
  }
  return loadSource(Buffer.concat(chunks), choices.encoding, choices);
}

/** Names the file in whatever goes wrong. */
async function within<Value>(file: string, work: () => Value | Promise<Value>): Promise<Value> {
  try {
    return await work();
  } catch (cause) {
    const fault = FILE_FAULTS[(cause as NodeJS.ErrnoException).code ?? ''] ?? messageOf(cause);
    throw new Error(`${file}: ${fault}`, { cause });
  }
}

function report(file: string, notices: readonly Notice[]): void {
  for (const { text, settledBy } of notices)
    warn(file, settledBy ? `${text} (See ${FLAG_FOR[settledBy]}.)` : text);
}

const hasHeading = ({ source }: Input, { column }: ColumnChoice): boolean =>
  'sheets' in source &&
  source.sheets.some(({ rows }) =>
    rows
      .slice(0, 2 * HEAD_LINES)
      .some((cells) => cells.some((cell) => keyOf(cell) === keyOf(String(column)))),
  );

/** A column named by its heading goes to every file that has it. The place of the table is that of the first file. */
function withChoices(inputs: readonly Input[], choices: Choices): Input[] {
  const { decimal, encoding, timeUnit, setupUnit, columns = [] } = choices;
  const isPlace = ({ column }: ColumnChoice) => /^([A-Z]|\d+)$/.test(String(column));
  const isHeading = (choice: ColumnChoice) =>
    !isPlace(choice) && inputs.some((input) => hasHeading(input, choice));
  const list = inputs.findIndex(({ gives }) => gives);
  const owner = ({ role }: ColumnChoice) =>
    ['price', 'owned', 'hours', 'shared'].includes(role) ? Math.max(0, list) : 0;
  return inputs.map((input, index) => ({
    ...input,
    choices: {
      ...(index === 0 ? choices : { decimal, encoding, timeUnit, setupUnit }),
      columns: columns.filter((choice) =>
        isHeading(choice) ? hasHeading(input, choice) : index === owner(choice),
      ),
    },
  }));
}

/** Several files make one plant. */
export type Reader = (file: string, ...others: string[]) => Promise<PlantDocument>;

/** Tables give hours, owned and shared machines only with `--machines`, unless `keepsCapacity` asks for all that they hold.
 * With `takesChart`, a from-to chart is not refused, but comes as a document that holds nothing else. */
export async function createReader(
  given: Arguments,
  { keepsCapacity = false, takesChart = false, writesVolumes = false } = {},
): Promise<Reader> {
  const choices = {
    ...choicesIn(given),
    isMatrixOnly: !(takesChart || writesVolumes || given.has('machines')),
  };
  const lists: Input[] = [];
  for (const gives of ['machines', 'prices'] as const) {
    const name = given.text(gives);
    if (name === undefined) continue;
    const source = await within(name, () => load(name, { encoding: choices.encoding }));
    if (!('sheets' in source))
      throw new Error(`${name}: This is a document, not a ${gives === 'prices' ? 'price' : 'machine'} list.`);
    lists.push({ name, source, gives });
  }

  return async (...files) => {
    const loaded: Input[] = [];
    for (const name of files)
      loaded.push({
        name,
        source: await within(name, () =>
          load(name, loaded.length === 0 ? choices : { encoding: choices.encoding }),
        ),
      });
    const inputs = withChoices([...loaded, ...lists], choices);
    const { reports, main, plant } = readFiles(inputs);
    const { chart } = reports[0]!;
    if (takesChart && chart)
      return { ...createDocument(plantNameOf(files[0]), createPlant([], [])), flow: { chart } };
    const { name, source } = inputs[main!]!;
    for (const index of [main!, ...reports.keys()]) {
      const { fault, isOtherPlant } = reports[index]!;
      if (isOtherPlant)
        throw new Error(
          `${inputs[index]!.name}: This is another plant than that of ${name}. Convert one at a time.`,
        );
      if (fault) throw new Error(`${inputs[index]!.name}: ${fault}`);
    }
    reports.forEach(({ notices }, index) => report(inputs[index]!.name, notices));
    if (given.has('machines') && !plant!.machines.some(({ hours }) => hours))
      warn(given.text('machines')!, 'No column gives hours, so each machine takes any load. (See --column.)');
    if ('snapshot' in source) return { ...source.snapshot.document, plant: plant! };

    const kept =
      keepsCapacity || given.has('machines') || source.sheets.some(isExported)
        ? plant!
        : withoutCapacity(plant!);
    if (kept !== plant) warn(name, 'Hours, owned and shared machines were not used. (See --machines.)');
    return createDocument(plantNameOf(name), kept);
  };
}
