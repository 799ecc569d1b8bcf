import { range } from '../../../core/arrays';
import { deepEqual } from '../../../core/deepEqual';
import { formatNumber } from '../../../core/format';
import { SEED_RULE } from '../../../core/random';
import { DEFAULT_DIALS, DIAL_RULES, type Dials } from '../../../core/simulation/dials';
import { nearestStep } from '../../../core/whatif/sliderSteps';
import { cancellable } from '../../../state/cancellable';
import { DIALS } from '../../../state/simulation';
import { Button } from '../../../ui/Button';
import { Checkbox } from '../../../ui/Checkbox';
import { NumberField } from '../../../ui/Field';
import { Section } from '../../../ui/Section';
import { Slider } from '../../../ui/Slider';
import { Explain } from '../../../ui/Tip';

const twentieths = (first: number, last: number) =>
  range(last - first + 1).map((step) => (first + step) / 20);

const CONTROLS = [
  {
    name: 'variability',
    label: 'Variability',
    tip: 'How much the time of a batch varies: its standard deviation over its mean. At 0 it never does.',
    steps: twentieths(0, 40),
  },
  {
    name: 'familySetup',
    label: 'Family setup',
    tip: 'After a batch of the same family, a setup is multiplied by this. One shop gains too, but only by chance.',
    steps: twentieths(0, 20),
  },
  {
    name: 'batchFactor',
    label: 'Batch factor',
    tip: 'Multiplies the batches in the cells. Smaller batches pass sooner, but need more setups.',
    steps: twentieths(2, 40),
  },
  {
    name: 'speed',
    label: 'Speed, m/min',
    tip: 'Of a batch between machines, in metres a minute. At 0, moves take no time.',
    steps: [0, 0.2, 0.5, 1, 2, 5, 10, 20, 30, 50, 100],
  },
  {
    name: 'demandFactor',
    label: 'Demand factor',
    tip: 'Multiplies the demand for every part. The machines and the cells stay as they are.',
    steps: twentieths(2, 40),
  },
] as const;

function reset(): void {
  for (const { name } of CONTROLS) DIALS[name].set(DEFAULT_DIALS[name]);
  DIALS.batchesInShop.set(DEFAULT_DIALS.batchesInShop);
  DIALS.seed.set(DEFAULT_DIALS.seed);
}

export function DialsSection({ dials }: { dials: Dials }) {
  return (
    <Section
      title="Dials"
      aside={
        <Button
          look="quiet"
          aria-label="Reset the dials"
          aria-disabled={deepEqual(dials, DEFAULT_DIALS)}
          className="-my-1.5 aria-disabled:opacity-35"
          onClick={reset}
        >
          Reset
        </Button>
      }
    >
      <div className="grid grid-cols-[auto_minmax(0,1fr)_auto] items-center gap-x-2 gap-y-0.5 text-sm">
        {CONTROLS.map(({ name, label, tip, steps }) => (
          <div key={name} className="contents">
            <span>
              <Explain tip={tip}>{label}</Explain>
            </span>
            <Slider
              label={label}
              min={0}
              max={steps.length - 1}
              value={nearestStep(steps, dials[name])}
              aria-valuetext={formatNumber(dials[name])}
              onChange={(step) => DIALS[name].set(steps[step]!)}
            />
            <NumberField
              label={label}
              hideLabel
              rule={DIAL_RULES[name]}
              value={dials[name]}
              onChange={cancellable(DIALS[name].set)}
              className="h-7! w-15!"
            />
          </div>
        ))}
      </div>
    </Section>
  );
}

export function MoreDials({ dials }: { dials: Dials }) {
  return (
    <>
      <Checkbox checked={dials.batchesInShop} onChange={DIALS.batchesInShop.set}>
        Apply the batch factor to one shop too
      </Checkbox>
      <NumberField label="Seed" rule={SEED_RULE} value={dials.seed} onChange={cancellable(DIALS.seed.set)} />
    </>
  );
}
