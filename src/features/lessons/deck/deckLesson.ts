import { methodsFor } from '../../../core/methods/registry';
import type { Deck, PlantState, Slide } from '../../../io/document/plantDocument';
import type { Change, Lesson, LessonStep } from '../lesson';
import { SLIDE } from '../panel';
import { changed, documentFor } from '../scene';

/** In links it stands for the deck of the plant that is open. */
export const DECK_ID = 'slides';

export const isDeck = ({ id }: Lesson): boolean => id === DECK_ID;

/** A slide that was copied from a lesson may since have been given another plant. */
function fits(state: PlantState, change: Change | undefined): boolean {
  try {
    changed({ ...state, deck: null }, change ?? {});
    return !change?.race || hasMethods(state, change);
  } catch {
    return false;
  }
}

const hasMethods = ({ plant }: PlantState, { race = [] }: Change) =>
  race.every(({ method }) => methodsFor(plant).some(({ id }) => id === method));

/** The slide's document carries the deck, and its view the slide's number, so that sharing it shares them. */
function stepOf(deck: Deck, { scene, question, task, ...slide }: Slide, index: number): LessonStep {
  const state = scene.plant;
  return {
    ...slide,
    scene: {
      ...scene,
      plant: { ...state, name: deck.title, deck },
      settings: { ...scene.settings, [SLIDE.name]: index + 1 },
      race: hasMethods(state, scene) ? scene.race : undefined,
    },
    question: question && (fits(state, question.reveal) ? question : { ...question, reveal: undefined }),
    task: task && ('playTo' in task || fits(state, task.solution)) ? task : undefined,
  };
}

export const lessonOf = (deck: Deck): Lesson => ({
  id: DECK_ID,
  title: deck.title,
  summary: '',
  steps: deck.slides.map((slide, index) => stepOf(deck, slide, index)),
});

/** A document without what belongs to the deck as a whole. */
export function stateOf(document: PlantState & { deck?: unknown }): PlantState {
  const state = { ...document, name: '' };
  delete state.deck;
  return state;
}

/** Each slide holds its own copy of the example, so it stays as it is whatever becomes of the lesson. */
export const slidesOf = ({ steps }: Lesson): Slide[] =>
  steps.map((step) => {
    const { tab, settings, race, controls } = step.scene;
    return { ...step, scene: { plant: stateOf(documentFor(step.scene)), tab, settings, race, controls } };
  });
