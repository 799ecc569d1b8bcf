import { lazy } from 'react';
import { returnToOwnPlant } from '../../state/opening';
import type { Feature } from '../../widgets/feature';
import { isPractising, TAB } from './attempt';
import { HomeworkOverlay } from './homework/HomeworkOverlay';
import { startHomework } from './homework/start';
import { isPracticeLink } from './link';

async function followLink(): Promise<void> {
  if (isPracticeLink(location.hash)) (await import('./opening')).openLink(location.hash);
  else if (!location.hash && isPractising()) returnToOwnPlant();
}

export default {
  order: 75,
  tab: {
    id: TAB,
    name: 'Practice',
    // The other tabs show the exercise's plant, so the way back must stay in the list.
    get isHidden() {
      return !isPractising();
    },
    hidesAnswer: true,
    Component: lazy(() => import('./PracticeTab')),
  },
  lessonEntry: lazy(() => import('./PracticeEntry')),
  overlay: HomeworkOverlay,

  async start() {
    addEventListener('hashchange', followLink);
    await Promise.all([followLink(), startHomework()]);
  },
} satisfies Feature;
