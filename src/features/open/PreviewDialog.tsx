import { useDeferredValue, useMemo, useState } from 'react';
import type { Choices } from '../../io/import/reading';
import { planReading, readTable } from '../../io/import/readTable';
import { sheetOfText } from '../../io/import/source';
import { Button } from '../../ui/Button';
import { Dialog } from '../../ui/Dialog';
import { Note } from '../../ui/Note';
import { attempt, openReading, pricedBy } from './accept';
import { ChoiceControls } from './ChoiceControls';
import { setPending, type Arrival } from './pending';
import { Notices } from './Notices';
import { SheetGrid } from './SheetGrid';
import { Understood } from './Understood';

const NO_CHOICES: Choices = {};

function read({ bytes, sheets: given }: Arrival, choices: Choices) {
  const recoded = choices.encoding ? attempt(() => [sheetOfText(bytes, choices.encoding)]) : given;
  const sheets = 'fault' in recoded ? given : recoded;
  const plan = planReading(sheets, choices);
  return {
    sheets,
    plan,
    outcome: 'fault' in recoded ? recoded : attempt(() => readTable(sheets, choices, plan)),
  };
}

export default function PreviewDialog({ arrival, prices }: { arrival: Arrival; prices?: Arrival }) {
  // Another file may be dropped on the dialog, and starts with no choices.
  const [chosen, setChosen] = useState({ arrival, choices: NO_CHOICES });
  const choices = chosen.arrival === arrival ? chosen.choices : NO_CHOICES;
  const setChoices = (choices: Choices) => setChosen({ arrival, choices });
  const asked = useMemo(() => [arrival, choices] as const, [arrival, choices]);
  const shown = useDeferredValue(asked);
  const { sheets, plan, outcome } = useMemo(() => read(...shown), [shown]);
  const reading = 'fault' in outcome ? undefined : outcome;
  const priced = useMemo(() => prices && reading && pricedBy(prices, reading.plant), [prices, reading]);
  const close = () => setPending({});

  return (
    <Dialog
      title={`Check ${arrival.name}`}
      size="large"
      onClose={close}
      actions={
        <>
          <Button onClick={close}>Cancel</Button>
          <Button
            look="primary"
            disabled={!reading || shown !== asked}
            onClick={() => openReading(arrival.name, reading!, prices, true)}
          >
            Use this plant
          </Button>
        </>
      }
    >
      <ChoiceControls sheets={sheets} plan={plan} reading={reading} choices={choices} onChange={setChoices} />
      <div className="grid gap-x-5 gap-y-4 md:grid-cols-[minmax(0,1fr)_21rem]">
        <div aria-live="polite" className="flex min-w-0 flex-col gap-2.5 md:order-last">
          {'fault' in outcome ? (
            <Note isProblem>{outcome.fault}</Note>
          ) : (
            <>
              <Understood reading={outcome} priceFile={prices?.name} />
              <Notices notices={outcome.notices} />
              {priced &&
                ('fault' in priced ? (
                  <Note isProblem>{priced.fault}</Note>
                ) : (
                  <Notices notices={priced.notices} />
                ))}
            </>
          )}
        </div>
        <SheetGrid
          sheet={plan.sheet}
          used={reading}
          onRange={(range) => setChoices({ ...choices, range, sheet: plan.sheet.name })}
        />
      </div>
    </Dialog>
  );
}
