import { Check, Plus, Trash2 } from 'lucide-react';
import { useEffect, useMemo, useRef } from 'react';
import type { FromToChart } from '../../core/flow/fromTo';
import { grownTo } from '../../core/flow/ownChart';
import { MAX_MACHINES } from '../../core/model/plant';
import { setOwnChart } from '../../state/flowWork';
import { Button } from '../../ui/Button';
import { Grid } from '../../ui/grid/Grid';
import { Hint } from '../../ui/Note';
import { Section } from '../../ui/Section';
import { Panel } from '../../widgets/Panel';
import { chartSource } from './chartSource';
import { IS_EDITING } from './settings';

export function ChartEditor({ chart }: { chart: FromToChart }) {
  const source = useMemo(() => chartSource(chart), [chart]);
  const { length } = chart.machines;
  const frame = useRef<HTMLDivElement>(null);
  // The buttons that open and close the editor go with it, and would drop the focus.
  useEffect(() => {
    const isDropped = () => document.activeElement === document.body;
    if (isDropped()) frame.current!.querySelector<HTMLElement>('[role=grid]')!.focus({ preventScroll: true });
    return () => {
      if (isDropped()) document.getElementById('tab-panel')?.focus({ preventScroll: true });
    };
  }, []);
  const tools = () => (
    <>
      <Button look="primary" icon={Check} onClick={() => IS_EDITING.set(false)}>
        Done
      </Button>
      <Button
        icon={Plus}
        disabled={length >= MAX_MACHINES}
        onClick={() => setOwnChart(grownTo(chart, length + 1), { keepsOrder: true })}
      >
        Add a machine
      </Button>
    </>
  );
  return (
    <div ref={frame} className="contents">
      <Grid source={source} title="Your own from-to chart" tools={tools} />
      <Panel>
        <Section title="Your own chart">
          <Hint>
            In each machine’s row, type what it sends to the machine of each column. You can paste a block of
            amounts, or in the first column a whole chart with its names. The chart is saved with this plant,
            and changes nothing in it.
          </Hint>
          <Button icon={Trash2} onClick={() => setOwnChart(undefined)}>
            Remove the chart
          </Button>
        </Section>
      </Panel>
    </div>
  );
}
