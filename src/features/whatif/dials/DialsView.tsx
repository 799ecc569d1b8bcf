import { describePriceDials } from '../../../core/whatif/repricing';
import { useAnswer, useAnswerIsStale } from '../../../state/answer';
import { useDisplay } from '../../../state/display';
import { useProblem } from '../../../state/document';
import { Hint } from '../../../ui/Note';
import { Section } from '../../../ui/Section';
import { GrowthSwitch } from '../../../widgets/GrowthSwitch';
import { ShoppingList } from '../../../widgets/LayoutDetails';
import { Sentence } from '../../../widgets/Player';
import { Stage } from '../../../widgets/Stage';
import { Panel } from '../../../widgets/Panel';
import { useAnswerFigure } from '../useAnswerFigure';
import { DialControl } from './DialControl';
import { MachineSelect } from './MachineSelect';
import { Thresholds } from './Thresholds';
import { chooseMachineAt, useMachine } from './dialValues';
import { useChange } from './useChange';

const GLIDE_MS = 450;

export function DialsView() {
  const best = useAnswer((answer) => answer.best);
  const presenting = useDisplay((display) => display.presenting);
  const change = useChange();
  const machine = useMachine();
  const whatIf = describePriceDials(useProblem());
  const figure = useAnswerFigure();
  const dials = (
    [{ kind: 'alpha' }, { kind: 'beta' }, { kind: 'prices' }, { kind: 'price', machine }] as const
  ).map((dial) => <DialControl key={dial.kind} dial={dial} />);
  return (
    <>
      <Stage
        figure={figure}
        glide={GLIDE_MS}
        isStale={useAnswerIsStale()}
        onPick={({ row }) => chooseMachineAt(best, row)}
      />
      {/* A sentence that grew would move the dials from under a finger. */}
      <div className="grid max-wide:min-h-24">
        <Sentence>
          {change && !change.isLatest && <span className="text-muted">Last change: </span>}
          {change?.text ?? 'Turn a dial: the best layout follows, and this line says what changed.'}
        </Sentence>
      </div>
      {presenting ? (
        <div className="grid gap-x-8 px-6 pb-3 sm:grid-cols-2 wide:grid-cols-4">{dials}</div>
      ) : (
        <Panel>
          <Section>
            {dials.slice(0, -1)}
            <MachineSelect />
            {dials.at(-1)}
            <GrowthSwitch />
            {whatIf && <Hint>What if: {whatIf}. Your typed prices are unchanged.</Hint>}
          </Section>
          <Thresholds />
          {best.duplicateCount > 0 && <ShoppingList arrangement={best} />}
        </Panel>
      )}
    </>
  );
}
