import { ArrowLeft, X } from 'lucide-react';
import { useEffect, useRef, useState } from 'react';
import { Button, IconButton } from '../../ui/Button';
import { DeckEditor } from './deck/DeckEditor';
import { isDeck } from './deck/deckLesson';
import { needsColumn } from './deck/heading';
import { SideListView } from './deck/SideListView';
import { GlossaryDialog } from './GlossaryDialog';
import { LessonList } from './LessonList';
import { BUTTON_ID, usePanel } from './panel';
import { leaveLesson, useLesson } from './running';
import { StepFooter, StepTools, StepView } from './StepView';

function close(): void {
  usePanel.setState({ isOpen: false });
  document.getElementById(BUTTON_ID)?.focus();
}

export default function LessonsPanel() {
  const { running } = useLesson();
  const [showsGlossary, setShowsGlossary] = useState(false);
  const body = useRef<HTMLDivElement>(null);
  const step = running?.step;
  const showsDeck = usePanel((panel) => panel.showsDeck) && !running;
  const isProjected = running && (!isDeck(running.lesson) || needsColumn(running.step));
  // A screen reader, the Tab key and a phone's scrolling all start again from the top of a new page.
  useEffect(() => {
    body.current!.scrollTop = 0;
    body.current!.parentElement!.querySelector<HTMLElement>('[data-start]')?.focus({ preventScroll: true });
    scrollTo({ top: 0 });
  }, [step, showsDeck]);

  return (
    <>
      <aside
        aria-label="Lessons"
        className={`flex shrink-0 flex-col border-line bg-surface text-sm xl:text-[0.9375rem] [--behind:var(--surface)] max-wide:border-b wide:w-[clamp(16rem,23.5vw,20rem)] wide:border-r presenting:max-wide:max-h-[42dvh] presenting:wide:w-[30vw] presenting:wide:text-[clamp(1rem,1.42vw,1.8rem)] ${isProjected ? '' : 'presenting:hidden'}`}
      >
        <div className="flex items-center gap-0.5 px-1.5 pt-1.5 text-muted presenting:hidden">
          {running || showsDeck ? (
            <Button
              look="quiet"
              icon={ArrowLeft}
              onClick={running ? leaveLesson : () => usePanel.setState({ showsDeck: false })}
            >
              {running && isDeck(running.lesson) ? 'All slides' : 'All lessons'}
            </Button>
          ) : (
            <h2 data-start tabIndex={-1} className="pl-2.5 text-lg font-semibold text-ink outline-none">
              Lessons
            </h2>
          )}
          <div className="ml-auto flex">{running && <StepTools {...running} />}</div>
          <Button
            look="quiet"
            aria-haspopup="dialog"
            className="px-1.5!"
            onClick={() => setShowsGlossary(true)}
          >
            Glossary
          </Button>
          <IconButton icon={X} label="Close the lessons" onClick={close} />
        </div>
        <div ref={body} className="relative min-h-0 flex-1 overflow-y-auto px-4 pt-1 pb-3 presenting:pt-4">
          {running ? (
            <StepView key={`${running.lesson.id} ${running.index}`} {...running} />
          ) : showsDeck ? (
            <DeckEditor />
          ) : (
            <LessonList />
          )}
        </div>
        {running && <StepFooter {...running} />}
        {showsGlossary && <GlossaryDialog onClose={() => setShowsGlossary(false)} />}
      </aside>
      {step?.sideList && <SideListView name={step.sideList} />}
    </>
  );
}
