import { ChevronRight } from 'lucide-react';
import type { ComponentProps } from 'react';
import { editMachine } from '../../core/model/edit';
import { explainStation, formatUtilisation } from '../../core/model/explain';
import type { Machine, Plant } from '../../core/model/plant';
import { LOW_UTILISATION, type StationReport } from '../../core/model/report';
import { formatHours } from '../../core/model/units';
import { editPlant } from '../../state/document';
import { notify } from '../../state/messages';
import { pointAt } from '../../state/pointing';
import { Explain } from '../../ui/Tip';

export function LinkButton(props: ComponentProps<'button'>) {
  return (
    <button
      type="button"
      tabIndex={0}
      className="min-h-6 shrink-0 cursor-pointer self-start rounded text-xs font-semibold text-accent hover:underline"
      {...props}
    />
  );
}

/** The start of a line that opens to show what it sums up. */
export function Disclosure({ isOpen, children, ...rest }: ComponentProps<'button'> & { isOpen: boolean }) {
  return (
    <button
      type="button"
      tabIndex={0}
      aria-expanded={isOpen}
      className="-ml-1 flex min-h-6 min-w-0 grow cursor-pointer items-center gap-1 rounded text-left"
      {...rest}
    >
      <ChevronRight
        aria-hidden
        className={`size-4 shrink-0 text-muted transition-transform ${isOpen ? 'rotate-90' : ''}`}
      />
      {children}
    </button>
  );
}

export const isUnderused = ({ hasDuplicate, utilisation = 1 }: StationReport): boolean =>
  hasDuplicate && utilisation < LOW_UTILISATION;

/** How busy a station is, with the arithmetic on pointing. A machine with no hours gives its load instead. */
export function Utilisation({ plant, station }: { plant: Plant; station: StationReport }) {
  const { utilisation, load } = station;
  const tip = explainStation(plant, station);
  if (utilisation === undefined) return load > 0 && <Explain tip={tip}>{formatHours(load)}</Explain>;
  const isLow = isUnderused(station);
  return (
    <span className="inline-flex shrink-0 items-center gap-1.5">
      <span aria-hidden className="h-1.5 w-12 overflow-hidden rounded-xs bg-edge/30">
        <span
          className={`block h-full ${isLow ? 'bg-bad' : 'bg-accent'}`}
          style={{ width: `${utilisation * 100}%` }}
        />
      </span>
      <span className={`min-w-15 text-right tabular-nums ${isLow ? 'font-semibold text-bad' : 'text-ink'}`}>
        <Explain tip={tip}>{formatUtilisation(utilisation)} busy</Explain>
      </span>
    </span>
  );
}

/** By id, because the layout on show may be of an earlier plant, or have what-if prices. */
const setShared = (id: number, shared: boolean) =>
  editPlant((plant) => {
    const machine = plant.machines.findIndex((other) => other.id === id);
    return machine < 0 ? plant : editMachine(plant, machine, { shared: shared || undefined });
  });

/** Moves a machine to a department of its own, or back into the cells. */
export function ShareButton({ machine: { id, label, shared = false } }: { machine: Machine }) {
  const text = shared ? 'Stop sharing' : 'Share it instead';
  return (
    <LinkButton
      aria-label={`${text}: ${label}`}
      title={
        shared
          ? 'Put it into the cells that need it'
          : 'Let one department serve all cells. Parts travel to it.'
      }
      onClick={({ currentTarget }) => {
        // The button goes with the next answer.
        currentTarget.closest('aside')?.focus({ preventScroll: true });
        pointAt(undefined);
        setShared(id, !shared);
        notify({
          text: `Machine ${label} ${shared ? 'stands in the cells again' : 'is now shared by all cells'}.`,
          action: { label: 'Take it back', run: () => setShared(id, shared) },
        });
      }}
    >
      {text}
    </LinkButton>
  );
}
