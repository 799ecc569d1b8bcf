import { beforeAll, describe, expect, test, vi } from 'vitest';
import { GLOSSARY, isTerm } from '../../../src/core/glossary';
import { methodById } from '../../../src/core/methods/registry';
import { resolveOptions } from '../../../src/core/methods/options';
import { LESSONS } from '../../../src/features/lessons/lessons';
import { readLessonLink, writeLessonLink } from '../../../src/features/lessons/link';
import { piecesOf } from '../../../src/features/lessons/markup';
import { REFERENCES } from '../../../src/features/lessons/references';
import { changed, documentFor, meetsGoal } from '../../../src/features/lessons/scene';
import { readPracticeLink } from '../../../src/features/practice/link';
import { isPlantLink } from '../../../src/io/document/link';
import { useView } from '../../../src/state/view';
import { MACHINE_NAMES, STEPS, textsOf } from './texts';

const declared = vi.hoisted(() => new Map());

// Records every setting that the tabs declare, wherever they do it.
vi.mock('../../../src/state/view', async (original) => {
  const view = await original();
  const recording =
    (define) =>
    (...rest) => {
      const setting = define(...rest);
      declared.set(setting.name, setting);
      return setting;
    };
  const makers = Object.keys(view).filter((name) => /^(?!use).*Setting$/.test(name));
  return { ...view, ...Object.fromEntries(makers.map((name) => [name, recording(view[name])])) };
});

const SOURCES = import.meta.glob('../../../src/{features,state}/**/*.{ts,tsx}', {
  query: '?raw',
  import: 'default',
  eager: true,
});
const MODULES = import.meta.glob('../../../src/{features,state}/**/*.{ts,tsx}');
const TABS = Object.entries(SOURCES)
  .filter(([path]) => path.endsWith('/feature.ts'))
  .flatMap(([, source]) => /tab: \{\s*id: '(\w+)'/.exec(source)?.[1] ?? []);

beforeAll(async () => {
  vi.stubGlobal('matchMedia', () => ({ matches: false, addEventListener() {} }));
  for (const [path, source] of Object.entries(SOURCES))
    if (/Setting\(\s*'/.test(source)) await MODULES[path]();
});

const changesOf = ({ scene, question, task }) =>
  [scene, question?.reveal, task?.solution, task?.reveal].filter(Boolean);

test('the lessons keep the ids that links hold, each to itself', () => {
  const ids = LESSONS.map(({ id }) => id);
  expect(new Set(ids).size).toBe(ids.length);
  expect(ids).toEqual(
    expect.arrayContaining('why-cells roc bottlenecks cost stuck counting ordinal proof tidy'.split(' ')),
  );
});

test('every lesson ends with references, and every reference is cited', () => {
  expect(LESSONS.filter(({ references }) => !references?.length)).toEqual([]);
  expect(new Set(LESSONS.flatMap(({ references }) => references))).toEqual(new Set(Object.keys(REFERENCES)));
});

test('a lesson’s practice is of its own kind', () => {
  const links = LESSONS.flatMap(({ id, practice }) =>
    practice ? `${id} ${readPracticeLink(practice).kind ?? 'roc'}` : [],
  );
  expect(links).toEqual([
    'roc roc',
    'tidy efficacy',
    'machines machines',
    'hollier hollier',
    'lead-time lead-time',
  ]);
});

describe.each(STEPS)('$name', ({ step }) => {
  const { scene, question, task } = step;

  test('names only tabs, settings and values that exist', () => {
    for (const { tab = scene.tab, settings = {} } of changesOf(step)) {
      expect(TABS).toContain(tab);
      for (const [name, value] of Object.entries(settings))
        expect(declared.get(name)?.read(settings), name).toBe(value);
    }
  });

  test('names only machines, parts and terms that exist', () => {
    const document = documentFor(scene);
    for (const change of changesOf(step)) expect(() => changed(document, change)).not.toThrow();
    const labels = [...document.plant.machines, ...document.plant.parts].map(({ label }) => label);
    for (const { text } of textsOf(step)) {
      const machines = text.match(MACHINE_NAMES)?.join().match(/\d+/g) ?? [];
      const parts = text.match(/(?<=[Pp]arts? )[A-Z]\b/g) ?? [];
      expect(labels).toEqual(expect.arrayContaining([...machines, ...parts]));
      for (const piece of piecesOf(text)) {
        expect(piece.text).not.toMatch(/\[\[|\]\]/);
        if (piece.term) expect(isTerm(piece.term), piece.term).toBe(true);
      }
    }
  });

  if (question)
    test('has one right choice, and no term inside a button', () => {
      expect(question.choices.filter(({ isRight }) => isRight)).toHaveLength(1);
      expect(new Set(question.choices.map(({ text }) => text)).size).toBe(question.choices.length);
      expect(question.choices.map(({ text }) => text).join()).not.toContain('[[');
    });
  else if ('playTo' in task)
    test('says where its player starts', () => {
      expect(Object.keys(scene.settings).filter((name) => /\.(step|bridge)$/.test(name))).toHaveLength(1);
    });
  else if (task.goal)
    test('has a goal that its solution meets, and its scene does not', () => {
      expect(meetsGoal(documentFor(scene), task.goal)).toBe(false);
      expect(meetsGoal(changed(documentFor(scene), task.solution), task.goal)).toBe(true);
    });
  else if (task.solution.settings)
    // A default is not kept among the settings, so the task could never be seen to be done.
    test('asks for no setting’s default', () => {
      for (const [name, value] of Object.entries(task.solution.settings))
        expect(declared.get(name).read({})).not.toBe(value);
    });

  const race = scene.race ?? task?.solution?.race;
  if (race)
    test('runs the race that the tab’s own Run button would', async () => {
      const { chosenMethods, entrantFor } = await import('../../../src/features/optimise/race/settings');
      useView.setState({ settings: scene.settings });
      const resolved = (entrants) =>
        entrants
          .map((entrant) => ({
            ...entrant,
            options: resolveOptions(methodById(entrant.method).options, entrant.options),
          }))
          .sort((a, b) => a.method.localeCompare(b.method));
      expect(resolved(race)).toEqual(resolved(chosenMethods().map(entrantFor)));
    });
});

test('a text is cut at its terms', () => {
  expect(piecesOf('A [[cell]] of [[family|families]].')).toEqual([
    { text: 'A ' },
    { text: 'cell', term: 'cell' },
    { text: ' of ' },
    { text: 'families', term: 'family' },
    { text: '.' },
  ]);
});

test('only the glossary’s own entries are terms', () => {
  expect(Object.keys(GLOSSARY).every(isTerm)).toBe(true);
  expect(isTerm('constructor')).toBe(false);
});

test('a lesson’s link is read back, and is never taken for a plant’s', () => {
  expect(writeLessonLink('roc', 2, true)).toBe('#lesson=roc&step=3&present');
  expect(readLessonLink('#lesson=roc&step=3&present')).toEqual({ id: 'roc', step: '3', present: true });
  expect(readLessonLink('#present&lesson=roc')).toEqual({ id: 'roc', step: '1', present: true });
  expect(isPlantLink('#present&lesson=roc')).toBe(false);
  for (const other of ['', '#example=nine-parts', '#practice=1&seed=2'])
    expect(readLessonLink(other)).toBeUndefined();
});
