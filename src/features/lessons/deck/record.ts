// A slide is live, so its figure exists only once its tab has worked it out. Export therefore plays the lesson, as a
// clicker would, and takes each figure from the screen's own data.
import { shallow } from 'zustand/shallow';
import type { SlideContent } from '../../../figures/export/slide';
import { givenStep } from '../../../figures/matrix/rocSteps';
import { textFigure } from '../../../figures/slides/textFigure';
import { useAnswer } from '../../../state/answer';
import { useDisplay } from '../../../state/display';
import { useDocument } from '../../../state/document';
import { usePlayback } from '../../../state/playback';
import { isUnderWay, stopRace, useRace } from '../../../state/race';
import { showTab, useView } from '../../../state/view';
import { shownFigures, shownSentence } from '../../../widgets/shownFigures';
import { useSlideOffers } from '../../../widgets/slideOffers';
import type { Lesson } from '../lesson';
import { plainText } from '../markup';
import { clickForward, openStep, useLesson, type Running } from '../running';
import { sideListFigure } from './sideList';

const POLL_MS = 30;
/** Longer than any view waits before it starts its work. */
const QUIET_MS = 350;
/** After a step of the player nothing new has to be started. */
const STEP_QUIET_MS = 60;
/** A search that goes on for longer is taken as it stands. */
const MAX_WAIT_MS = 30_000;
const NEUTRAL_TAB = 'lesson';
/** The kinds of figure that have a list on screen, too wide to share their page, and its title. */
const WIDE_LISTS: Record<string, string | undefined> = { plans: 'The plans', comparison: 'The measures' };

const figuresNow = () => [...shownFigures.values()].map(({ figure }) => figure);

const isBusy = () =>
  usePlayback.getState().pendingJobs > 0 ||
  useAnswer.getState().status === 'running' ||
  useRace.getState().runs.some(isUnderWay) ||
  [...shownFigures.values()].some(({ isStale }) => isStale);

/** Says whether `condition` came to hold in time. */
async function until(condition: () => boolean, signal: AbortSignal): Promise<boolean> {
  for (let waited = 0; waited < MAX_WAIT_MS; waited += POLL_MS) {
    await new Promise((resolve) => setTimeout(resolve, POLL_MS));
    signal.throwIfAborted();
    if (condition()) return true;
  }
  return false;
}

const isNeutralMounted = () => usePlayback.getState().mountedTab === NEUTRAL_TAB;

function settle(quietMs: number, signal: AbortSignal): Promise<boolean> {
  let quietFor = 0;
  return until(() => {
    const isLoading = isNeutralMounted() && useView.getState().tab !== NEUTRAL_TAB;
    quietFor = isLoading || isBusy() ? 0 : quietFor + POLL_MS;
    return quietFor >= quietMs;
  }, signal);
}

/** A view that is still loading leaves the last one on screen, which must not be taken for it. */
async function remount(signal: AbortSignal): Promise<void> {
  // A task that has just been done may yet lead to another tab.
  await until(() => true, signal);
  const { tab } = useView.getState();
  showTab(NEUTRAL_TAB);
  await until(isNeutralMounted, signal);
  showTab(tab);
}

function noteOf({ step: { text, formula, question, task }, isSolved }: Running): string {
  const right = question?.choices.find(({ isRight }) => isRight);
  const asked = isSolved
    ? [right && `Answer: ${right.text}\n${right.why}`.trim(), task?.outcome]
    : [question?.choices.map((choice) => `• ${choice.text}`).join('\n')];
  return plainText([text, formula, question?.ask ?? task?.ask, ...asked].filter(Boolean).join('\n\n'));
}

export interface Recorded {
  readonly content: SlideContent;
  /** The step that it belongs to. */
  readonly index: number;
  /** What the user should know about it. */
  readonly caveat?: string;
}

/** A page for every press of the clicker. */
export async function* record(lesson: Lesson, signal: AbortSignal): AsyncGenerator<Recorded> {
  const running = () => useLesson.getState().running!;
  for (const [index, step] of lesson.steps.entries()) {
    openStep(lesson, index);
    for (let [isPlaying, hasActed] = [false, false]; ;) {
      if (!isPlaying) await remount(signal);
      const isSettled = await settle(isPlaying ? STEP_QUIET_MS : QUIET_MS, signal);
      if (!isSettled) stopRace();
      const figures = figuresNow();
      const wasHidden = useDisplay.getState().hidesAnswer;
      const content = {
        title: step.title,
        note: noteOf(running()),
        sentence: shownSentence(),
        figures: figures.length > 0 ? figures : [givenStep(useDocument.getState().plant).figure],
        sideList: wasHidden ? undefined : sideListFigure(step.sideList, useSlideOffers.getState()),
      };
      const caveat =
        figures.length === 0
          ? 'has no figure, so it shows the plant’s matrix'
          : isSettled
            ? undefined
            : 'was still being worked out';
      yield { content, index, caveat };
      const listed = wasHidden ? undefined : figures.find(({ kind }) => WIDE_LISTS[kind]);
      if (listed)
        yield {
          content: {
            ...content,
            figures: [textFigure(WIDE_LISTS[listed.kind]!, [listed.table()])],
            sideList: undefined,
          },
          index,
        };
      if (running().isSolved && !wasHidden) break;
      const { settings } = useView.getState();
      const plays = !!step.task && 'playTo' in step.task;
      if (hasActed && !plays) break;
      clickForward();
      // A player that cannot move has no further pages.
      if (plays && !wasHidden && shallow(settings, useView.getState().settings)) break;
      hasActed = !wasHidden;
      isPlaying = wasHidden || plays;
    }
  }
}
