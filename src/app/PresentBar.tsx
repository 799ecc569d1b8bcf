import { ChevronLeft, ChevronRight, EyeOff, X } from 'lucide-react';
import { formatMoney } from '../core/model/units';
import { describeWhatIf } from '../core/whatif/posedProblem';
import { headingOf, proofStatus, useAnswer } from '../state/answer';
import { useDisplay } from '../state/display';
import { useDocument } from '../state/document';
import { hideAnswer, useAnswerIsHidden } from '../state/hiddenAnswer';
import { setPresenting } from '../state/presenting';
import { IconButton } from '../ui/Button';
import type { Tab } from '../widgets/feature';
import { turnPage } from './clicker';

/** All that is left of the controls while presenting: where we are, the cost, and the way out. */
export function PresentBar({ tab }: { tab: Tab }) {
  const name = useDocument((document) => document.name);
  const answer = useAnswer();
  const whatIf = describeWhatIf(answer.best.problem);
  const figureOnly = useDisplay((display) => display.figureOnly);
  const slide = useDisplay((display) => display.slide);
  const isHidden = useAnswerIsHidden();
  return (
    <header className="flex flex-wrap items-center gap-x-4 border-b border-line py-1.5 pr-2 pl-4 sm:min-h-14">
      {slide ? (
        <div className="min-w-0 flex-1 wrap-anywhere">
          <h1 className="line-clamp-2 text-xl font-semibold sm:text-3xl">{slide.title}</h1>
          {slide.note && <p className="sm:text-xl">{slide.note}</p>}
        </div>
      ) : (
        <h1 className="min-w-0 flex-1 truncate text-xl text-muted">
          {name} · <span className="font-semibold text-ink">{tab.name}</span>
        </h1>
      )}
      {whatIf && (
        <p title={whatIf} className="max-w-60 truncate rounded-md bg-accent-tint px-2.5 py-1">
          What if: {whatIf}
        </p>
      )}
      {!tab.isHidden && !tab.hidesAnswer && !figureOnly && slide?.showsCost !== false && (
        <p className="flex items-baseline gap-3 text-muted max-sm:order-last max-sm:w-full sm:text-xl">
          {isHidden ? 'Best layout' : headingOf(answer)}
          <span className="text-2xl font-semibold text-ink tabular-nums sm:text-4xl">
            {isHidden ? '?' : formatMoney(answer.best.problem.plant, answer.best.cost, 2)}
          </span>
          {!isHidden && proofStatus(answer)}
        </p>
      )}
      <div className="flex items-center text-muted">
        {slide && <p className="px-3 tabular-nums">{slide.place}</p>}
        <IconButton
          icon={EyeOff}
          label="Hide the answer"
          aria-pressed={isHidden}
          onClick={() => hideAnswer(!isHidden)}
        />
        <IconButton icon={ChevronLeft} label="Back" onClick={() => turnPage(-1)} />
        <IconButton icon={ChevronRight} label="Forward" onClick={() => turnPage(1)} />
        <IconButton icon={X} label="Stop presenting" onClick={() => setPresenting(false)} />
      </div>
    </header>
  );
}
