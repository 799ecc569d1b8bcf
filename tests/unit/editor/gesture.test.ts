import { expect, test } from 'vitest';
import { editDocument, exampleDocument, stepHistory, useDocument } from '../../../src/state/document';
import { openDocument } from '../../../src/state/opening';

const name = () => useDocument.getState().name;

test('an aborted gesture leaves the document and both directions of its history as they were', () => {
  openDocument(exampleDocument('nine-parts'));
  editDocument({ name: 'First' });
  editDocument({ name: 'Second' });
  stepHistory('undo');
  const gesture = new AbortController();
  for (const typed of ['L', 'La']) editDocument({ name: typed }, gesture.signal);
  gesture.abort();
  editDocument({ name: 'Late' }, gesture.signal);
  expect(name()).toBe('First');
  expect(useDocument.temporal.getState().pastStates).toHaveLength(1);
  stepHistory('redo');
  expect(name()).toBe('Second');
});

test('aborting takes nothing back from a plant that was opened since', () => {
  const gesture = new AbortController();
  editDocument({ name: 'Typed' }, gesture.signal);
  const other = exampleDocument('one-split');
  openDocument(other);
  gesture.abort();
  expect(name()).toBe(other.name);
});
