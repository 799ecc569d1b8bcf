import { create } from 'zustand';
import { shallow } from 'zustand/shallow';
import { clamp } from '../../core/arrays';
import { sameContent } from '../../io/document/content';
import { clearFragment, pushFragment, replaceFragment } from '../../state/address';
import { useDisplay } from '../../state/display';
import { editDocument, useDocument } from '../../state/document';
import { hideAnswer } from '../../state/hiddenAnswer';
import { notify } from '../../state/messages';
import { openDocument, ownDocument, returnToOwnPlant, useOpening } from '../../state/opening';
import { pause, usePlayback } from '../../state/playback';
import { startRace, useRace } from '../../state/race';
import { useView } from '../../state/view';
import { DECK_ID, isDeck, lessonOf } from './deck/deckLesson';
import { headingOf } from './deck/heading';
import type { Lesson, LessonStep } from './lesson';
import { lessonAfter, LESSONS } from './lessons';
import { readLessonLink, writeLessonLink, type LessonLink } from './link';
import { usePanel } from './panel';
import { markFinished } from './progress';
import { documentFor } from './scene';
import { advanceTask, applyChange, isDone, revealOf, rewindTask } from './tasks';

export interface Running {
  readonly lesson: Lesson;
  readonly index: number;
  readonly step: LessonStep;
  /** The choices picked so far, the latest last. */
  readonly picked: readonly number[];
  /** The question has been answered rightly, or the task done. */
  readonly isSolved: boolean;
  readonly showsControls: boolean;
}

export const useLesson = create<{ running?: Running }>(() => ({}));

const current = () => useLesson.getState().running;
const update = (change: Partial<Running>) => useLesson.setState({ running: { ...current()!, ...change } });

/** The document that the lesson last opened. Opening any other ends the lesson. */
let opened: unknown;

export function openStep(lesson: Lesson, index: number): void {
  const step = lesson.steps[index]!;
  const { scene } = step;
  const [document, view] = [documentFor(scene), { tab: scene.tab, settings: scene.settings ?? {} }];
  const isUnderWay = current() !== undefined;
  // One entry for a whole visit, so that the browser's Back returns to the user's plant.
  if (!isUnderWay && !readLessonLink(location.hash)) pushFragment(writeLessonLink(lesson.id, index));
  useLesson.setState({
    running: {
      lesson,
      index,
      step,
      picked: [],
      isSolved: !step.question && !step.task,
      showsControls: !!scene.controls,
    },
  });
  pause();
  hideAnswer(!!step.hidesAnswer);
  if (isUnderWay && sameContent(document, useDocument.getState())) {
    useView.setState(view);
    useDocument.temporal.getState().clear();
  } else openDocument((opened = document), { view, temporary: true });
  startRace(scene.race ?? [], scene.raceSeconds);
  usePanel.setState({ isOpen: true, showsDeck: isDeck(lesson) });
}

function ownLesson(): Lesson | undefined {
  const { deck } = ownDocument();
  return deck?.slides.length ? lessonOf(deck) : undefined;
}

export function playDeck(index = 0): void {
  const lesson = ownLesson();
  clickerHistory.length = 0;
  if (lesson) openStep(lesson, Math.min(index, lesson.steps.length - 1));
}

function stop(): void {
  clickerHistory.length = 0;
  if (current()) hideAnswer(false);
  useLesson.setState({ running: undefined });
  if (readLessonLink(location.hash)) clearFragment();
}

/** Back to the list of lessons, and to the user's own plant as it was. */
export function leaveLesson(): void {
  if (!current()) return;
  stop();
  pause();
  returnToOwnPlant();
}

export function openLink({ id, step, present }: LessonLink): void {
  const lesson = id === DECK_ID ? ownLesson() : LESSONS.find((candidate) => candidate.id === id);
  if (!lesson) {
    const text =
      id === DECK_ID
        ? 'This address names slides that the open plant does not have. Ask for the link from Share, which holds them.'
        : `There is no lesson “${id.slice(0, 40)}”. Choose one from the list.`;
    notify({ text, isProblem: true });
    leaveLesson();
    stop();
    return usePanel.setState({ isOpen: true });
  }
  const number = clamp(parseInt(step) || 1, 1, lesson.steps.length);
  if (number !== Number(step))
    notify({ text: `“${lesson.title}” has no step “${step.slice(0, 12)}”, so this is step ${number}.` });
  useDisplay.setState({ presenting: present });
  openStep(lesson, number - 1);
}

export function pick(choice: number): void {
  const { step, picked, isSolved } = current()!;
  const { choices, reveal } = step.question!;
  const isRight = !!choices[choice]!.isRight;
  update({ picked: [...picked.filter((other) => other !== choice), choice], isSolved: isSolved || isRight });
  if (isRight) hideAnswer(false);
  if (isRight && !isSolved && reveal) applyChange(step.scene, reveal);
}

export const showControls = (showsControls: boolean): void => update({ showsControls });

export function goForward(): void {
  const { lesson, index } = current()!;
  if (index + 1 < lesson.steps.length) return openStep(lesson, index + 1);
  if (!isDeck(lesson)) markFinished(lesson.id);
  const next = lessonAfter(lesson);
  if (next) openStep(next, 0);
  else leaveLesson();
}

const snapshot = () => ({
  running: current()!,
  document: useDocument.getState(),
  view: useView.getState(),
  isHidden: useDisplay.getState().hidesAnswer,
});

/** What each forward press of the clicker left behind, and the step that it led to. */
const clickerHistory: { before: ReturnType<typeof snapshot>; ledTo?: LessonStep }[] = [];

/** A clicker has two buttons, so forward first does the task or gives the answer, and only then turns the page. */
export function clickForward(): void {
  const before = snapshot();
  const { lesson, step, isSolved } = before.running;
  const isEnd = isDeck(lesson) && step === lesson.steps.at(-1);
  if (before.isHidden) hideAnswer(false);
  // One press too many must not put the lecturer's own work on the wall.
  else if (isSolved && isEnd) notify({ text: 'That was the last slide.' });
  else if (isSolved) goForward();
  else if (step.task) advanceTask(step.scene, step.task);
  else pick(step.question!.choices.findIndex(({ isRight }) => isRight));
  if (!shallow(before, snapshot())) clickerHistory.push({ before, ledTo: current()?.step });
}

/** Undoes the last forward press. Where there was none, it goes back by a step of the player or of the lesson. */
function clickBack(): void {
  const { lesson, index, step, isSolved } = current()!;
  const last = clickerHistory.pop();
  if (last?.ledTo === step) {
    const { running, document, view, isHidden } = last.before;
    const { task } = running.step;
    openStep(running.lesson, running.index);
    if (!sameContent(document, useDocument.getState())) editDocument(document);
    useView.setState(view);
    hideAnswer(isHidden);
    if (running.isSolved && task && 'solution' in task && task.solution.race) startRace(task.solution.race);
    return update(running);
  }
  clickerHistory.length = 0;
  if (step.task && 'playTo' in step.task && rewindTask(step.scene)) update({ isSolved: false });
  else if (isSolved && (step.question ?? step.task)) openStep(lesson, index);
  else if (index > 0) openPlayedOut(lesson, index - 1);
}

/** Going back enters a slide that is clicked through at its end. */
function openPlayedOut(lesson: Lesson, index: number): void {
  openStep(lesson, index);
  const { task, scene } = lesson.steps[index]!;
  if (!task || !('playTo' in task) || !scene.player) return;
  useView.setState({ settings: { ...scene.settings, [scene.player]: task.playTo } });
  hideAnswer(false);
  update({ isSolved: true });
}

const turnPage = (direction: number): void => (direction > 0 ? clickForward() : clickBack());

function checkTask(): void {
  const running = current();
  const task = running?.step.task;
  if (!task || running.isSolved || !isDone(running.step.scene, task)) return;
  update({ isSolved: true });
  const reveal = revealOf(running.step);
  if (reveal)
    useView.setState(({ tab, settings }) => ({
      tab: reveal.tab ?? tab,
      settings: { ...settings, ...reveal.settings },
    }));
}

/** Keeps the address, the clicker and the tab's frame in line with the lesson. */
function followLesson(): void {
  const running = current();
  const { presenting, figureOnly, slide } = useDisplay.getState();
  const heading = running && isDeck(running.lesson) ? headingOf(running.lesson, running.index) : undefined;
  // The change calls this again.
  if (!shallow(heading, slide)) return useDisplay.setState({ slide: heading });
  const ownTabs = [running?.step.scene.tab, running && revealOf(running.step)?.tab];
  const hides = !running?.showsControls && ownTabs.includes(useView.getState().tab);
  if (hides !== figureOnly) useDisplay.setState({ figureOnly: hides });
  const hasClicker = usePlayback.getState().pager === turnPage;
  if (hasClicker !== !!running) usePlayback.setState({ pager: running && turnPage });
  if (!running || !readLessonLink(location.hash)) return;
  const link = writeLessonLink(running.lesson.id, running.index, presenting);
  if (link !== location.hash) replaceFragment(link);
}

for (const store of [useLesson, useView, useDisplay]) store.subscribe(followLesson);
// Once the change is whole: a step sets the document and the view one after the other.
for (const store of [useDocument, useView, usePlayback, useRace])
  store.subscribe(() => queueMicrotask(checkTask));
useOpening.subscribe(({ document, temporary }) => {
  if (document === opened || !(current() || temporary)) return;
  // The list of slides stays while an exercise is chosen for it.
  if (!current() && usePanel.getState().showsDeck) return;
  stop();
  usePanel.setState({ isOpen: false });
});
// With the list of slides open, Present means the slides.
useDisplay.subscribe(({ presenting }, before) => {
  const { isOpen, showsDeck } = usePanel.getState();
  if (presenting && !before.presenting && isOpen && showsDeck && !current()) playDeck();
});
usePanel.subscribe(({ isOpen }) => !isOpen && leaveLesson());
useLesson.subscribe(({ running }) => {
  if (running?.isSolved && !isDeck(running.lesson) && running.step === running.lesson.steps.at(-1))
    markFinished(running.lesson.id);
});
addEventListener(
  'hashchange',
  () => location.hash === '' && current() && usePanel.setState({ isOpen: false }),
);
