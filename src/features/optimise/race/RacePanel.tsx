import type { ReactNode } from 'react';
import { capitalise, listOf } from '../../../core/format';
import { whyUnsuited } from '../../../core/methods/method';
import { METHODS, methodById } from '../../../core/methods/registry';
import { brokenAssumptions, LIMITATION } from '../../../core/model/assumptions';
import { hasLimits } from '../../../core/model/limits';
import type { Plant } from '../../../core/model/plant';
import { useProblem } from '../../../state/document';
import { useRace, type Run } from '../../../state/race';
import { useSetting } from '../../../state/view';
import { Checkbox } from '../../../ui/Checkbox';
import { Hint, Note } from '../../../ui/Note';
import { Section } from '../../../ui/Section';
import { MethodMark } from './MethodMark';
import { RaceOptions } from './RaceOptions';
import { CHOSEN, useChosenMethods } from './settings';

/** Names the methods that cannot run, each under the first thing that stops it. */
function UnsuitedHint({ plant }: { plant: Plant }) {
  const broken = brokenAssumptions(plant);
  return broken.map((assumption) => {
    const names = METHODS.filter(
      ({ assumes }) => broken.find((other) => assumes.includes(other)) === assumption,
    ).map(({ name }) => name.toLowerCase());
    return (
      names.length > 0 && (
        <Hint key={assumption}>
          {capitalise(listOf(names, METHODS.length))} cannot solve this plant:{' '}
          {names.length === 1 ? 'it' : 'each'} {LIMITATION[assumption]}.
        </Hint>
      )
    );
  });
}

export function RacePanel({ control }: { control: ReactNode }) {
  const { runs } = useRace();
  const { plant, limits } = useProblem();
  const methods = useChosenMethods();
  const ids = useSetting(CHOSEN).split(',').filter(Boolean);
  const reasons = new Map(METHODS.map((method) => [method.id, whyUnsuited(method, plant)]));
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
              title={reasons.get(id) ?? summary}
              disabled={reasons.get(id) !== undefined}
              checked={methods.some((method) => method.id === id)}
              onChange={(isOn) =>
                CHOSEN.set((isOn ? [...ids, id] : ids.filter((other) => other !== id)).join())
              }
            >
              <MethodMark method={id} />
              {name}
            </Checkbox>
          ))}
        </div>
        <UnsuitedHint plant={plant} />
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
        <div className="flex flex-col gap-2 max-wide:hidden">{control}</div>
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
