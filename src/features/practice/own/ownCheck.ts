import { messageOf } from '../../../core/format';
import { withoutCapacity } from '../../../core/model/capacity';
import { withRowAxis, type Axis, type Plant } from '../../../core/model/plant';
import { OWN_METHODS, type Answers, type OwnMethod } from '../../../core/practice/ownWorking';
import type { PlantDocument } from '../../../io/document/plantDocument';
import { readTable } from '../../../io/import/readTable';
import { sheetOfText } from '../../../io/import/source';
import { browserStore } from '../../../io/storage/store';

const KEY = 'cellwright.practice.own';
/** It is read as it is typed, so it must be quick. */
const MAX_PASTED = 100_000;

export interface OwnChoices {
  /** Without it, the matrix is that of the user's plant. */
  readonly pasted?: string;
  /** What the rows are, where the student has said. */
  readonly rowAxis?: Axis;
  readonly method: OwnMethod;
  readonly answers: Answers;
  /** The matrix that the answers are about. */
  readonly signature?: string;
}

export interface OwnCheck extends OwnChoices {
  readonly name: string;
  readonly plant: Plant;
  /** Storage is full or blocked. */
  readonly isUnsaved?: boolean;
}

export function readPasted(
  text: string,
  rowAxis?: Axis,
): { plant: Plant; notices: string[] } | { fault: string } {
  if (text.length > MAX_PASTED) return { fault: 'This is too long to paste here. Open it as a plant first.' };
  try {
    const { plant, notices } = readTable([sheetOfText(new TextEncoder().encode(text))], { rowAxis });
    return {
      plant,
      notices: notices.filter(({ settledBy }) => settledBy !== 'rowAxis').map(({ text }) => text),
    };
  } catch (error) {
    return { fault: messageOf(error) };
  }
}

const signatureOf = ({ machines, parts }: Plant) =>
  JSON.stringify([machines.map(({ label }) => label), parts.map(({ label }) => label)]);

/** The working is kept while the names stay, so that a wrongly copied square can be mended. */
export function ownCheckOf(choices: OwnChoices, { name, plant: present }: PlantDocument): OwnCheck {
  const { method } = choices;
  const isOtherPlant = choices.pasted === undefined && signatureOf(present) !== choices.signature;
  const rowAxis = isOtherPlant ? undefined : choices.rowAxis;
  const read = choices.pasted === undefined ? undefined : readPasted(choices.pasted, rowAxis);
  const source =
    read && 'plant' in read
      ? { name: 'Pasted matrix', plant: read.plant, pasted: choices.pasted }
      : { name: `Copy of ${name}`, plant: rowAxis ? withRowAxis(present, rowAxis) : present };
  const signature = signatureOf(source.plant);
  const answers = signature === choices.signature ? choices.answers : {};
  return { ...source, plant: withoutCapacity(source.plant), rowAxis, method, answers, signature };
}

/** Takes what it can from anything. */
export function loadOwnChoices(): OwnChoices {
  try {
    const { pasted, rowAxis, method, answers, signature } = JSON.parse(browserStore.get(KEY) ?? '{}');
    return {
      pasted: typeof pasted === 'string' ? pasted : undefined,
      rowAxis: ['machines', 'parts'].includes(rowAxis) ? rowAxis : undefined,
      method: OWN_METHODS.includes(method) ? method : 'rows',
      answers: Object(answers),
      signature,
    };
  } catch {
    return { method: 'rows', answers: {} };
  }
}

/** Says whether it will outlast the page. */
export const saveOwnCheck = ({ pasted, rowAxis, method, answers, signature }: OwnChoices): boolean =>
  !browserStore.set(KEY, JSON.stringify({ pasted, rowAxis, method, answers, signature }));
