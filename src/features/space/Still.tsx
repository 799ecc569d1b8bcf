import type { Step } from '../../figures/kit/figure';
import { Sentence } from '../../widgets/Player';
import { Stage, type StageProps } from '../../widgets/Stage';

/** A figure and its sentence, with nothing to play. */
export function Still<Value>({ step, ...stage }: { step: Step<Value> } & Omit<StageProps<Value>, 'figure'>) {
  return (
    <>
      <Stage figure={step.figure} {...stage} />
      <div className="border-t border-line py-1">
        <Sentence>{step.sentence}</Sentence>
      </div>
    </>
  );
}
