import { useMemo } from 'react';
import { FAMILY_STEPS } from '../../figures/lessons/families';
import { FLOOR_STEPS } from '../../figures/lessons/floors';
import { littleStep } from '../../figures/lessons/little';
import { MEASURE_STEPS } from '../../figures/lessons/measures';
import { VOLUME_STEPS } from '../../figures/lessons/volume';
import { useSetting, type Setting } from '../../state/view';
import { Slider } from '../../ui/Slider';
import { Sentence, Story } from '../../widgets/Player';
import { Stage } from '../../widgets/Stage';
import { FIGURE, HOURS, RULES, STEP, THROUGHPUT } from './settings';

const STORIES = {
  volume: VOLUME_STEPS,
  floors: FLOOR_STEPS,
  measures: MEASURE_STEPS,
  families: FAMILY_STEPS,
};

function Dial({ label, setting, max }: { label: string; setting: Setting<number>; max: number }) {
  return (
    <div className="flex grow basis-56 items-center gap-2 text-sm whitespace-nowrap">
      <span aria-hidden className="w-20 shrink-0 text-right">
        {label}
      </span>
      <Slider label={label} min={1} max={max} value={useSetting(setting)} onChange={setting.set} />
    </div>
  );
}

function LittlesLaw() {
  const [throughput, hours] = [useSetting(THROUGHPUT), useSetting(HOURS)];
  const { figure, sentence } = useMemo(
    () => littleStep({ throughput, hours }, { throughput: RULES.throughput.max, hours: RULES.hours.max }),
    [throughput, hours],
  );
  return (
    <>
      <Stage figure={figure} glide={300} />
      <div className="border-t border-line">
        <Sentence>{sentence}</Sentence>
        <div className="mx-auto flex max-w-3xl flex-wrap gap-x-8 gap-y-2 px-4 pb-3.5 presenting:hidden">
          <Dial label="Throughput" setting={THROUGHPUT} max={RULES.throughput.max} />
          <Dial label="Lead time" setting={HOURS} max={RULES.hours.max} />
        </div>
      </div>
    </>
  );
}

/** The figures that belong to no plant. */
export default function FigureTab() {
  const name = useSetting(FIGURE);
  return (
    <div className="flex min-h-0 min-w-0 flex-1 flex-col">
      {name === 'little' ? <LittlesLaw /> : <Story cursor={STEP} steps={STORIES[name]} />}
    </div>
  );
}
