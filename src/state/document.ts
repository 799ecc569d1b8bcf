import { temporal } from 'zundo';
import { create, useStore } from 'zustand';
import { shallow } from 'zustand/shallow';
import { exampleById } from '../core/model/examples';
import type { Plant } from '../core/model/plant';
import type { Problem } from '../core/model/problem';
import { trialDemandsAfterEdit } from '../core/whatif/demandDials';
import { dialsIn, problemOf } from '../core/whatif/posedProblem';
import { trialsAfterEdit } from '../core/whatif/repricing';
import { documentOfExample, type PlantDocument } from '../io/document/plantDocument';

const MAX_UNDO_STEPS = 500;

export const exampleDocument = (id: string): PlantDocument => documentOfExample(exampleById(id));

export const useDocument = create<PlantDocument>()(
  temporal(() => exampleDocument('nine-parts'), { equality: shallow, limit: MAX_UNDO_STEPS }),
);

const history = useDocument.temporal;
let lastGesture: unknown;
/** What the edits of the last gesture have written. */
let written: Partial<PlantDocument> = {};

/** When the gesture is aborted, puts back what it changed and the history as it was, redo steps included. */
function rollBackOnAbort(gesture: AbortSignal): void {
  const before = useDocument.getState();
  const problemBefore = last;
  const { pastStates, futureStates } = history.getState();
  const steps = { pastStates: [...pastStates], futureStates: [...futureStates] };
  gesture.onabort = () => {
    const now = useDocument.getState();
    // Another edit, an undo or another plant has come since.
    if (gesture !== lastGesture || !shallow(now, { ...now, ...written })) return;
    const fields = Object.keys(written) as (keyof PlantDocument)[];
    // The same object again, so that results for it count as current.
    last = problemBefore;
    history.getState().pause();
    useDocument.setState(Object.fromEntries(fields.map((field) => [field, before[field]])));
    history.setState({ ...steps, isTracking: true });
  };
}

/** The trial prices and demands, brought up to date with an edit of the plant. */
const followingEdit = ({ plant, trialPrices, trialDemands }: PlantDocument, edited: Plant) => ({
  trialPrices: trialsAfterEdit(plant, edited, trialPrices),
  trialDemands: trialDemandsAfterEdit(plant, edited, trialDemands),
});

/**
 * Edits that follow each other with the same `gesture` (any token, such as one made for a drag) undo as one.
 * If it is an `AbortSignal`, aborting it takes them back and leaves no undo step.
 */
export function editDocument(change: Partial<PlantDocument>, gesture?: unknown): void {
  const before = useDocument.getState();
  const signal = gesture instanceof AbortSignal ? gesture : undefined;
  if (signal?.aborted || shallow(before, { ...before, ...change })) return;
  if (change.plant) change = { ...followingEdit(before, change.plant), ...change };
  const continues = gesture !== undefined && gesture === lastGesture;
  if (continues) history.getState().pause();
  else if (signal) rollBackOnAbort(signal);
  lastGesture = gesture;
  written = { ...(continues && written), ...change };
  useDocument.setState(change);
  history.getState().resume();
}

export const editPlant = (edit: (plant: Plant) => Plant, gesture?: unknown): void =>
  editDocument({ plant: edit(useDocument.getState().plant) }, gesture);

export function stepHistory(direction: 'undo' | 'redo'): void {
  lastGesture = undefined;
  history.getState()[direction]();
}

export const useCanStepHistory = (direction: 'undo' | 'redo'): boolean =>
  useStore(history, (state) => state[direction === 'undo' ? 'pastStates' : 'futureStates'].length > 0);

const problemFields = ({ plant, weights, limits, ...others }: PlantDocument) => ({
  plant,
  weights,
  limits,
  ...dialsIn(others),
});

let last: { fields: ReturnType<typeof problemFields>; problem: Problem } | undefined;

/** The same object for as long as plant, dials and limits stay the same, so results can be matched to it. */
function problemIn(document: PlantDocument): Problem {
  const fields = problemFields(document);
  if (last && shallow(last.fields, fields)) return last.problem;
  const { weights, limits } = fields;
  // What is cached for a plant stays valid while only the weights or limits change.
  const problem =
    last && shallow({ ...last.fields, weights, limits }, fields)
      ? { ...last.problem, weights, limits }
      : problemOf(fields);
  last = { fields, problem };
  return problem;
}

/** Its plant holds the what-if prices and demand, so it is never written back to the document. */
export const currentProblem = (): Problem => problemIn(useDocument.getState());
export const useProblem = (): Problem => useDocument(problemIn);
/** With prices and demand as typed. */
export const usePlant = (): Plant => useDocument((document) => document.plant);

export const onProblemChange = (listener: () => void): (() => void) =>
  useDocument.subscribe((now, before) => {
    if (!shallow(problemFields(now), problemFields(before))) listener();
  });
