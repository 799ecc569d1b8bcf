import { formatCount, plural } from '../../../core/format';
import { MAX_SLIDES, type Deck, type Slide } from '../../../io/document/plantDocument';
import { useDisplay } from '../../../state/display';
import { useDocument } from '../../../state/document';
import { notify } from '../../../state/messages';
import { editOwnDocument, ownDocument } from '../../../state/opening';
import { stepIndex, usePlayback } from '../../../state/playback';
import { lastEntry } from '../../../state/race';
import { useView } from '../../../state/view';
import { shownFigures } from '../../../widgets/shownFigures';
import { useSlideOffers } from '../../../widgets/slideOffers';
import type { Lesson } from '../lesson';
import { SLIDE, usePanel } from '../panel';
import { leaveLesson, playDeck, useLesson } from '../running';
import { isDeck, slidesOf, stateOf } from './deckLesson';

const deckNow = (title = `${ownDocument().name} slides`): Deck => ownDocument().deck ?? { title, slides: [] };

/** The place of the deck's slide that is on screen. */
export function shownIndex(): number | undefined {
  const { running } = useLesson.getState();
  return running && isDeck(running.lesson) ? running.index : undefined;
}

/** A deck that is playing goes on, as it now is, at `show`. */
function setSlides(slides: readonly Slide[], show = shownIndex(), title?: string): boolean {
  if (slides.length > MAX_SLIDES) {
    notify({
      text: `A deck holds at most ${formatCount(MAX_SLIDES)} slides. Nothing was added.`,
      isProblem: true,
    });
    return false;
  }
  editOwnDocument({ deck: slides.length > 0 ? { ...deckNow(title), slides } : null });
  if (shownIndex() === undefined) return true;
  if (slides.length > 0) playDeck(show);
  else leaveLesson();
  return true;
}

export const renameDeck = (title: string, gesture: AbortSignal): void =>
  editOwnDocument({ deck: { ...deckNow(), title } }, gesture);

/** What is on screen, as far as the document and the view's settings tell it. */
export function pinScene(): Slide['scene'] {
  const { tab, settings } = useView.getState();
  const plant = stateOf(useDocument.getState());
  const { story } = useSlideOffers.getState();
  if (story) return { plant, tab, settings: story.settings, player: story.player, controls: false };
  const { shown } = usePlayback.getState();
  const hasStepsLeft = shown && stepIndex(shown.cursor.get(), shown.count) < shown.count - 1;
  const isRaceShown = [...shownFigures.values()].some(({ figure }) => figure.kind === 'convergence');
  const race = isRaceShown ? lastEntry() : undefined;
  return {
    plant,
    // Working that is being checked is not part of the document, so its slide shows its plant.
    tab: tab === 'practice' && shownIndex() === undefined ? 'plant' : tab,
    settings: {
      ...Object.fromEntries(Object.entries(settings).filter(([name]) => name !== SLIDE.name)),
      ...(hasStepsLeft && { [shown.cursor.name]: shown.cursor.get() }),
    },
    controls: !useDisplay.getState().figureOnly,
    player: hasStepsLeft ? shown.cursor.name : undefined,
    race: race?.entrants,
    raceSeconds: race && Number.isFinite(race.secondsAllowed) ? race.secondsAllowed : undefined,
  };
}

/** After the slide on screen, or else last. */
export function addSlide(slide: Slide): void {
  const { slides } = deckNow();
  const index = (shownIndex() ?? slides.length - 1) + 1;
  if (!setSlides(slides.toSpliced(index, 0, slide), index)) return;
  if (useLesson.getState().running || !usePanel.getState().isOpen)
    notify({ text: `Added as slide ${index + 1}.` });
  usePanel.setState({ showsDeck: true });
}

export const replaceSlide = (index: number, slide: Slide): void =>
  void setSlides(deckNow().slides.with(index, slide));

export function removeSlide(index: number): void {
  const { title, slides } = deckNow();
  const slide = slides[index]!;
  setSlides(slides.toSpliced(index, 1));
  const after = ownDocument().deck;
  // Undo in the header belongs to the slide on screen while the deck plays.
  const run = () => ownDocument().deck === after && setSlides(slides, index, title);
  notify({ text: `“${slide.title}” is removed.`, action: { label: 'Put it back', run } });
}

export const moved = <Item>(items: readonly Item[], from: number, to: number): Item[] =>
  items.toSpliced(from, 1).toSpliced(to, 0, items[from]!);

export const moveSlide = (from: number, to: number): void =>
  void setSlides(moved(deckNow().slides, from, to));

export function copyLesson(lesson: Lesson): void {
  leaveLesson();
  usePanel.setState({ showsDeck: true });
  if (setSlides([...deckNow().slides, ...slidesOf(lesson)], undefined, lesson.title))
    notify({ text: `“${lesson.title}” is copied as ${plural(lesson.steps.length, 'slide')}.` });
}
