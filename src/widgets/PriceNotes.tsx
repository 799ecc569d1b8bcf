import { useMemo } from 'react';
import type { Arrangement } from '../core/model/arrange';
import { defaultPriceNotice } from '../core/model/priceNotices';
import { shoppingListOf } from '../core/model/report';
import { formatMoney } from '../core/model/units';
import { hasRealPrices } from '../core/plans/realPrices';
import { AS_TYPED, describeWhatIf, whatIfSubject } from '../core/whatif/posedProblem';
import { editDocument, usePlant, useProblem } from '../state/document';
import { Hint } from '../ui/Note';

/** Says that the costs rest on what-if prices or demand. It keeps to one line, so that no dial moves from under the pointer. */
export function WhatIfPrices() {
  const problem = useProblem();
  const whatIf = describeWhatIf(problem);
  if (!whatIf) return null;
  return (
    <div className="-mx-2 flex h-5 items-center gap-2 rounded-md bg-accent-tint pl-2 text-xs">
      <p data-testid="price-what-if" title={whatIf} className="min-w-0 grow truncate">
        <span className="font-semibold">What if:</span> {whatIf}
      </p>
      <button
        type="button"
        tabIndex={0}
        aria-label={`Reset to the typed ${whatIfSubject(problem)}`}
        className="h-6 cursor-pointer rounded-md px-2 font-semibold text-accent hover:underline"
        onClick={() => editDocument(AS_TYPED)}
      >
        Reset
      </button>
    </div>
  );
}

export function DefaultPrices() {
  const plant = usePlant();
  const notice = useMemo(() => defaultPriceNotice(plant), [plant]);
  const isRouted = plant.parts.some(({ steps }) => steps);
  return (
    notice && (
      <Hint>
        {notice}
        {isRouted && ' Open a price list, or type prices under Plant.'}
      </Hint>
    )
  );
}

/** With real prices the cost looks like a bill, though it counts owned machines and the size of cells. */
export function ToPay({ best }: { best: Arrangement }) {
  const { plant } = best.problem;
  // By the open plant, so that the line is there before its first answer and nothing moves when that comes.
  const isPriced = hasRealPrices(usePlant());
  const price = useMemo(() => (isPriced ? shoppingListOf(best).price : 0), [isPriced, best]);
  if (!isPriced) return null;
  return (
    <p data-testid="to-pay" className="truncate text-xs text-muted">
      A score, not a bill.{' '}
      <span className="font-semibold text-ink tabular-nums">
        {price > 0 ? `To pay: ${formatMoney(plant, price)}` : 'Nothing to pay'}
      </span>
    </p>
  );
}
