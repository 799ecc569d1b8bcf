import { shallow } from 'zustand/shallow';
import { sameContent } from '../../io/document/content';
import type { PlantDocument } from '../../io/document/plantDocument';
import { editDocument, useDocument } from '../../state/document';
import { LAST_STEP, pause, stepIndex, stepBy, usePlayback } from '../../state/playback';
import { isUnderWay, startRace, useRace } from '../../state/race';
import { useView } from '../../state/view';
import type { Change, LessonStep, Scene, Task } from './lesson';
import { changed, documentFor, meetsGoal } from './scene';

/** The player on screen, if it is the scene's own. */
function playerOf(scene: Scene) {
  const { shown } = usePlayback.getState();
  if (!shown || useView.getState().tab !== scene.tab) return undefined;
  // A slide pins the steps of every tab, and the last tab's player stays on screen while the next one loads.
  const { name } = shown.cursor;
  return (scene.player ? name === scene.player : name in (scene.settings ?? {})) ? shown : undefined;
}

/** It does not go by the number of steps, which is too low until they are all worked out. */
function hasPlayedTo(scene: Scene, end: number): boolean {
  const step = playerOf(scene)?.cursor.get();
  return step !== undefined && (step === LAST_STEP || (end !== LAST_STEP && step >= end));
}

function playOn(scene: Scene): void {
  const player = playerOf(scene);
  if (!player) return applyChange(scene, {});
  const { cursor, count } = player;
  if (stepIndex(cursor.get(), count) < count - 2) return void stepBy(1);
  // While a job runs, what looks like the last step may not be.
  if (usePlayback.getState().pendingJobs > 0) return;
  pause();
  cursor.set(LAST_STEP);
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
  if ('playTo' in task) return hasPlayedTo(scene, task.playTo);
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
  if ('playTo' in task) playOn(scene);
  else if (!useRace.getState().runs.some(isUnderWay)) applyChange(scene, task.solution);
}

/** Takes the scene's player back by a step, and says whether it had left the place where it began. */
export function rewindTask(scene: Scene): boolean {
  const player = playerOf(scene);
  const start = player && scene.settings?.[player.cursor.name];
  if (!player || typeof start !== 'number') return false;
  return stepIndex(player.cursor.get(), player.count) > stepIndex(start, player.count) && stepBy(-1);
}
