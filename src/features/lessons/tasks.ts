import { shallow } from 'zustand/shallow';
import { sameContent } from '../../io/document/content';
import type { PlantDocument } from '../../io/document/plantDocument';
import { editDocument, useDocument } from '../../state/document';
import { LAST_STEP, pause, stepIndex, stepBy, usePlayback } from '../../state/playback';
import { isUnderWay, startRace, useRace } from '../../state/race';
import { useView } from '../../state/view';
import type { Change, LessonStep, Scene, Task } from './lesson';
import { changed, documentFor, meetsGoal } from './scene';

/** How far the player on screen has to go to reach `step`. Undefined unless it is the scene's own. */
function stepsLeft(scene: Scene, step: number): number | undefined {
  const { shown } = usePlayback.getState();
  if (!shown || useView.getState().tab !== scene.tab) return undefined;
  // A slide pins the steps of every tab, and the last tab's player stays on screen while the next one loads.
  const { name } = shown.cursor;
  const isOwn = scene.player ? name === scene.player : name in (scene.settings ?? {});
  // A player whose steps are still being worked out may be too short.
  return isOwn && step < shown.count
    ? stepIndex(step, shown.count) - stepIndex(shown.cursor.get(), shown.count)
    : undefined;
}

const holds = (actual: object, wanted: object): boolean => shallow(actual, { ...actual, ...wanted });

const operationsIn = ({ plant }: PlantDocument): string =>
  plant.parts
    .flatMap(({ id, needs }) => needs.map((machine) => `${id} ${plant.machines[machine]!.id}`))
    .sort()
    .join();

export const revealOf = ({ question, task }: LessonStep): Change | undefined =>
  question ? question.reveal : task && 'reveal' in task ? task.reveal : undefined;

export function isDone(scene: Scene, task: Task): boolean {
  if ('playTo' in task) {
    // Until the steps are all worked out, any of them may look like the last.
    const isShort = task.playTo === LAST_STEP && usePlayback.getState().shown?.cursor.get() !== LAST_STEP;
    return !isShort && (stepsLeft(scene, task.playTo) ?? 1) <= 0;
  }
  const { settings = {}, weights = {}, toggle, race } = task.solution;
  const document = useDocument.getState();
  if (task.goal) return meetsGoal(document, task.goal);
  const { runs } = useRace.getState();
  if (race) return runs.length > 0 && !runs.some(isUnderWay);
  return (
    holds(useView.getState().settings, settings) &&
    holds(document.weights, weights) &&
    (!toggle || operationsIn(document) === operationsIn(changed(documentFor(scene), task.solution)))
  );
}

/** Starts from the scene, whatever has been tried since. The edit can be undone. */
export function applyChange(scene: Scene, change: Change): void {
  const document = changed(documentFor(scene), change);
  if (!sameContent(document, useDocument.getState())) editDocument(document);
  useView.setState({ tab: change.tab ?? scene.tab, settings: { ...scene.settings, ...change.settings } });
  if (change.race) startRace(change.race);
}

/** Takes the task one press further: a player moves by a step, anything else is done at once. */
export function advanceTask(scene: Scene, task: Task): void {
  if (!('playTo' in task)) {
    if (!useRace.getState().runs.some(isUnderWay)) applyChange(scene, task.solution);
    return;
  }
  const left = stepsLeft(scene, task.playTo);
  const { shown, pendingJobs } = usePlayback.getState();
  if (left === undefined) applyChange(scene, {});
  else if (left > 1 || task.playTo !== LAST_STEP) stepBy(1);
  else if (pendingJobs === 0) {
    pause();
    shown!.cursor.set(LAST_STEP);
  }
}

/** Takes the scene's player back by a step, and says whether it had left the place where it began. */
export function rewindTask(scene: Scene): boolean {
  const start = scene.settings?.[usePlayback.getState().shown?.cursor.name ?? ''];
  return typeof start === 'number' && (stepsLeft(scene, start) ?? 0) < 0 && stepBy(-1);
}
