import { rollup, sum } from 'd3';
import { Play } from 'lucide-react';
import { formatCount, formatDuration, listOf } from '../../../core/format';
import { METHODS, methodById, methodColour } from '../../../core/methods/registry';
import { hasLimits } from '../../../core/model/limits';
import { useProblem } from '../../../state/document';
import { isUnderWay, startRace, stopRace, useRace, type Run } from '../../../state/race';
import { useSetting } from '../../../state/view';
import { Button } from '../../../ui/Button';
import { Checkbox } from '../../../ui/Checkbox';
import { Note } from '../../../ui/Note';
import { Progress } from '../../../ui/Progress';
import { Section } from '../../../ui/Section';
import { Swatch } from '../../../ui/Swatch';
import { RaceOptions } from './RaceOptions';
import { CHOSEN, chosenMethods, entrantFor, SECONDS, SEPARATE } from './settings';
import { useExhaustiveSeconds } from './useExhaustiveSeconds';

const LONG_SECONDS = 60;

/** The race ends with its slowest method, so that one's progress is the race's. */
function slowestLane(runs: readonly Run[]): { fraction?: number; seconds?: number } {
  const doneOf = (run: Run) => (isUnderWay(run) ? (run.report?.fraction ?? 0) : 1);
  const lanes = rollup(
    runs,
    (own) => ({ fraction: sum(own, doneOf) / own.length, seconds: sum(own, ({ seconds }) => seconds) }),
    ({ method }) => method,
  );
  const [slowest] = [...lanes.values()]
    .filter(({ fraction }) => fraction > 0 && fraction < 1)
    .sort((a, b) => a.fraction - b.fraction);
  return slowest ?? {};
}

/** The button that starts the race, or its progress and the button that stops it. */
function RaceControl({ isWaiting }: { isWaiting: boolean }) {
  const { runs } = useRace();
  const methods = chosenMethods(useSetting(CHOSEN));
  if (runs.some(isUnderWay)) return <Progress label="Racing" {...slowestLane(runs)} onStop={stopRace} />;
  return (
    <Button
      look="primary"
      icon={Play}
      disabled={isWaiting || methods.length === 0}
      onClick={() => startRace(methods.map(entrantFor), SECONDS.get() || Infinity)}
    >
      Run
    </Button>
  );
}

export function RacePanel() {
  const { runs } = useRace();
  const { limits } = useProblem();
  const methods = chosenMethods(useSetting(CHOSEN));
  const ids = methods.map(({ id }) => id);
  const exhaustive = useExhaustiveSeconds(ids.includes('exhaustive'), useSetting(SEPARATE));
  const heedless = hasLimits(limits) ? methods.filter(({ honoursLimits }) => !honoursLimits) : [];
  const said = (pick: (run: Run) => string | undefined) => [
    ...new Set(runs.flatMap((run) => (pick(run) ? `${methodById(run.method).name}: ${pick(run)}` : []))),
  ];
  return (
    <>
      <Section title="Methods">
        <div
          role="group"
          aria-label="Methods"
          className="grid grid-cols-2 gap-x-1 [&_label]:gap-1.5 [&_label]:text-xs"
        >
          {METHODS.map(({ id, name, summary }) => (
            <Checkbox
              key={id}
              title={summary}
              checked={ids.includes(id)}
              onChange={(isOn) =>
                CHOSEN.set((isOn ? [...ids, id] : ids.filter((other) => other !== id)).join())
              }
            >
              <Swatch colour={methodColour(id)} />
              {name}
            </Checkbox>
          ))}
        </div>
        {exhaustive.seconds !== undefined && exhaustive.seconds > LONG_SECONDS && (
          <Note>
            Exhaustive search would take {exhaustive.seconds < 1e17 && 'about '}
            {formatDuration(exhaustive.seconds)} for {formatCount(exhaustive.partitions)} partitions. Stop
            keeps the best so far.
          </Note>
        )}
        {heedless.length > 0 && (
          <Note>
            Your limits are ignored by{' '}
            {listOf(
              heedless.map(({ name }) => name.toLowerCase()),
              METHODS.length,
            )}
            .
          </Note>
        )}
        <RaceControl isWaiting={exhaustive.seconds === undefined} />
        {said(({ error }) => error).map((text) => (
          <Note key={text} isProblem>
            {text}
          </Note>
        ))}
        {said(({ report }) => report?.notice).map((text) => (
          <Note key={text}>{text}</Note>
        ))}
      </Section>
      <RaceOptions methods={methods} />
    </>
  );
}
