import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { pushFragment, replaceFragment, writeEntry } from '../../../src/state/address';
import { notify, useMessages } from '../../../src/state/messages';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers().unstubAllGlobals());

test('history writes that the browser refuses are made as one, once it allows them', () => {
  const written = [];
  let isRefusing = true;
  const write = (way) => (state, _, url) => {
    if (isRefusing) throw new DOMException('More than 100 times per 10 seconds', 'SecurityError');
    written.push([way, state, url]);
  };
  vi.stubGlobal('location', { href: 'http://localhost/cw/' });
  vi.stubGlobal('history', { state: null, pushState: write('push'), replaceState: write('replace') });
  pushFragment('#step=1');
  replaceFragment('#step=2');
  writeEntry({ tab: 'reorder' });
  vi.advanceTimersByTime(5000);
  isRefusing = false;
  vi.advanceTimersByTime(5000);
  expect(written).toEqual([['push', { index: 1, tab: 'reorder' }, 'http://localhost/cw/#step=2']]);
});

test('a pinned message outlasts time and later messages', () => {
  notify({ text: 'A new version is ready.', isPinned: true });
  for (const text of 'abcde') notify({ text });
  expect(useMessages.getState().messages).toHaveLength(4);
  vi.runAllTimers();
  expect(useMessages.getState().messages.map(({ text }) => text)).toEqual(['A new version is ready.']);
});
