import { CopyPlus } from 'lucide-react';
import { useMemo, type ReactNode } from 'react';
import { formatCount, listOf } from '../../core/format';
import { formatMeasure, formulasOf } from '../../core/grouping/formulas';
import { exceptionalOperations, measureGrouping } from '../../core/grouping/measures';
import { labelsOf } from '../../core/model/plant';
import { playFrom } from '../../state/playback';
import { Button } from '../../ui/Button';
import { Hint } from '../../ui/Note';
import { Section } from '../../ui/Section';
import { Explain } from '../../ui/Tip';
import { useOfferToSlide } from '../../widgets/slideOffers';
import { Term } from '../../widgets/Term';
import { BRIDGE_STEP, VIEW } from './settings';
import type { Reordering } from './useReordering';

function Entry({ name, value, children }: { name: ReactNode; value: ReactNode; children?: ReactNode }) {
  return (
    <div className="flex flex-wrap items-baseline justify-between gap-x-2">
      <dt>{name}</dt>
      <dd className="font-semibold tabular-nums">{value}</dd>
      {children && <dd className="w-full text-xs wrap-anywhere text-muted">{children}</dd>}
    </div>
  );
}

function playBridge() {
  VIEW.set('bridge');
  playFrom(BRIDGE_STEP, 0);
}

/** The counts and the three measures of the grouping shown, each with its formula filled in. */
export function MeasuresPanel({ reordering: { plant, shown } }: { reordering: Reordering }) {
  const facts = useMemo(
    () =>
      shown && {
        measures: measureGrouping(plant, shown.grouping),
        exceptions: exceptionalOperations(plant, shown.grouping),
      },
    [plant, shown],
  );
  useOfferToSlide('measures', facts?.measures);
  if (!facts) return null;
  const { measures, exceptions } = facts;
  const { operations, exceptional, voids, blockArea, matrixArea, bottlenecks } = measures;
  // The first says which is the part and which the machine, as both may be numbers.
  const trips = exceptions.map(({ machine, part }, index) => {
    const [who, where] = [plant.parts[part]!.label, plant.machines[machine]!.label];
    return index === 0 ? `Part ${who} on machine ${where}` : `${who} on ${where}`;
  });
  const symbols = [
    `e = ${formatCount(operations)} operations`,
    `E = ${formatCount(exceptional)} of them exceptional`,
    `V = ${formatCount(voids)} voids`,
    `B = e − E + V = ${formatCount(blockArea)}, the area of the cells`,
    `N = machines × parts = ${formatCount(matrixArea)}`,
  ].join('\n');
  return (
    <Section>
      <dl className="flex flex-col gap-1.5 text-sm">
        <Entry
          name={
            <>
              <Term name="exceptional operation">Exceptional operations</Term>, E
            </>
          }
          value={formatCount(exceptional)}
        >
          {exceptional > 0 && (
            <>
              {listOf(trips, 6)};{' '}
              <Term name="bottleneck machine">{bottlenecks.length === 1 ? 'bottleneck' : 'bottlenecks'}</Term>{' '}
              {listOf(labelsOf(plant.machines, bottlenecks), 6)}
            </>
          )}
        </Entry>
        <Entry
          name={
            <>
              <Term name="void">Voids</Term>, V
            </>
          }
          value={formatCount(voids)}
        />
        {Object.entries(formulasOf(measures)).map(([id, { name, meaning, filled, value, ...formula }]) => (
          <Entry
            key={id}
            name={name}
            value={
              <Explain tip={`${meaning}\n${symbols}`}>
                <span data-testid={id}>{formatMeasure(value)}</span>
              </Explain>
            }
          >
            <span className="inline-block">{formula.symbols}</span>{' '}
            <span className="inline-block">= {filled}</span>
          </Entry>
        ))}
      </dl>
      <Hint>{`Operations e = ${formatCount(operations)}; area B = ${formatCount(blockArea)} of N = ${formatCount(matrixArea)}`}</Hint>
      <Button icon={CopyPlus} onClick={playBridge}>
        {exceptional > 0 ? 'Remove the exceptions by duplicating' : 'Price it as a layout'}
      </Button>
    </Section>
  );
}
