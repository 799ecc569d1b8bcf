import { useMemo } from 'react';
import { formatCount, formatPercent, plural } from '../../core/format';
import { formatMoney } from '../../core/model/units';
import { MAX_PARTS_ENUMERATED } from '../../core/partitions/landscape';
import { bestShare } from '../../core/partitions/ranks';
import { bestName } from '../../figures/space/landscapeSteps';
import {
  chancesOf,
  drawsCharted,
  formatChance,
  marginOf,
  guaranteeStep,
  samplersIn,
  type GuaranteeCheck,
} from '../../figures/space/guaranteeChart';
import { cancellable } from '../../state/cancellable';
import { useJob } from '../../state/jobs';
import { useSetting } from '../../state/view';
import { Checkbox } from '../../ui/Checkbox';
import { DataTable } from '../../ui/DataTable';
import { NumberField } from '../../ui/Field';
import { Hint, Note } from '../../ui/Note';
import { Progress } from '../../ui/Progress';
import { More, Section } from '../../ui/Section';
import { Select } from '../../ui/Select';
import { Panel } from '../../widgets/Panel';
import { Term } from '../../widgets/Term';
import { Failure, LimitsHint, SeedField, SeparateSwitch } from './controls';
import { usePlan } from './plan';
import { POLARISED, RULES, SEED } from './settings';
import { StaticStep } from './stages';
import { useSurvey } from './useSurvey';

/** With fewer draws than this in the best share, an estimated landscape cannot say where that share ends. */
const MIN_EVIDENCE = 20;

const QUANTITIES = [
  { value: 'share', label: 'Best share, g', unit: '%' },
  { value: 'confidence', label: 'Confidence', unit: '%' },
  { value: 'draws', label: 'Draws, N', unit: <span className="invisible">%</span> },
] as const;

function PlanFields() {
  const { unknown, inPerCent, workOut, set } = usePlan();
  return (
    <Section>
      {QUANTITIES.map(({ value: name, label, unit }) => (
        <NumberField
          key={name}
          label={label}
          unit={unit}
          rule={RULES[name]}
          value={inPerCent[name]}
          onChange={cancellable((value: number) => set(name, value))}
          className={`w-28! ${name === unknown ? 'bg-accent-tint! font-semibold' : ''}`}
        />
      ))}
      <Select label="Work out" choices={QUANTITIES} value={unknown} onChange={workOut} />
    </Section>
  );
}

function Chances({ check }: { check: GuaranteeCheck }) {
  const { share, draws, best, trial, isUniformOnly } = check;
  const runs = trial?.firstHits.uniform.length ?? 0;
  const chances = samplersIn(check).map((id) => chancesOf(check, id, draws));
  const row = (name: string, which: keyof (typeof chances)[number]) => [
    name,
    ...chances.map(({ [which]: chance }) => (chance === undefined ? '–' : formatChance(chance))),
  ];
  const [promise, ruleOfThumb] = chances.map(({ promised }) => formatChance(promised));
  return (
    <>
      <DataTable
        label="Chance of success"
        columns={['', 'Uniform', ...(isUniformOnly ? [] : ['Polarised'])]}
        rows={[
          [<span title="1 − (1 − g)^N">The promise</span>, promise, ...(isUniformOnly ? [] : ['–'])],
          ...(isUniformOnly
            ? []
            : [[<span title="1 − (1 − g)^(N/3)">Rule of thumb</span>, '–', ruleOfThumb]]),
          row('Exact', 'exact'),
          row(runs > 0 ? plural(runs, 'run') : 'Runs', 'found'),
          [
            <span title="The runs are this near the true chance 19 times in 20">Give or take</span>,
            ...chances.map(({ found }) => (found === undefined ? '–' : formatPercent(marginOf(found, runs)))),
          ],
        ]}
      />
      {best?.exact && (
        <Hint>
          One uniform draw costs {formatMoney(check, best.threshold)} or less with a chance of{' '}
          {formatPercent(best.chances.uniform, 2)}
          {best.chances.uniform > share * 1.005 && ' (more than g, counting every layout at that cost)'}
          {!isUniformOnly && `, and one polarised draw with ${formatPercent(best.chances.polarised!, 2)}`}.
        </Hint>
      )}
      {best?.exact === false && (
        <Hint>
          Exact chances need {MAX_PARTS_ENUMERATED} parts or fewer. That the {bestName(share)} end at{' '}
          {formatMoney(check, best.threshold)} is an estimate from {formatCount(best.count)} draws that cost
          no more, so the runs can stray from the promise.
        </Hint>
      )}
    </>
  );
}

export function OrdinalView() {
  const { survey, isStale, progress, error } = useSurvey();
  const [{ share, draws }, seed] = [usePlan(), useSetting(SEED)];
  const isUniformOnly = !useSetting(POLARISED);
  const current = isStale ? undefined : survey;
  const isTooFine = current?.landscape.exact === false && share * current.landscape.total < MIN_EVIDENCE;
  const input = useMemo(() => {
    if (!current || isTooFine) return null;
    const { problem, separate, landscape } = current;
    return { problem, separate, best: bestShare(landscape, share), maxDraws: drawsCharted(draws), seed };
  }, [current, isTooFine, share, draws, seed]);
  const job = useJob('guaranteeCheck', input);
  const { report: trial, status } = job;
  const check = useMemo(
    () => ({
      share,
      draws,
      best: input?.best,
      currency: input?.problem.plant.currency,
      trial,
      isDone: status !== 'running',
      isUniformOnly,
    }),
    [share, draws, input, trial, status, isUniformOnly],
  );
  const step = useMemo(() => guaranteeStep(check), [check]);
  const panel = (
    <>
      <PlanFields />
      <Section title={`Success with ${plural(draws, 'draw')}`}>
        <Chances check={check} />
        {isStale && !error && <Progress {...progress} />}
        {status === 'running' && (
          <Progress
            label="Repeating the search"
            fraction={trial?.planned ? trial.firstHits.uniform.length / trial.planned : 0}
            seconds={job.seconds}
            onStop={job.stop}
          />
        )}
        <Failure of={{ error: error ?? job.error }} />
        {isTooFine && (
          <Note>
            {formatCount(current.landscape.total)} draws cannot tell where the {bestName(share)} end. Choose{' '}
            {formatPercent(MIN_EVIDENCE / current.landscape.total, 2)} or more to check the promise by runs.
          </Note>
        )}
        {trial?.planned === 0 && (
          <Note>Repeating a search this long would take minutes. Choose a larger share or fewer draws.</Note>
        )}
        <Hint>
          <Term name="ordinal optimisation">Ordinal optimisation</Term> rests on this: N uniform draws all
          miss the best share g with a chance of{' '}
          <span className="whitespace-nowrap">
            (1 − g)<sup>N</sup>
          </span>
          .
          {!isUniformOnly &&
            ' Polarised draws carry no such promise; that three are worth one uniform draw is only a rule of thumb.'}
        </Hint>
        <LimitsHint />
        <More>
          <SeedField again="Run again" />
          <Checkbox checked={!isUniformOnly} onChange={POLARISED.set}>
            Compare with polarised draws
          </Checkbox>
          <SeparateSwitch />
        </More>
      </Section>
    </>
  );
  return (
    <>
      <Panel>{panel}</Panel>
      <StaticStep step={step} glide={0} />
    </>
  );
}
