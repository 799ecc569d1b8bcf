// A clicker has two buttons, so the steps of all the tabs form one sequence, like slides. Forward enters a tab at its
// first step and back enters it at its last, which makes each button undo the other.
import { useDisplay } from '../state/display';
import { hideAnswer } from '../state/hiddenAnswer';
import { LAST_STEP, stepBy, usePlayback } from '../state/playback';
import { showTab, useView } from '../state/view';
import { tabById, tabsBeside } from './features';

/** A tab that is still computing after this long can be passed by. */
const MAX_WAIT_MS = 3000;

/** Presses that wait for a tab to load, or for its steps to be worked out. */
const queue: number[] = [];
/** Set from a change of tab until the first press that the new tab takes, or until it has all its steps. */
let arrival: { readonly tab: string; readonly step: number } | undefined;
/** The player last moved to the arrival's step. */
let positioned: { readonly name: string; readonly count: number } | undefined;
let mountedAt = 0;
let timer: ReturnType<typeof setTimeout> | undefined;

const chosenTab = () => tabById(useView.getState().tab);

export const isChangingTab = (): boolean => arrival !== undefined;

function changeTab(direction: number): void {
  const shown = chosenTab();
  const tabs = tabsBeside(shown);
  const next = tabs[tabs.indexOf(shown) + direction];
  if (!next || shown.isHidden) return;
  arrival = { tab: next.id, step: direction > 0 ? 0 : LAST_STEP };
  const { shown: player } = usePlayback.getState();
  // The player of the tab being left stays where it is.
  positioned = player && { name: player.cursor.name, count: player.count };
  showTab(next.id);
}

function drainQueue(): void {
  clearTimeout(timer);
  timer = undefined;
  const { mountedTab, pendingJobs, shown } = usePlayback.getState();
  if (mountedTab !== chosenTab().id) return;
  const isComplete = pendingJobs === 0 || performance.now() - mountedAt >= MAX_WAIT_MS;
  // The last step is not known until all are.
  const canStep = shown && (isComplete || arrival?.step !== LAST_STEP);
  if (isComplete && (shown || pendingJobs === 0)) arrival = undefined;
  const [direction] = queue;
  if (direction === undefined) return;
  if (canStep && stepBy(direction)) arrival = undefined;
  else if (isComplete) changeTab(direction);
  else return drainLater(mountedAt + MAX_WAIT_MS - performance.now());
  queue.shift();
  // One press at a time, so that the next meets the page that this one led to.
  drainLater();
}

function drainLater(delayMs = 0): void {
  clearTimeout(timer);
  timer = setTimeout(drainQueue, delayMs);
}

export function turnPage(direction: number): void {
  const { pager } = usePlayback.getState();
  if (pager) return pager(direction);
  if (direction > 0 && useDisplay.getState().hidesAnswer) return hideAnswer(false);
  queue.push(direction);
  if (queue.length === 1) drainQueue();
}

export function startClicker(): void {
  useView.subscribe(({ tab }, before) => {
    if (tab === before.tab || tab === arrival?.tab) return;
    // The user has gone elsewhere by other means.
    arrival = undefined;
    queue.length = 0;
  });
  usePlayback.subscribe(({ shown, mountedTab }, before) => {
    if (mountedTab !== before.mountedTab) mountedAt = performance.now();
    const isNew =
      shown &&
      shown !== before.shown &&
      (shown.cursor.name !== positioned?.name || shown.count !== positioned.count);
    if (arrival && isNew) {
      positioned = { name: shown.cursor.name, count: shown.count };
      shown.cursor.set(arrival.step);
    }
    if (arrival || queue.length > 0) drainLater();
  });
}
