import { messageOf } from '../../../core/format';
import { withoutCapacity } from '../../../core/model/capacity';
import { rowAxisOf, withRowAxis, type Axis, type Plant } from '../../../core/model/plant';
import { DEFAULT_WEIGHTS } from '../../../core/model/problem';
import { OWN_METHODS, type Answers, type OwnMethod } from '../../../core/practice/ownWorking';
import { readContent, writeContent } from '../../../io/document/content';
import { createDocument, type PlantDocument } from '../../../io/document/plantDocument';
import { readTable } from '../../../io/import/readTable';
import { sheetOfText } from '../../../io/import/source';
import { browserStore } from '../../../io/storage/store';

const KEY = 'cellwright.practice.own';
const NAME = 'My matrix';
/** It is read as it is typed, so it must be quick. */
const MAX_PASTED = 100_000;

type Matrix = Pick<PlantDocument, 'plant' | 'weights'>;

export interface OwnChoices {
  /** What the student entered or changed. Without it, the matrix is that of the user's plant. */
  readonly matrix?: Matrix;
  readonly method: OwnMethod;
  readonly answers: Answers;
  /** The matrix that the answers are about. */
  readonly signature?: string;
}

export interface OwnCheck extends OwnChoices, Matrix {
  readonly name: string;
  /** Storage is full or blocked. */
  readonly isUnsaved?: boolean;
}

export const documentOf = ({ name, plant, weights }: Matrix & { name: string }): PlantDocument => ({
  ...createDocument(name, plant),
  weights,
});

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

export const signatureOf = ({ machines, parts }: Plant): string =>
  JSON.stringify([machines.map(({ label }) => label), parts.map(({ label }) => label)]);

/** The working is kept while the names stay, so that a wrongly copied square can be mended. */
export function ownCheckOf({ matrix, method, ...last }: OwnChoices, present: PlantDocument): OwnCheck {
  const { plant, weights } = matrix ?? present;
  const signature = signatureOf(plant);
  return {
    name: matrix ? NAME : `Copy of ${present.name}`,
    plant: withoutCapacity(plant),
    weights,
    matrix,
    method,
    answers: signature === last.signature ? last.answers : {},
    signature,
  };
}

/** Storage may also hold a pasted text in place of the matrix, or only what the rows of the user's plant are. */
function storedMatrix(
  { matrix, pasted, rowAxis, signature }: Record<string, unknown>,
  present: Matrix,
): Matrix | undefined {
  if (matrix) return readContent(matrix, 'packed', 'This saved plant');
  const axis = rowAxis === 'machines' || rowAxis === 'parts' ? rowAxis : undefined;
  const read = typeof pasted === 'string' ? readPasted(pasted, axis) : undefined;
  if (read && 'plant' in read) return { plant: read.plant, weights: DEFAULT_WEIGHTS };
  const isTurned = axis && axis !== rowAxisOf(present.plant) && signature === signatureOf(present.plant);
  return isTurned ? { plant: withRowAxis(present.plant, axis), weights: present.weights } : undefined;
}

/** Takes what it can from anything. */
export function loadOwnChoices(present: Matrix): OwnChoices {
  try {
    const stored = JSON.parse(browserStore.get(KEY) ?? '{}');
    return {
      matrix: storedMatrix(stored, present),
      method: OWN_METHODS.includes(stored.method) ? stored.method : 'rows',
      answers: Object(stored.answers),
      signature: stored.signature,
    };
  } catch {
    return { method: 'rows', answers: {} };
  }
}

/** Says whether it will outlast the page. */
export function saveOwnCheck({ matrix, method, answers, signature }: OwnChoices): boolean {
  const packed = matrix && writeContent(documentOf({ ...matrix, name: NAME }), 'packed');
  return !browserStore.set(KEY, JSON.stringify({ matrix: packed, method, answers, signature }));
}
