import { useEffect, useMemo, useState } from 'react';
import { formatCount } from '../../core/format';
import { METHODS } from '../../core/methods/registry';
import type { Layout } from '../../core/model/problem';
import { formatMoney } from '../../core/model/units';
import { partitionText } from '../../core/partitions/firstParts';
import { MAX_PARTS_ENUMERATED } from '../../core/partitions/landscape';
import { rankOfCost, type MethodResult } from '../../core/partitions/ranks';
import { families } from '../../figures/space/countingSteps';
import { rankText } from '../../figures/space/landscapeMarks';
import { landscapeSteps, marksFor, METHODS_STEP } from '../../figures/space/landscapeSteps';
import { cancellable } from '../../state/cancellable';
import { offerLayouts } from '../../state/answer';
import { useJob } from '../../state/jobs';
import { stepIndex } from '../../state/playback';
import { useSetting } from '../../state/view';
import { DataTable } from '../../ui/DataTable';
import { NumberField } from '../../ui/Field';
import { Hint } from '../../ui/Note';
import { Progress } from '../../ui/Progress';
import { More, Section } from '../../ui/Section';
import { Select } from '../../ui/Select';
import { Panel } from '../../widgets/Panel';
import { Player, useStep } from '../../widgets/Player';
import { Stage } from '../../widgets/Stage';
import { Term } from '../../widgets/Term';
import { Failure, LimitsHint, SeedField, SeparateSwitch } from './controls';
import { usePlan } from './plan';
import { LANDSCAPE_LAYOUT, LANDSCAPE_STEP, RULES, SEED } from './settings';
import { LayoutStage, SplitView, Loading } from './stages';
import { useSurvey, type Survey } from './useSurvey';

const SECONDS_EACH = 2;
const MAX_TEXT_LENGTH = 40;
const STEP_NAMES = [
  'As enumerated',
  'Sorted',
  'The best share',
  'The cheap end',
  'The dear end',
  'Each method’s rank',
];
const STEP_CHOICES = STEP_NAMES.map((label, value) => ({ label, value }));

function useMethodResults(survey: Survey | undefined, isWanted: boolean) {
  const seed = useSetting(SEED);
  // Once begun, the runs carry on, so that stepping back and forth does not repeat them.
  const [begunFor, setBegunFor] = useState<Survey>();
  if (isWanted && begunFor !== survey) setBegunFor(survey);
  const begun = begunFor === survey ? survey : undefined;
  const input = useMemo(
    () =>
      begun ? { problem: begun.problem, separate: begun.separate, seed, secondsEach: SECONDS_EACH } : null,
    [begun, seed],
  );
  const job = useJob('methodResults', input);
  // Every slice brings a new copy of the same results, which must not redraw the figure.
  const text = JSON.stringify(job.report ?? []);
  const results = useMemo(() => JSON.parse(text) as (MethodResult & { layout: Layout })[], [text]);
  useEffect(
    () =>
      begun &&
      offerLayouts(
        begun.problem.plant,
        results.map(({ layout }) => layout),
      ),
    [begun, results],
  );
  return { ...job, results };
}

function BestLayouts({ survey: { problem, landscape, separate } }: { survey: Survey }) {
  const chosen = useSetting(LANDSCAPE_LAYOUT);
  const title = landscape.exact ? 'Cheapest layouts' : 'Cheapest draws';
  const rows = landscape.cheapest.map(({ layout, cost }) => {
    const text = partitionText(problem.plant.parts, layout);
    return [
      text.length > MAX_TEXT_LENGTH ? families(layout.length) : text,
      formatCount(rankOfCost(landscape, cost)),
      formatMoney(problem.plant, cost),
    ];
  });
  return (
    <Section title={title}>
      <DataTable
        label={title}
        columns={['Families', 'Rank', 'Cost']}
        rows={rows}
        selected={chosen - 1}
        onSelect={(row) => LANDSCAPE_LAYOUT.set(row + 1 === chosen ? 0 : row + 1)}
      />
      {separate && (
        <Hint>
          Layouts that <Term name="separation">separate</Term> into the same cells cost the same, and each is
          counted.
        </Hint>
      )}
    </Section>
  );
}

function MethodRanks({
  survey: { problem, landscape },
  results,
}: {
  survey: Survey;
  results: MethodResult[];
}) {
  const rows = marksFor(problem, results)
    .reverse()
    .map(({ name, cost }) => [name, rankText(landscape, cost), formatMoney(problem.plant, cost)]);
  return (
    <Section title="Each method’s result">
      <DataTable
        label="Each method’s result"
        columns={['Method', 'Place', 'Cost']}
        textColumns={2}
        rows={rows}
      />
    </Section>
  );
}

function LandscapeStory({
  survey,
  results,
  isStale,
}: {
  survey: Survey;
  results: MethodResult[];
  isStale: boolean;
}) {
  const [{ share }, chosen] = [usePlan(), useSetting(LANDSCAPE_LAYOUT)];
  const steps = useMemo(
    () => landscapeSteps({ ...survey, share, results, chosen }),
    [survey, share, results, chosen],
  );
  const { figure, sentence } = useStep(LANDSCAPE_STEP, steps);
  const listed = survey.landscape.cheapest[chosen - 1];
  return (
    <>
      <SplitView
        main={
          <Stage figure={figure} steps={steps} isStale={isStale} glide={1300} onPick={LANDSCAPE_LAYOUT.set} />
        }
        aside={
          listed && (
            <LayoutStage
              {...survey}
              layout={listed.layout}
              name={`Number ${chosen}`}
              isStale={isStale}
              onClose={() => LANDSCAPE_LAYOUT.set(0)}
            />
          )
        }
      />
      <Player cursor={LANDSCAPE_STEP} count={steps.length} sentence={sentence} />
    </>
  );
}

export function LandscapeView() {
  const { survey, isStale, progress, error } = useSurvey();
  const { inPerCent, set } = usePlan();
  const step = stepIndex(useSetting(LANDSCAPE_STEP), STEP_CHOICES.length);
  const methods = useMethodResults(survey, step === METHODS_STEP && !isStale);
  const panel = (
    <>
      <Section>
        <Select label="Show" choices={STEP_CHOICES} value={step} onChange={LANDSCAPE_STEP.set} />
        <NumberField
          label="Best share, g"
          unit="%"
          rule={RULES.share}
          value={inPerCent.share}
          onChange={cancellable((value: number) => set('share', value))}
        />
        <SeparateSwitch />
        {survey && isStale && !error && <Progress {...progress} />}
        {methods.status === 'running' && (
          <Progress label="Running each method" fraction={methods.results.length / METHODS.length} />
        )}
        <Failure of={{ error: (survey && error) ?? methods.error }} />
        {survey?.landscape.exact === false && (
          <Hint>
            Beyond {MAX_PARTS_ENUMERATED} parts the landscape is estimated from uniform draws, which miss its
            very ends.
          </Hint>
        )}
        {survey?.landscape.merged && (
          <Hint>There are so many different costs that near neighbours share a rank.</Hint>
        )}
        <LimitsHint />
        <More>
          <SeedField again="Next seed" />
          <Hint>
            Each method runs once from this <Term name="seed" />, with its usual options, for at most{' '}
            {SECONDS_EACH} seconds.
          </Hint>
        </More>
      </Section>
      {survey && !isStale && step === METHODS_STEP && (
        <MethodRanks survey={survey} results={methods.results} />
      )}
      {survey && !isStale && <BestLayouts survey={survey} />}
    </>
  );
  return (
    <>
      <Panel>{panel}</Panel>
      {survey ? (
        <LandscapeStory survey={survey} results={methods.results} isStale={isStale} />
      ) : (
        <Loading {...progress} error={error} />
      )}
    </>
  );
}
