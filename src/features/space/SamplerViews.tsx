import { useMemo } from 'react';
import { hasShortLabels, numberedParts } from '../../core/partitions/firstParts';
import type { SamplerId } from '../../core/partitions/samplers';
import { polarisedDrawSteps, uniformDrawSteps } from '../../figures/space/drawSteps';
import { HISTOGRAM_STOPS, histogramSteps } from '../../figures/space/histogramSteps';
import { usePlant } from '../../state/document';
import { useJob } from '../../state/jobs';
import { useSetting } from '../../state/view';
import { Hint } from '../../ui/Note';
import { Section } from '../../ui/Section';
import { Segmented } from '../../ui/Segmented';
import { Panel } from '../../widgets/Panel';
import { Story } from '../../widgets/Player';
import { Term } from '../../widgets/Term';
import { CountSlider, SeedField } from './controls';
import { DRAW_PARTS, DRAW_STEPS, HISTOGRAM_PARTS, HISTOGRAM_STEP, RULES, SEED } from './settings';
import { Loading } from './stages';
import { useFirstParts } from './useFirstParts';
import { useLatest } from '../../ui/useLatest';

const DRAWS = {
  uniform: {
    stepsOf: uniformDrawSteps,
    hint: '(Wilf’s method) makes every layout equally likely. From the last part to the first, each choice is weighted by the number of layouts that follow from it: a slanting step completes a family, and a step straight up joins one.',
  },
  polarised: {
    stepsOf: polarisedDrawSteps,
    hint: 'shuffles the parts, then tosses a coin for each after the first: heads for the same family, tails for a new one. It needs no table, but favours layouts with very few families or very many.',
  },
};

function DrawView({ id }: { id: SamplerId }) {
  const { problem, words, rule } = useFirstParts(DRAW_PARTS, RULES.drawParts);
  const seed = useSetting(SEED);
  const steps = useMemo(
    () => DRAWS[id].stepsOf(problem, `One ${id} draw of ${words}`, seed),
    [id, problem, words, seed],
  );
  const panel = (
    <Section>
      {rule.max > 1 && <CountSlider label="Parts" setting={DRAW_PARTS} rule={rule} />}
      <SeedField again="Draw again" />
      <Hint>
        The <Term name={`${id} sampler`} /> {DRAWS[id].hint}
      </Hint>
    </Section>
  );
  return (
    <>
      <Panel>{panel}</Panel>
      <Story cursor={DRAW_STEPS[id]} steps={steps} />
    </>
  );
}

export const UniformView = () => <DrawView id="uniform" />;
export const PolarisedView = () => <DrawView id="polarised" />;

const SIZES = [4, 5].map((value) => ({ value, label: `${value} parts` }));

export function HistogramsView() {
  const [{ parts }, partCount, seed] = [usePlant(), useSetting(HISTOGRAM_PARTS), useSetting(SEED)];
  const input = useMemo(() => ({ partCount, stops: HISTOGRAM_STOPS, seed }), [partCount, seed]);
  const { report, error } = useJob('drawHistories', input);
  const fresh = useMemo(() => {
    const own = parts.slice(0, partCount);
    return (
      report &&
      histogramSteps(report, own.length === partCount && hasShortLabels(own) ? own : numberedParts(partCount))
    );
  }, [report, parts, partCount]);
  const steps = useLatest(fresh);
  const panel = (
    <Section>
      <Segmented label="Parts" choices={SIZES} value={partCount} onChange={HISTOGRAM_PARTS.set} />
      <SeedField again="Draw again" />
      <Hint>
        The <Term name="uniform sampler" /> gives each layout the chance 1/B(n). The{' '}
        <Term name="polarised sampler" /> gives one with k families of sizes s₁ … s<sub>k</sub> the chance{' '}
        <span className="whitespace-nowrap">
          k! · s₁! ⋯ s<sub>k</sub>! / (n! · 2<sup>n−1</sup>).
        </span>{' '}
        Neither depends on the machines.
      </Hint>
    </Section>
  );
  return (
    <>
      <Panel>{panel}</Panel>
      {steps && !error ? (
        <Story cursor={HISTOGRAM_STEP} steps={steps} isStale={!fresh} />
      ) : (
        <Loading label="Drawing" error={error} />
      )}
    </>
  );
}
