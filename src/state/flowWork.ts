import { deepEqual } from '../core/deepEqual';
import type { FromToChart } from '../core/flow/fromTo';
import { withEntry, type FlowWork } from '../core/flow/work';
import { editDocument, useDocument } from './document';
import { textSetting, useView } from './view';

/** A change that changes nothing leaves no undo step. */
export function editFlow(change: (flow: FlowWork) => FlowWork, gesture?: unknown): void {
  const { flow } = useDocument.getState();
  const changed = { ...flow, ...change(flow) };
  if (!deepEqual(flow, changed)) editDocument({ flow: changed }, gesture);
}

/** The key of the chart that stands by itself. */
export const OWN_CHART = 'own';
/** Which chart Flow shows: `OWN_CHART`, a cell's key, or with any other text the plant's. */
export const CHART = textSetting('flow.chart');

/** An order tried on the earlier chart is dropped, unless the machines keep their places. */
export const setOwnChart = (chart: FromToChart | undefined, { keepsOrder = false } = {}): void =>
  editFlow(({ lines }) => ({ chart, lines: keepsOrder ? lines : withEntry(lines, OWN_CHART) }));

export function showOwnChart(chart: FromToChart): void {
  setOwnChart(chart);
  CHART.set(OWN_CHART);
  const { settings } = useView.getState();
  // Of Flow's views only the first two show a chart.
  const { 'flow.view': view, ...others } = settings;
  useView.setState({ tab: 'flow', settings: view === 'line' ? settings : others });
}
