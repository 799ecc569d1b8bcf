import { lazy } from 'react';
import { useOpening } from '../../state/opening';
import type { Feature } from '../../widgets/feature';
import { AddSlideSlot, ExportSlot, LessonsButton, LessonsSlot } from './LessonsButton';
import { readLessonLink } from './link';
import { SLIDE } from './panel';

async function followLink(): Promise<void> {
  const link = readLessonLink(location.hash);
  if (link) (await import('./running')).openLink(link);
}

/** A link or a file that was made on a slide opens on that slide. */
async function resumeDeck(): Promise<void> {
  const slide = SLIDE.get();
  if (slide === 0 || useOpening.getState().temporary) return;
  SLIDE.set(0);
  (await import('./running')).playDeck(slide - 1);
}

export default {
  order: 70,
  headerControl: LessonsButton,
  sidePanel: LessonsSlot,
  tab: { id: 'lesson', name: 'Lesson', isHidden: true, Component: lazy(() => import('./FigureTab')) },
  figureAction: AddSlideSlot,
  exportChoice: lazy(() => import('./deck/SlidesChoice')),
  overlay: ExportSlot,
  async start() {
    addEventListener('hashchange', followLink);
    useOpening.subscribe(() => queueMicrotask(resumeDeck));
    await resumeDeck();
    await followLink();
  },
} satisfies Feature;
