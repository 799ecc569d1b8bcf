import type { ReactNode } from 'react';
import { listOf } from '../../../core/format';
import { METHODS, methodById, methodColour } from '../../../core/methods/registry';
import { hasLimits } from '../../../core/model/limits';
import { useProblem } from '../../../state/document';
import { useRace, type Run } from '../../../state/race';
import { useSetting } from '../../../state/view';
import { Checkbox } from '../../../ui/Checkbox';
import { Note } from '../../../ui/Note';
import { Section } from '../../../ui/Section';
import { Swatch } from '../../../ui/Swatch';
import { RaceOptions } from './RaceOptions';
import { CHOSEN, chosenMethods } from './settings';

export function RacePanel({ control }: { control: ReactNode }) {
  const { runs } = useRace();
  const { limits } = useProblem();
  const methods = chosenMethods(useSetting(CHOSEN));
  const ids = methods.map(({ id }) => id);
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
