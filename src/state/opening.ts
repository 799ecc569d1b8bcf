import { create } from 'zustand';
import type { Deck, PlantDocument, View } from '../io/document/plantDocument';
import { editDocument, useDocument } from './document';
import { applyRowsSetting } from './orientation';
import { useView } from './view';

type UndoHistory = ReturnType<typeof useDocument.temporal.getState>;

export interface Opening {
  /** Rises with each document opened, for what must start afresh with it. */
  readonly count: number;
  /** A lesson's or an exercise's plant, which is not the user's and is never saved. */
  readonly temporary: boolean;
  /** As it was opened. Listeners hear of it while the document store still holds the one being left. */
  readonly document: PlantDocument;
}

export const useOpening = create<Opening>(() => ({
  count: 0,
  temporary: false,
  document: useDocument.getState(),
}));

/** The user's own work, suspended while a temporary plant is shown. */
export const useSuspended = create<
  { document: PlantDocument; view: View; history?: UndoHistory } | undefined
>(() => undefined);

/** The user's own document, whether it is on screen or suspended. */
export const ownDocument = (): PlantDocument => useSuspended.getState()?.document ?? useDocument.getState();

export function useOwnDeck(): Deck | null {
  const [suspended, shown] = [useSuspended(), useDocument(({ deck }) => deck)];
  return suspended ? suspended.document.deck : shown;
}

/** One step of the user's own undo history, also while that is suspended. */
export function editOwnDocument(change: Partial<PlantDocument>, gesture?: unknown): void {
  const suspended = useSuspended.getState();
  if (!suspended) return editDocument(change, gesture);
  const { document, history } = suspended;
  useSuspended.setState({
    document: { ...document, ...change },
    history: history && { ...history, pastStates: [...history.pastStates, document], futureStates: [] },
  });
}

/** Shows another plant, with an undo history of its own. The tab stays unless `view` names one. */
export function openDocument(
  document: PlantDocument,
  { view, temporary = false }: { view?: Partial<View>; temporary?: boolean } = {},
): void {
  useOpening.setState(({ count }) => ({ count: count + 1, temporary, document }));
  if (!temporary) useSuspended.setState(undefined, true);
  else if (!useSuspended.getState())
    useSuspended.setState({
      document: useDocument.getState(),
      view: useView.getState(),
      history: useDocument.temporal.getState(),
    });
  useDocument.setState(document, true);
  useView.setState({ settings: {}, ...view });
  applyRowsSetting();
  useDocument.temporal.getState().clear();
}

/** From a temporary plant back to the user's own, with its view and its undo history. */
export function returnToOwnPlant(): void {
  const suspended = useSuspended.getState();
  if (!suspended) return;
  const { document, view, history } = suspended;
  openDocument(document, { view });
  if (history) useDocument.temporal.setState(history);
}

/** For a plant that is renamed or deleted while it is suspended, so that its old state does not come back. */
export function replaceSuspended(before: PlantDocument | undefined, document: PlantDocument): void {
  if (before && useSuspended.getState()?.document === before)
    useSuspended.setState({ document, history: undefined });
}
