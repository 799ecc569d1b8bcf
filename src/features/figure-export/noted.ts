import { describeWhatIf } from '../../core/whatif/posedProblem';
import type { Figure, Steps } from '../../figures/kit/figure';
import { currentProblem } from '../../state/document';
import { useView } from '../../state/view';

/** A file leaves the screen behind, so its title says what the screen says beside it. The editor shows typed prices. */
export function noted(figure: Figure): Figure {
  const whatIf = useView.getState().tab !== 'plant' && describeWhatIf(currentProblem());
  return whatIf ? { ...figure, title: `${figure.title} (what if: ${whatIf})` } : figure;
}

export const notedSteps = (steps?: Steps): Steps | undefined =>
  steps?.map((make) => () => {
    const step = make();
    return { ...step, figure: noted(step.figure) };
  });
