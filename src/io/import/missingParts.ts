import { capitalise } from '../../core/format';
import { cellAt, HEAD_LINES } from './lines';
import { columnName, quote } from './places';
import type { Line } from './reading';
import { Fit, fitOf, namesQuantity } from './records/headings';
import { profilesOf, sampleOf } from './records/profile';
import { axisNamedBy } from './words';

/** Refuses a routing sheet that has lost its parts, whose step numbers would otherwise be taken for them. */
export function checkPartColumn(lines: readonly Line[]): void {
  const namesMachines = (heading: string) => axisNamedBy(heading) === 'machines';
  const place = lines.slice(0, HEAD_LINES).findIndex(({ cells }) => cells.slice(0, 100).some(namesMachines));
  const header = lines[place];
  if (!header) return;
  const profiles = profilesOf(header, sampleOf(lines.slice(place + 1)));
  const machines = profiles.find(({ heading }) => namesMachines(heading));
  // A matrix or a machine list names each machine once.
  if (!machines || machines.values.length === machines.codes.filter((code) => code >= 0).length) return;
  const others = profiles.filter((profile) => profile !== machines);
  const isSpokenFor = ({ heading, kind }: (typeof profiles)[number]) =>
    kind !== 'text' &&
    fitOf(heading, 'part') === Fit.none &&
    (fitOf(heading, 'step') === Fit.exact || namesQuantity(heading));
  const rest = others.filter((profile) => !isSpokenFor(profile));
  const couldBeParts = rest.some(({ heading, values }) => values.length > 1 || fitOf(heading, 'part'));
  if (couldBeParts || others.length - rest.length < 2) return;
  const empty = header.cells.findIndex((heading) => axisNamedBy(heading) === 'parts');
  throw new Error(
    empty < 0
      ? 'No column holds the parts. Add one that says which part each row belongs to.'
      : `${capitalise(columnName(empty))} (${quote(cellAt(header, empty))}) is empty. It must say which part each row belongs to.`,
  );
}
