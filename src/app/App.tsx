import { Suspense, useDeferredValue, useEffect, type MouseEvent } from 'react';
import { useDisplay } from '../state/display';
import { useDocument } from '../state/document';
import { hideAnswer, useResultsAreHidden } from '../state/hiddenAnswer';
import { usePlayback } from '../state/playback';
import { useView } from '../state/view';
import { ErrorBoundary } from '../ui/ErrorBoundary';
import { FeaturesContext, Slot } from '../widgets/feature';
import { FEATURES, tabById } from './features';
import { Header } from './Header';
import { HelpDialog } from './HelpDialog';
import { Messages } from './Messages';
import { PresentBar } from './PresentBar';

/** Inside the tab's Suspense, so that it reports the tab only once that is on screen. */
function TabMounted({ id }: { id: string }) {
  useEffect(() => usePlayback.setState({ mountedTab: id }), [id]);
  return null;
}

/** A click on the tab shows a hidden answer, unless it works a control. */
function showAnswer({ target }: MouseEvent): void {
  if (useDisplay.getState().hidesAnswer && !(target as Element).closest('button, input, label, dialog'))
    hideAnswer(false);
}

export function App() {
  const tab = tabById(useView((view) => view.tab));
  // The old tab stays until the new one has loaded, so that the matrix never blinks out.
  const loaded = useDeferredValue(tab);
  // But it would show an exercise's plant, solved.
  const shown = tab.hidesAnswer ? tab : loaded;
  const presenting = useDisplay((display) => display.presenting);
  const [name, plant] = [useDocument(({ name }) => name), useDocument(({ plant }) => plant)];
  useEffect(() => void (document.title = `${name} · Cellwright`), [name]);

  return (
    <FeaturesContext value={FEATURES}>
      <div className="flex min-h-dvh flex-col pb-(--tab-bar) wide:h-dvh presenting:h-dvh">
        <Header tab={tab} />
        <Slot name="banner" />
        {presenting && <PresentBar tab={tab} />}
        <main className="flex min-h-0 flex-1 flex-col wide:flex-row">
          <Slot name="sidePanel" />
          <div
            id="tab-panel"
            role="tabpanel"
            aria-label={shown.name}
            tabIndex={-1}
            data-results-hidden={useResultsAreHidden() ? '' : undefined}
            onClick={showAnswer}
            // All is hidden but what says `visible`, so that a new view gives nothing away.
            className="flex min-h-0 min-w-0 flex-1 outline-none data-results-hidden:*:invisible"
          >
            <Suspense>
              <ErrorBoundary key={shown.id} resetKey={plant}>
                <shown.Component />
              </ErrorBoundary>
              <TabMounted id={shown.id} />
            </Suspense>
          </div>
        </main>
      </div>
      <Slot name="overlay" />
      <HelpDialog />
      <Messages />
    </FeaturesContext>
  );
}
