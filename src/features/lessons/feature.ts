import { lazy } from 'react';
import type { Feature } from '../../widgets/feature';
import { LessonsButton, LessonsSlot } from './LessonsButton';
import { readLessonLink } from './link';

async function followLink(): Promise<void> {
  const link = readLessonLink(location.hash);
  if (link) (await import('./running')).openLink(link);
}

export default {
  order: 70,
  headerControl: LessonsButton,
  sidePanel: LessonsSlot,
  tab: { id: 'lesson', name: 'Lesson', isHidden: true, Component: lazy(() => import('./FigureTab')) },
  start() {
    addEventListener('hashchange', followLink);
    return followLink();
  },
} satisfies Feature;
