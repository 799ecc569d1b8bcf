import { RotateCcw } from 'lucide-react';
import { useMemo } from 'react';
import { range } from '../../core/arrays';
import { bestLine, MAX_EXACT_MACHINES } from '../../core/flow/bestLine';
import { hollier1, hollier2 } from '../../core/flow/hollier';
import { lineOf, MOVE_KINDS, MOVE_NAMES, shareOf } from '../../core/flow/line';
import { compareLines, LINE_NAMES, nameOfBestLine } from '../../core/flow/lineSteps';
import { inSavedOrder, withEntry } from '../../core/flow/work';
import { formatPercent } from '../../core/format';
import { flowDiagram, type NamedLine } from '../../figures/flow/flowDiagram';
import { hollierSteps } from '../../figures/flow/hollierSteps';
import { useDocument } from '../../state/document';
import { editFlow } from '../../state/flowWork';
import { LAST_STEP, pause } from '../../state/playback';
import { useSetting } from '../../state/view';
import { Button } from '../../ui/Button';
import { Hint } from '../../ui/Note';
import { Section } from '../../ui/Section';
import { Segmented } from '../../ui/Segmented';
import { Table } from '../../ui/Table';
import { Panel } from '../../widgets/Panel';
import { Player, Sentence, useStep } from '../../widgets/Player';
import { Stage } from '../../widgets/Stage';
import { ChartPanel, MissingRoutes } from './ChartPanel';
import { METHOD, STEP } from './settings';
import { useChart, type ShownChart } from './useChart';
import { useLineDrag } from './useLineDrag';

const OWN_NAME = 'Your order';
const METHODS = [
  { value: 'hollier1', label: LINE_NAMES.hollier1 },
  { value: 'hollier2', label: LINE_NAMES.hollier2 },
  { value: 'own', label: OWN_NAME },
] as const;

function chooseMethod(method: (typeof METHODS)[number]['value']): void {
  pause();
  STEP.set(LAST_STEP);
  METHOD.set(method);
}

function Shares({ lines }: { lines: readonly NamedLine[] }) {
  return (
    <Table
      aria-label="Shares of the moves"
      className="w-full text-sm tabular-nums"
      columns={['', ...MOVE_KINDS.map((kind) => MOVE_NAMES[kind])]}
      rows={lines.map((line) => [line.name, ...MOVE_KINDS.map((kind) => formatPercent(shareOf(line, kind)))])}
      look={{
        head: 'text-[0.7rem] text-muted',
        rowHeading: 'text-left font-normal',
        cell: (column) => (column > 0 ? 'py-0.5 pl-1.5 text-right' : ''),
      }}
    />
  );
}

function Lines({ shown }: { shown: ShownChart }) {
  const { chart, key, unit, isStale } = shown;
  const subject = `${shown.subject}${unit && `, in ${unit}`}`;
  const method = useSetting(METHOD);
  const saved = useDocument(({ flow }) => flow.lines?.find((line) => line.key === key)?.order);
  const found = useMemo(() => {
    const best = bestLine(chart);
    return {
      hollier1: { ...lineOf(chart, hollier1(chart).order), name: LINE_NAMES.hollier1 },
      hollier2: { ...lineOf(chart, hollier2(chart).order), name: LINE_NAMES.hollier2 },
      best: { ...best, name: nameOfBestLine(best) },
    };
  }, [chart]);
  const { best } = found;
  const own = useMemo(() => {
    const order = inSavedOrder(
      range(chart.machines.length),
      (machine) => chart.ids?.[machine] ?? machine,
      saved ?? [],
    );
    return { ...lineOf(chart, order), name: OWN_NAME };
  }, [chart, saved]);
  const steps = useMemo(
    () =>
      method === 'own'
        ? [
            () => ({
              sentence: compareLines('your order', own, best),
              figure: flowDiagram(chart, [own, best], `Line order: ${subject}`),
            }),
          ]
        : hollierSteps(chart, method, best, subject),
    [chart, method, own, best, subject],
  );
  const { figure, sentence } = useStep(STEP, steps);
  const dragging = useLineDrag(shown, [method === 'own' ? own : found[method], best]);

  const reset = (
    <Button
      look="quiet"
      icon={RotateCcw}
      onClick={() => editFlow(({ lines }) => ({ lines: withEntry(lines, key) }))}
    >
      Reset the order
    </Button>
  );
  return (
    <>
      <div className="flex flex-1 flex-col max-sm:min-h-[36rem] wide:min-h-0 presenting:min-h-0">
        <Stage
          figure={figure}
          steps={method === 'own' ? undefined : steps}
          isStale={isStale}
          tools={method === 'own' && saved && reset}
          {...dragging}
        />
      </div>
      {method === 'own' ? (
        // As high as the player, so that the figure holds still when a drag starts an order.
        <div className="border-t border-line">
          <Sentence>{sentence}</Sentence>
          <p className="min-h-10.5 px-3 text-center text-sm text-muted presenting:hidden">
            Drag a machine to another place in the line.
          </p>
        </div>
      ) : (
        <Player cursor={STEP} count={steps.length} sentence={sentence} playLabel="Play the method" />
      )}
      <Panel>
        <Section title="Line order">
          <Segmented label="Line order" choices={METHODS} value={method} onChange={chooseMethod} />
          <Shares
            lines={[
              found.hollier1,
              found.hollier2,
              ...(saved || method === 'own' ? [own] : []),
              { ...best, name: best.isProven ? best.name : 'Best found' },
            ]}
          />
          <Hint>
            The best order has the least backtracking, and then the most in sequence.{' '}
            {!best.isProven &&
              `${chart.machines.length > MAX_EXACT_MACHINES ? `With more than ${MAX_EXACT_MACHINES} machines` : 'With so many ties'} it is searched for, and a better one may exist. `}
            Drag a machine to try your own.
          </Hint>
        </Section>
        <ChartPanel shown={shown} />
      </Panel>
    </>
  );
}

export function LineView() {
  const shown = useChart();
  if (!shown) return <MissingRoutes />;
  if (shown.chart.moves.length > 0) return <Lines shown={shown} />;
  return (
    <>
      <p className="m-auto px-6 py-10 text-center text-muted">
        Nothing moves between the machines of {shown.subject}, so any order will do.
      </p>
      <Panel>
        <ChartPanel shown={shown} />
      </Panel>
    </>
  );
}
