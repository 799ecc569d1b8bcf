import { BadgeCheck, LoaderCircle } from 'lucide-react';
import { useMemo } from 'react';
import { capitalise, formatPercent } from '../core/format';
import { isEmptyPlant } from '../core/methods/proof';
import { costLayout, oneShopLayout, type CostTerms } from '../core/model/cost';
import { explainTotal, gapInMoney } from '../core/model/explain';
import { hasLimits } from '../core/model/limits';
import { formatMoney } from '../core/model/units';
import { isWhatIf } from '../core/whatif/posedProblem';
import { headingOf, keepGoing, proofStatus, stopAnswer, useAnswer, useAnswerIsStale } from '../state/answer';
import { useProblem } from '../state/document';
import { Button } from '../ui/Button';
import { Note } from '../ui/Note';
import { Explain } from '../ui/Tip';
import { DefaultPrices, ToPay, WhatIfPrices } from './PriceNotes';
import { Term } from './Term';

/** A search that ends sooner than this needs no Stop button flashing by. */
const SHOW_AFTER_SECONDS = 0.5;

/** Larger plants often have a gap, so they keep a line for it: no dial then moves from under the pointer. */
const MAX_PARTS_WITHOUT_GAP_LINE = 40;

function CostBar({ terms, most, isBest }: { terms: CostTerms; most: number; isBest?: boolean }) {
  const width = (amount: number) => ({ width: `${most > 0 ? (amount / most) * 100 : 0}%` });
  const piece = `transition-[width] duration-500 ${isBest ? 'border-accent' : 'border-edge'}`;
  return (
    <div aria-hidden className="flex h-2 max-wide:hidden">
      <div
        className={`rounded-l-xs ${piece} ${isBest ? 'bg-accent' : 'bg-edge'}`}
        style={width(terms.price)}
      />
      <div
        className={`rounded-r-xs border ${piece} ${isBest ? 'bg-accent/20' : 'bg-edge/20'}`}
        style={width(terms.cost - terms.price)}
      />
    </div>
  );
}

/** The always-on answer: the best cost, how sure it is, and the single shop that it beats. */
export function AnswerPanel() {
  const answer = useAnswer();
  const isStale = useAnswerIsStale();
  const isRepriced = isWhatIf(useProblem());
  const { best, report, status, seconds, error } = answer;
  const { problem } = best;
  const oneShop = useMemo(() => costLayout(problem, oneShopLayout(problem.plant)), [problem]);
  const most = Math.max(oneShop.cost, best.cost);
  const change = oneShop.cost > 0 ? best.cost / oneShop.cost - 1 : 0;
  const isProven = !isStale && report?.proven && !report.fit;
  const cost = formatMoney(problem.plant, best.cost, 2);
  const oneShopCost = formatMoney(problem.plant, oneShop.cost, 2);
  const statusText = <span data-testid="proof-status">{isStale ? 'solving' : proofStatus(answer)}</span>;
  const hasGap = !isStale && report?.lowerBound && !report.fit;
  const statusTerm = isProven ? 'proven optimal' : hasGap && 'gap';
  const bound = hasGap ? report.lowerBound : undefined;
  const hasGapLine =
    problem.plant.parts.length > MAX_PARTS_WITHOUT_GAP_LINE ||
    (!isProven && bound !== undefined && status !== 'running');
  const control =
    status === 'stopped' || status === 'failed'
      ? { onClick: keepGoing, children: status === 'failed' ? 'Try again' : 'Keep going' }
      : status === 'running' &&
        !isStale &&
        seconds > SHOW_AFTER_SECONDS && { onClick: stopAnswer, children: 'Stop searching' };

  return (
    <section
      aria-label="Answer"
      aria-busy={status === 'running'}
      className="flex flex-col gap-1.5 px-4 py-2 wide:py-3"
    >
      <div className={`flex flex-col gap-1 transition-opacity ${isStale ? 'opacity-45 delay-200' : ''}`}>
        <div className="flex items-baseline-last justify-between gap-x-2 wide:min-h-9">
          <h2 className="leading-[1.1] font-semibold">{headingOf(answer)}</h2>
          <span
            className={`font-semibold tabular-nums ${cost.length > (hasLimits(problem.limits) ? 7 : 9) ? 'text-xl' : 'text-2xl wide:text-3xl'}`}
          >
            <Explain tip={explainTotal(problem, best)}>
              <span data-testid="best-cost">{cost}</span>
            </Explain>
          </span>
        </div>
        <CostBar terms={best} most={most} isBest />
        <div className="flex items-center justify-between gap-2 text-sm">
          <span
            className={`flex items-center gap-1 max-wide:shrink-0 ${isProven ? 'text-good' : 'text-muted'}`}
          >
            {isProven && <BadgeCheck aria-hidden className="size-4" />}
            {status === 'running' && !isProven && (
              <LoaderCircle aria-hidden className="size-4 shrink-0 animate-spin" />
            )}
            {statusTerm ? <Term name={statusTerm}>{statusText}</Term> : statusText}
          </span>
          {/* Above the page, a row that came and went would move everything from under a finger. */}
          {control && <Button className="-my-1 min-h-7! wide:hidden" {...control} />}
          <span
            className={`text-muted max-wide:truncate wide:shrink-0 ${control ? 'max-wide:hidden' : ''} ${isEmptyPlant(problem.plant) ? 'invisible' : ''}`}
          >
            {change > 0 && '+'}
            {formatPercent(Math.round(change * 1000) / 1000)}
            <span className="wide:sr-only"> on one shop ({oneShopCost})</span>
          </span>
        </div>
        {hasGapLine && (
          <p data-testid="gap-in-money" className="min-h-4 text-xs text-muted">
            {isProven
              ? `No layout${hasLimits(problem.limits) ? ' within the limits' : ''} costs less`
              : bound !== undefined && capitalise(gapInMoney(problem.plant, best.cost, bound))}
          </p>
        )}
        <ToPay best={best} />
        <div className="mt-1 flex items-baseline justify-between text-sm text-muted max-wide:hidden">
          <span>
            <Term name="one shop">One shop</Term>
          </span>
          <span className="tabular-nums">
            <Explain tip={`All parts in one cell: ${explainTotal(problem, oneShop)}`}>{oneShopCost}</Explain>
          </span>
        </div>
        <CostBar terms={oneShop} most={most} />
        <WhatIfPrices />
        <div
          aria-hidden
          className={`h-5 items-center gap-1.5 text-xs text-muted max-wide:hidden ${isRepriced ? 'hidden' : 'flex'}`}
        >
          <span className="size-2 bg-edge" /> machine prices
          <span className="ml-2 size-2 border border-edge bg-edge/20" /> size of cells
        </div>
      </div>
      <p role="status" className="sr-only">
        {status !== 'running' && `${headingOf(answer)}: ${cost}, ${proofStatus(answer)}.`}
      </p>
      <DefaultPrices />
      {error && <Note isProblem>{error}</Note>}
      {!isStale && report?.notice && <Note>{report.notice}</Note>}
      {control && <Button className="max-wide:hidden" {...control} />}
    </section>
  );
}
