import { useMemo } from 'react';
import { defaultPriceNotice } from '../core/model/priceNotices';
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
  return notice && <Hint>{notice}</Hint>;
}
