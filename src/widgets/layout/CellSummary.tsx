import { useMemo, useState } from 'react';
import { sum } from '../../core/arrays';
import { joinNames, plural } from '../../core/format';
import type { ArrangedCell, Arrangement } from '../../core/model/arrange';
import { explainCell, explainMeanUtilisation, formatUtilisation } from '../../core/model/explain';
import { labelsOf, type Plant } from '../../core/model/plant';
import type { Problem } from '../../core/model/problem';
import { meanUtilisation, sharedStationsOf, stationsOf, type StationReport } from '../../core/model/report';
import { cellTarget } from '../../core/model/target';
import { formatMoney } from '../../core/model/units';
import { Section } from '../../ui/Section';
import { Swatch } from '../../ui/Swatch';
import { Explain } from '../../ui/Tip';
import { Disclosure, ShareButton, Utilisation } from './pieces';
import { useLighting } from './useLighting';

function CellContents({
  plant,
  cell,
  stations,
}: {
  plant: Plant;
  cell: ArrangedCell;
  stations: StationReport[];
}) {
  const hasLoads = stations.some(({ load }) => load > 0);
  const line = (station: StationReport) => (
    <li key={station.machine} className="flex min-h-6 items-center justify-between gap-2">
      <span className="min-w-0">
        {station.label}
        {station.hasDuplicate && <span className="text-muted"> · {station.copies > 1 && '1 '}duplicate</span>}
      </span>
      <Utilisation plant={plant} station={station} />
    </li>
  );
  return (
    <div className="mt-1 mb-1 flex flex-col gap-1 pl-4 text-xs leading-relaxed wrap-anywhere">
      {hasLoads ? (
        <ul aria-label={`Machines of ${cell.name}`}>{stations.map(line)}</ul>
      ) : (
        <p>
          <span className="text-muted">Machines</span>{' '}
          {joinNames(stations.map(({ label }) => label)) || 'none'}
        </p>
      )}
      <p>
        <span className="text-muted">Parts</span> {joinNames(labelsOf(plant.parts, cell.parts))}
      </p>
    </div>
  );
}

/** A cell by its sums. A click opens its machines and parts. */
export function CellSummary({ problem, cell }: { problem: Problem; cell: ArrangedCell }) {
  const { plant } = problem;
  const [isOpen, setOpen] = useState(false);
  const stations = useMemo(() => stationsOf(plant, cell), [plant, cell]);
  const utilisation = meanUtilisation(plant, stations);
  const machines = plural(sum(stations.map(({ copies }) => copies)), 'machine');
  return (
    <li {...useLighting(cellTarget(plant, cell))}>
      <div className="flex items-center gap-2">
        <Disclosure isOpen={isOpen} onClick={() => setOpen(!isOpen)}>
          <Swatch colour={cell.colour} />
          <span className="ml-0.5 font-semibold">{cell.name}</span>
        </Disclosure>
        <span className="tabular-nums">
          <Explain tip={explainCell(problem, cell)}>{formatMoney(plant, cell.cost, 2)}</Explain>
        </span>
      </div>
      <p className="pl-4 text-xs text-muted">
        {plural(cell.parts.length, 'part')} · {machines}
        {utilisation !== undefined && (
          <>
            {' · '}
            <Explain tip={explainMeanUtilisation(plant, stations)}>
              {formatUtilisation(utilisation)} busy
            </Explain>
          </>
        )}
      </p>
      {isOpen && <CellContents plant={plant} cell={cell} stations={stations} />}
    </li>
  );
}

function SharedMachine({ plant, station }: { plant: Plant; station: StationReport }) {
  const machine = plant.machines[station.machine]!;
  return (
    <li {...useLighting({ machines: [machine.id] })}>
      <div className="flex items-baseline justify-between gap-2">
        <span className="min-w-0 wrap-anywhere">{station.label}</span>
        <span className="shrink-0 tabular-nums">{formatMoney(plant, machine.price * station.copies)}</span>
      </div>
      <div className="flex flex-wrap items-center gap-x-2 text-xs text-muted">
        <Utilisation plant={plant} station={station} />
        <span className="grow">{plural(station.users.length, 'part')}</span>
        <ShareButton machine={machine} />
      </div>
    </li>
  );
}

export function SharedMachines({
  arrangement: {
    problem: { plant },
    sharedPrice,
  },
}: {
  arrangement: Arrangement;
}) {
  const stations = useMemo(() => sharedStationsOf(plant), [plant]);
  if (stations.length === 0) return null;
  return (
    <Section
      title="Shared by all cells"
      aside={<span className="tabular-nums">{formatMoney(plant, sharedPrice)}</span>}
    >
      <ul>
        {stations.map((station) => (
          <SharedMachine key={station.machine} plant={plant} station={station} />
        ))}
      </ul>
    </Section>
  );
}
