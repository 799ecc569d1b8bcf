import { readFileSync } from 'node:fs';
import { afterAll, beforeEach, expect, test, vi } from 'vitest';
import { assignmentOf } from '../../../src/core/homework/assignment';
import { markSet } from '../../../src/core/homework/marking';
import { progressOn } from '../../../src/core/homework/progress';
import { readFile, readLink } from '../../../src/io/homework/forms';
import { readBackup, writeBackup } from '../../../src/io/storage/backup';

const sample = (name) => readFileSync(new URL(`../../fixtures/released/${name}`, import.meta.url), 'utf8');
const linked = (form) => readLink(form, sample(`${form}-link-2.txt`).trim().split('=')[1]);

const stored = new Map();
vi.stubGlobal('addEventListener', () => {});
vi.stubGlobal('localStorage', {
  get length() {
    return stored.size;
  },
  key: (index) => [...stored.keys()][index],
  getItem: (key) => stored.get(key),
  setItem: (key, text) => stored.set(key, text),
});
beforeEach(() => stored.clear());
afterAll(() => vi.unstubAllGlobals());

const { backUpHomework, restoreHomework } = await import('../../../src/features/library/homeworkBackup');
const { addSubmissions, loadDraft, loadGradebook, saveDraft, savedItems } =
  await import('../../../src/state/savedHomework');
const { loadOwnChoices } = await import('../../../src/features/practice/own/ownCheck');

const { set } = readFile(sample('homework-set-2.json')).content;
const handIn = readFile(sample('hand-in-2.json')).content;
const HOMEWORK = JSON.parse(sample('homework-storage-2.json'));
const fillStorage = () => Object.entries(HOMEWORK).forEach(([key, text]) => stored.set(key, text));

test('a released set still gives the assignment that was sent, and marks what was handed in', async () => {
  const assignment = readFile(sample('assignment-2.json'));
  expect(assignment.content).toEqual(assignmentOf(set, 1));
  expect(await linked('assignment')).toEqual(assignment);
  expect((await linked('hand-in')).content).toEqual(handIn);
  expect(markSet(set, [{ source: 'link', handIn }])[0]).toMatchObject({
    student: 'Student A',
    status: 'marked',
    marks: { score: 2, outOf: 8 },
  });
});

test('stored homework is read, and a backup brings all of it back', () => {
  fillStorage();
  const file = writeBackup({ plants: [], unreadable: [], homework: backUpHomework() });
  stored.clear();
  expect(restoreHomework(readBackup(file).homework)).toEqual({ count: 2, errors: [] });
  expect(savedItems().map(({ form }) => form)).toEqual(['set', 'assignment']);
  expect(loadDraft(`${set.id}.1`).answers).toEqual(handIn.answers);
  expect(restoreHomework(readBackup(file).homework).count).toBe(0);
});

test('restoring keeps later hand-ins and answers, names what is damaged, and writes nothing else', () => {
  addSubmissions({ set }, [{ source: 'link', handIn }]);
  saveDraft(`${set.id}.1`, { student: 'Student A', answers: { cost: ['47'] } });
  const { errors } = restoreHomework({ ...HOMEWORK, 'cellwright.homework.x': '{', 'cellwright.place': '1' });
  expect(errors).toEqual([expect.stringContaining('left out')]);
  expect(stored.has('cellwright.place')).toBe(false);
  expect(loadGradebook(set.id).submissions).toHaveLength(1);
  expect(loadDraft(`${set.id}.1`).answers).toEqual({ ...handIn.answers, cost: ['47'] });
});

test('a half-done or mistyped answer is told from a whole one, without the key', () => {
  const [values, order] = assignmentOf(set, 1).questions;
  expect(progressOn(values, ['5', '', '', '', ''])).toBe('begun');
  expect(['', '5 3', '5 3 4 1 7', '53412'].map((text) => progressOn(order, [text]))).toEqual([
    'blank',
    'begun',
    'begun',
    'answered',
  ]);
});

test('working that was stored with its pasted text opens with its matrix', () => {
  stored.set('cellwright.practice.own', sample('own-working-1.json'));
  expect(loadOwnChoices({})).toMatchObject({
    matrix: {
      plant: {
        rowAxis: 'parts',
        parts: [
          { label: 'Shaft', needs: [0, 1] },
          { label: 'Gear', needs: [1, 2] },
        ],
      },
    },
    answers: { 'parts-values-1': ['6', '3'] },
  });
});
