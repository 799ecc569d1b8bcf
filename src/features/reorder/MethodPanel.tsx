import { capitalise, formatNumber } from '../../core/format';
import { GROUPING_METHOD_NAMES } from '../../core/ordering/orderings';
import { LINKAGES } from '../../core/ordering/similarity';
import { SEED_RULE } from '../../core/random';
import { cancellable } from '../../state/cancellable';
import { LAST_STEP, pause } from '../../state/playback';
import { useSetting } from '../../state/view';
import { Button } from '../../ui/Button';
import { NumberField } from '../../ui/Field';
import { Hint, Note } from '../../ui/Note';
import { Progress } from '../../ui/Progress';
import { Section } from '../../ui/Section';
import { Segmented } from '../../ui/Segmented';
import { Select } from '../../ui/Select';
import { Slider } from '../../ui/Slider';
import { RowSetting } from '../../widgets/RowChoice';
import { BEST_CUT, chooseMethod, CUT, FIRST, LINKAGE, METHODS, proposing, SEED, STEP } from './settings';
import type { Efficacy } from './useEfficacy';
import type { Reordering } from './useReordering';

const SUMMARIES = {
  roc: 'Read each row as a binary number and sort, then each column, until nothing moves.',
  direct: 'Sort by the number of operations, then by where the first one lies, until nothing moves.',
  bond: 'Insert each part, then each machine, where it puts most operations side by side.',
  similarity: 'Join the machines that share most parts, again and again, and cut the tree that results.',
  efficacy: 'Search for the grouping of highest efficacy, with any number of cells.',
};
const METHOD_CHOICES = METHODS.map((value) => ({ value, label: GROUPING_METHOD_NAMES[value] }));
const LINKAGE_CHOICES = LINKAGES.map((value) => ({ value, label: capitalise(value) }));
const FIRST_CHOICES = [
  { value: 'rows', label: 'Rows first' },
  { value: 'columns', label: 'Columns first' },
] as const;

function CutControl({ cut, cutStep }: { cut: number; cutStep?: number }) {
  const isBest = useSetting(CUT) < 0;
  function setCut(value: number) {
    proposing(CUT)(value);
    if (cutStep === undefined || STEP.get() === LAST_STEP) return;
    pause();
    STEP.set(cutStep);
  }
  return (
    <div className="flex items-center gap-2 text-sm">
      <span aria-hidden className="w-16 shrink-0 tabular-nums">
        Cut {formatNumber(cut, 3)}
      </span>
      {/* It runs from 1 to 0, as the dendrogram does. */}
      <Slider label="Cut at similarity" dir="rtl" min={0} max={1} step={0.01} value={cut} onChange={setCut} />
      <Button
        aria-pressed={isBest}
        aria-label="Best cut"
        title="The cut of highest efficacy"
        onClick={() => setCut(BEST_CUT)}
      >
        Best
      </Button>
    </div>
  );
}

export function SearchProgress({
  efficacy: { status, report, seconds, stop, start },
}: {
  efficacy: Efficacy;
}) {
  if (status === 'stopped' || status === 'failed')
    return (
      <div className="flex items-center justify-between gap-2">
        <Hint>The search ended early.</Hint>
        <Button onClick={start}>Search again</Button>
      </div>
    );
  return (
    status === 'running' && (
      <Progress label="Searching" fraction={report?.fraction} seconds={seconds} onStop={stop} />
    )
  );
}

interface MethodPanelProps {
  reordering: Reordering;
  /** Leaves room for the grouping's panels. */
  isBrief?: boolean;
  /** The step that shows the cut, to go to when it is moved. */
  cutStep?: number;
}

export function MethodPanel({
  reordering: { method, clustering, efficacy, error },
  isBrief,
  cutStep,
}: MethodPanelProps) {
  const [first, linkage, seed] = [useSetting(FIRST), useSetting(LINKAGE), useSetting(SEED)];
  return (
    <Section>
      <Select label="Method" choices={METHOD_CHOICES} value={method} onChange={chooseMethod} />
      {!isBrief && <Hint>{SUMMARIES[method]}</Hint>}
      {method === 'roc' && (
        <Segmented label="Sort first" choices={FIRST_CHOICES} value={first} onChange={proposing(FIRST)} />
      )}
      {method === 'similarity' && (
        <div className="flex items-center justify-between gap-2 text-sm">
          <span aria-hidden>Linkage</span>
          <Segmented
            label="Linkage"
            choices={LINKAGE_CHOICES}
            value={linkage}
            onChange={proposing(LINKAGE)}
          />
        </div>
      )}
      {clustering && <CutControl cut={clustering.cut} cutStep={cutStep} />}
      {method === 'efficacy' && !isBrief && (
        <NumberField label="Seed" rule={SEED_RULE} value={seed} onChange={cancellable(proposing(SEED))} />
      )}
      {!isBrief && <RowSetting />}
      {method === 'efficacy' && <SearchProgress efficacy={efficacy} />}
      {error && <Note isProblem>{error}</Note>}
    </Section>
  );
}
