import { ArrowLeft, ChevronsLeft, ChevronsRight } from 'lucide-react';
import { useEffect, useMemo, type ReactNode } from 'react';
import type { Method } from '../../../core/methods/method';
import { methodsFor } from '../../../core/methods/registry';
import { trialSteps } from '../../../figures/race/trialSteps';
import { useAnswer } from '../../../state/answer';
import { useDisplay } from '../../../state/display';
import { useProblem } from '../../../state/document';
import { useJob } from '../../../state/jobs';
import { isUnderWay, lastEntry, pauseRace, useRace } from '../../../state/race';
import { useSetting } from '../../../state/view';
import { Button } from '../../../ui/Button';
import { NumberField } from '../../../ui/Field';
import { Hint, Note } from '../../../ui/Note';
import { Section } from '../../../ui/Section';
import { Select } from '../../../ui/Select';
import { TallOnPhone } from '../../../ui/TallOnPhone';
import { Story } from '../../../widgets/Player';
import { Workspace } from '../../../widgets/Workspace';
import { entrantFor, RULES } from './settings';
import { closeTrials, openTrials, showStretch, SIDE, TRIAL_STEP, TRIALS_AT, TRIALS_SEED } from './trials';

function useReplay(method: Method) {
  const problem = useProblem();
  const [seed, side, evaluations] = [useSetting(TRIALS_SEED), useSetting(SIDE), useSetting(TRIALS_AT)];
  const input = useMemo(() => {
    // The panel's options may have been changed since the race was run.
    const { options } =
      lastEntry()?.entrants.find((entrant) => entrant.method === method.id) ?? entrantFor(method);
    return { problem, method: method.id, options, seed, stretch: { side, evaluations } };
  }, [problem, method, seed, side, evaluations]);
  return useJob('replay', input);
}

/** Steps through what one method tried, while the race waits. */
export function TrialsView({ views, method }: { views: ReactNode; method: Method }) {
  useEffect(pauseRace, []);
  const problem = useProblem();
  const presenting = useDisplay((display) => display.presenting);
  const isPaused = useRace(({ runs }) => runs.some(isUnderWay));
  const [seed, at] = [useSetting(TRIALS_SEED), useSetting(TRIALS_AT)];
  const { report, status, error } = useReplay(method);
  const trials = report?.trials;
  const steps = useMemo(
    () => trialSteps(problem, method.name, trials ?? [], useAnswer.getState().best),
    [problem, method, trials],
  );
  const [first, last] = [trials?.[0]?.evaluations, trials?.at(-1)?.evaluations];

  // They stay enabled at the ends, as a disabled button would drop the keyboard's focus.
  const turn = (label: string, icon: typeof ArrowLeft, isIdle: boolean, onClick: () => void) => (
    <Button
      look="quiet"
      icon={icon}
      aria-disabled={isIdle}
      className="aria-disabled:opacity-35"
      onClick={isIdle ? undefined : onClick}
    >
      {label}
    </Button>
  );
  const turns = (
    <div className="ml-auto flex items-center gap-1">
      {turn('Earlier', ChevronsLeft, !first || first === 1 || at === 0, () =>
        showStretch('until', first! - 1),
      )}
      {turn('Later', ChevronsRight, last === undefined || report!.isEnd, () => showStretch('after', last!))}
      <Button icon={ArrowLeft} onClick={closeTrials}>
        {isPaused ? 'Resume the race' : 'Back to the race'}
      </Button>
    </div>
  );
  const panel = (
    <Section title="What it tried">
      <Select
        label="Method"
        choices={methodsFor(problem.plant).map(({ id, name }) => ({ value: id, label: name }))}
        value={method.id}
        onChange={(id) => openTrials(id, seed)}
      />
      <Hint>{method.summary}</Hint>
      <NumberField
        label="Go to evaluation"
        rule={RULES.evaluations}
        value={at}
        onChange={(to) => showStretch('until', to)}
      />
      <Hint>
        {method.tellsTrials
          ? 'These are the run’s own steps, about 30 at a time. Earlier and Later show more.'
          : 'It weighs many layouts at once, so it shows only each cheaper layout and each rise of its lower bound.'}
      </Hint>
    </Section>
  );
  return (
    <Workspace
      views={
        <>
          {views}
          {turns}
        </>
      }
      panel={panel}
    >
      {presenting && <div className="flex px-4 pt-2">{turns}</div>}
      {steps.length > 0 ? (
        <TallOnPhone>
          <Story cursor={TRIAL_STEP} steps={steps} />
        </TallOnPhone>
      ) : (
        <div role="status" className="m-auto p-8">
          {error ? (
            <Note isProblem>{error}</Note>
          ) : (
            <Hint>
              {status === 'running'
                ? 'Running it again up to this point…'
                : 'It has nothing to try on this plant.'}
            </Hint>
          )}
        </div>
      )}
    </Workspace>
  );
}
