import type { FlowWork } from '../core/flow/work';
import { deepEqual } from '../core/deepEqual';
import { editDocument, useDocument } from './document';

/** A change that changes nothing leaves no undo step. */
export function editFlow(change: (flow: FlowWork) => FlowWork, gesture?: unknown): void {
  const { flow } = useDocument.getState();
  const changed = { ...flow, ...change(flow) };
  if (!deepEqual(flow, changed)) editDocument({ flow: changed }, gesture);
}
