import { Keyboard, Menu, Moon, Presentation, Redo2, Sun, Undo2, X } from 'lucide-react';
import { useEffect, type KeyboardEvent } from 'react';
import { chooseScheme, useDisplay } from '../state/display';
import { stepHistory, useCanStepHistory } from '../state/document';
import { setPresenting } from '../state/presenting';
import { dismissPassing } from '../state/messages';
import { showTab } from '../state/view';
import { Button, IconButton } from '../ui/Button';
import { Slot, type Tab } from '../widgets/feature';
import { tabsBeside } from './features';
import logo from './logo.svg';
import { useHelp } from './shortcuts';
import { usePhoneMenu } from './usePhoneMenu';

/** A longer name takes two lines where a phone has no room for it on one. */
const SHORT_NAME = 9;

function TabList({ shown }: { shown: Tab }) {
  const tabs = tabsBeside(shown);
  // On a phone, a tab that joins the list lies past its end.
  useEffect(() => {
    function reveal() {
      const tab = document.getElementById(`tab-${shown.id}`);
      const list = tab?.parentElement;
      if (list) list.scrollLeft = tab.offsetLeft + tab.offsetWidth - list.clientWidth;
    }
    reveal();
    // The names widen when their font arrives.
    void document.fonts.ready.then(reveal);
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
      className="flex grow overflow-x-auto max-sm:fixed max-sm:inset-x-0 max-sm:bottom-0 max-sm:z-30 max-sm:border-t max-sm:border-line max-sm:bg-paper max-sm:px-1"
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
            dismissPassing();
            showTab(tab.id);
            // A phone's page scrolls, and another tab starts at its top.
            scrollTo(0, 0);
            // After a click the arrow keys should drive the player, not the tabs.
            if (detail > 0) document.getElementById('tab-panel')?.focus({ preventScroll: true });
          }}
          className={`${tab.name.length > SHORT_NAME ? 'max-sm:whitespace-normal' : ''} h-11 cursor-pointer max-sm:grow max-sm:border-t-2 sm:h-9 sm:border-b-2 border-transparent px-1 max-sm:[:has(>:nth-child(8))>&]:px-2 text-xs whitespace-nowrap max-sm:leading-tight text-muted -outline-offset-2 hover:text-ink aria-selected:border-accent aria-selected:font-semibold aria-selected:text-ink sm:px-3 sm:text-sm`}
        >
          {tab.name}
        </button>
      ))}
    </div>
  );
}

export function Header({ tab }: { tab: Tab }) {
  const isDark = useDisplay(({ scheme }) => scheme === 'dark');
  const otherTheme = isDark ? 'Light theme' : 'Dark theme';
  const { isOpen, setOpen, menuRef, buttonRef } = usePhoneMenu();
  return (
    <header className="border-b border-line px-2 presenting:hidden">
      <div
        ref={menuRef}
        data-menu={isOpen ? 'open' : 'closed'}
        className="flex items-center gap-x-0.5 py-1.5 data-[menu=open]:flex-wrap sm:flex-wrap sm:pb-0"
      >
        <h1 className="mr-1 flex items-center gap-2 pl-1 font-semibold sm:mr-3 sm:pl-3">
          <img src={logo} alt="" className="size-5" />
          <span className="max-md:sr-only">Cellwright</span>
        </h1>
        <div className="flex min-w-0 grow basis-0 items-center gap-0.5 max-sm:contents">
          <Slot name="plantControl" />
        </div>
        <div className="flex items-center gap-0.5 max-sm:contents">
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
          <Button
            look="quiet"
            collapses
            icon={Presentation}
            onClick={() => {
              setOpen(false);
              setPresenting(true);
            }}
          >
            Present
          </Button>
          <Button
            look="quiet"
            data-collapses
            icon={isDark ? Sun : Moon}
            title={otherTheme}
            className="px-2!"
            onClick={() => chooseScheme(isDark ? 'light' : 'dark')}
          >
            <span className="sr-only">{otherTheme}</span>
          </Button>
          <IconButton
            ref={buttonRef}
            icon={isOpen ? X : Menu}
            label="Menu"
            aria-expanded={isOpen}
            className="sm:hidden"
            onClick={() => setOpen(!isOpen)}
          />
          <IconButton
            icon={Keyboard}
            label="Keyboard shortcuts"
            className="max-sm:hidden max-wide:pointer-coarse:hidden"
            onClick={() => useHelp.setState({ isOpen: true })}
          />
        </div>
      </div>
      <TabList shown={tab} />
    </header>
  );
}
