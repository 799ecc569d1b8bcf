import { Keyboard, Moon, Presentation, Redo2, Sun, Undo2 } from 'lucide-react';
import { useEffect, type KeyboardEvent } from 'react';
import { chooseScheme, useDisplay } from '../state/display';
import { stepHistory, useCanStepHistory } from '../state/document';
import { setPresenting } from '../state/presenting';
import { showTab } from '../state/view';
import { Button, IconButton } from '../ui/Button';
import { Slot, type Tab } from '../widgets/feature';
import { tabsBeside } from './features';
import logo from './logo.svg';
import { useHelp } from './shortcuts';

function TabList({ shown }: { shown: Tab }) {
  const tabs = tabsBeside(shown);
  // On a phone, a tab that joins the list lies past its end.
  useEffect(() => {
    const { parentElement: list, offsetLeft, offsetWidth } = document.getElementById(`tab-${shown.id}`)!;
    list!.scrollLeft = offsetLeft + offsetWidth - list!.clientWidth;
  }, [shown]);
  function moveFocus(event: KeyboardEvent) {
    const direction = { ArrowRight: 1, ArrowLeft: -1 }[event.key];
    if (!direction) return;
    event.preventDefault();
    const next = tabs.at((tabs.indexOf(shown) + direction) % tabs.length)!;
    showTab(next.id);
    document.getElementById(`tab-${next.id}`)?.focus();
  }
  return (
    <div
      role="tablist"
      aria-label="Views of the plant"
      onKeyDown={moveFocus}
      className="flex grow overflow-x-auto max-sm:justify-between"
    >
      {tabs.map((tab) => (
        <button
          key={tab.id}
          id={`tab-${tab.id}`}
          type="button"
          role="tab"
          aria-selected={tab === shown}
          aria-controls="tab-panel"
          tabIndex={tab === shown ? 0 : -1}
          onClick={({ detail }) => {
            showTab(tab.id);
            // After a click the arrow keys should drive the player, not the tabs.
            if (detail > 0) document.getElementById('tab-panel')?.focus({ preventScroll: true });
          }}
          className="h-9 cursor-pointer border-b-2 border-transparent px-0.5 text-xs whitespace-nowrap text-muted -outline-offset-2 hover:text-ink aria-selected:border-accent aria-selected:font-semibold aria-selected:text-ink sm:px-3 sm:text-sm"
        >
          {tab.name}
        </button>
      ))}
    </div>
  );
}

export function Header({ tab }: { tab: Tab }) {
  const isDark = useDisplay(({ scheme }) => scheme === 'dark');
  return (
    <header className="border-b border-line px-2 presenting:hidden">
      <div className="flex flex-wrap items-center gap-x-0.5 pt-1.5">
        <h1 className="mr-1 flex items-center gap-2 pl-1 font-semibold sm:mr-3 sm:pl-3">
          <img src={logo} alt="" className="size-5" />
          <span className="max-sm:sr-only">Cellwright</span>
        </h1>
        <div className="flex min-w-0 grow items-center basis-4/5 gap-0.5 sm:basis-0">
          <Slot name="plantControl" />
        </div>
        <div className="flex items-center gap-0.5 max-sm:grow max-sm:justify-between">
          <IconButton
            icon={Undo2}
            label="Undo"
            disabled={!useCanStepHistory('undo')}
            onClick={() => stepHistory('undo')}
          />
          <IconButton
            icon={Redo2}
            label="Redo"
            disabled={!useCanStepHistory('redo')}
            onClick={() => stepHistory('redo')}
            className="sm:mr-3"
          />
          <Slot name="headerControl" />
          <Button look="quiet" collapses icon={Presentation} onClick={() => setPresenting(true)}>
            Present
          </Button>
          <IconButton
            icon={isDark ? Sun : Moon}
            label={isDark ? 'Light theme' : 'Dark theme'}
            onClick={() => chooseScheme(isDark ? 'light' : 'dark')}
          />
          <IconButton
            icon={Keyboard}
            label="Keyboard shortcuts"
            className="max-sm:hidden"
            onClick={() => useHelp.setState({ isOpen: true })}
          />
        </div>
      </div>
      <TabList shown={tab} />
    </header>
  );
}
