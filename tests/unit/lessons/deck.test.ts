import { strFromU8, unzipSync } from 'fflate';
import { Parser } from 'saxen';
import { describe, expect, test } from 'vitest';
import { arrange } from '../../../src/core/model/arrange';
import { exampleById } from '../../../src/core/model/examples';
import { rocLayout } from '../../../src/core/model/layout';
import { lessonOf, slidesOf, stateOf } from '../../../src/features/lessons/deck/deckLesson';
import { LESSONS } from '../../../src/features/lessons/lessons';
import { plainText } from '../../../src/features/lessons/markup';
import { documentFor } from '../../../src/features/lessons/scene';
import { pptxWriter } from '../../../src/figures/export/pptx';
import { layOutSlide, LEADING, linesOf } from '../../../src/figures/export/slide';
import { shopFloorFigure } from '../../../src/figures/floor/shopFloorFigure';
import { overlaps } from '../../../src/figures/kit/shapes';
import { matrixFigure } from '../../../src/figures/matrix/matrixFigure';
import { layoutScene } from '../../../src/figures/matrix/scenes';
import { withoutAmounts, withoutAnswer } from '../../../src/figures/matrix/withoutAnswer';
import { readDocumentJson, writeDocumentJson } from '../../../src/io/document/json';
import { readLink, writeLink } from '../../../src/io/document/link';
import { DEFAULT_VIEW, documentOfExample } from '../../../src/io/document/plantDocument';
import { readStored, writeStored } from '../../../src/io/storage/storedForm';
import { RELEASED } from '../../support/documents';
import { frameOf } from '../../support/frames';
import { layoutFromText } from '../../support/plants';

const own = RELEASED.document;
const slideOf = (document, more = {}) => ({
  title: '<b>',
  text: 'a\nb',
  scene: { plant: stateOf(document), tab: 'flow', settings: { 'flow.view': 'x' } },
  ...more,
});
const withSlides = (slides) => ({ ...own, deck: { title: 'Week 3', slides } });
const fileOf = (document) => writeDocumentJson({ document, view: DEFAULT_VIEW });

describe('a deck', () => {
  test('comes back whole from a file, a link and storage, with every lesson copied into it', async () => {
    const document = withSlides([
      slideOf(own, { hidesAnswer: true, sideList: 'shopping' }),
      ...LESSONS.flatMap(slidesOf),
    ]);
    expect(readDocumentJson(fileOf(document)).document).toEqual(document);
    expect((await readLink(await writeLink({ document, view: DEFAULT_VIEW }))).document).toEqual(document);
    expect(readStored(writeStored(document, { revision: 'a', savedAt: 0 }))).toEqual(document);
  });

  test('repeats no plant and no state, even one that is only an equal copy', () => {
    const plain = { ...own, scenarios: [] };
    const other = { ...plain, plant: exampleById('five-parts').plant };
    const states = [
      plain,
      structuredClone(plain),
      { ...plain, priceFactor: 2 },
      other,
      structuredClone(other),
    ];
    const { deck } = JSON.parse(fileOf(withSlides(states.map((state) => slideOf(state)))));
    expect(deck.slides.map(({ scene }) => scene.plant)).toEqual([0, 0, 1, 2, 2]);
    expect(deck.states.map(({ plant }) => plant)).toEqual([0, 0, 1]);
    expect(deck.plants).toHaveLength(1);
    expect(JSON.parse(fileOf(own))).not.toHaveProperty('deck');
  });

  test.each([
    [(deck) => (deck.slides[0].scene.plant = 7), 'deck.slides[0].scene.plant names something that is not in'],
    [(deck) => (deck.states[0].plant = 'x'), 'deck.states[0].plant must be a number'],
    [(deck) => delete deck.slides[0].title, 'deck.slides[0].title is missing'],
    [(deck) => (deck.slides[0].question = { ask: '?', choices: [] }), 'choices must have a right one'],
    [(deck) => (deck.slides[0].task = { ask: '', outcome: '' }), 'task needs either playTo or a solution'],
  ])('that is damaged is refused by name: %#', (damage, message) => {
    const file = JSON.parse(fileOf(withSlides([slideOf(own)])));
    damage(file.deck);
    expect(() => readDocumentJson(JSON.stringify(file))).toThrow(message);
  });

  test('that is a copy of a lesson sets up the same plants, questions and tasks', () => {
    const essence = ({ scene, question, task }) => ({
      state: stateOf(documentFor(scene)),
      tab: scene.tab,
      race: scene.race,
      question,
      task,
    });
    for (const lesson of LESSONS)
      expect(lessonOf({ title: 'Copy', slides: slidesOf(lesson) }).steps.map(essence)).toEqual(
        lesson.steps.map(essence),
      );
  });

  test('plays without a task or race that its plant cannot take', () => {
    const task = { ask: 'Do', outcome: '', solution: { prices: { Lathe: 2 } } };
    const slide = slideOf(own, { task });
    const race = [{ method: 'juggling', options: {}, seeds: [1] }];
    const [step] = lessonOf({ title: '', slides: [{ ...slide, scene: { ...slide.scene, race } }] }).steps;
    expect([step.task, step.scene.race]).toEqual([undefined, undefined]);
  });

  test('keeps brackets that name no term', () => {
    expect(plainText('[[cell|Cells]] of [[1,0],[0,1]] or [[a|b]]')).toBe('Cells of [[1,0],[0,1]] or [[a|b]]');
  });
});

const problem = documentOfExample(exampleById('nine-parts'));
const best = arrange(problem, layoutFromText(problem.plant, 'AIECH | FB | G | D'));
const figure = matrixFigure(layoutScene(best, 'The cheapest layout'));

describe('a hidden answer', () => {
  const textsIn = ({ draw }) => draw(frameOf(900, 600, 14)).shapes.flatMap(({ text, tip }) => [text, tip]);

  test('blanks amounts and keeps names', () => {
    expect(withoutAmounts('Cell 2 costs €1,250.50, −3% or 2.7M; 22k buys 6b, M12 and machine 6 in 10⁴')).toBe(
      'Cell 2 costs ?, ?% or ?; ? buys 6b, M12 and machine 6 in ?',
    );
  });

  test('puts the plant as given in place of the best layout, as a matrix or as a floor', () => {
    for (const shown of [figure, shopFloorFigure(best)])
      expect(withoutAnswer(shown, best).title).toBe('The plant as given');
  });

  test('keeps another layout, with its numbered machines and without its costs', () => {
    const other = arrange(problem, rocLayout(problem.plant));
    const shown = matrixFigure(layoutScene(other, 'Yours: 176.2'));
    expect(textsIn(shown)).toContain('176.2');
    const hidden = withoutAnswer(shown, best);
    expect(textsIn(hidden)).toEqual(expect.arrayContaining(['Cell 1', '?', '6', '9', 'A']));
    expect(JSON.stringify([hidden.title, textsIn(hidden), hidden.table()])).not.toContain('176');
    expect(hidden.table()).toEqual(shown.table());
  });
});

describe('slides', () => {
  const content = {
    title: 'A <b> & \u0007',
    figures: [figure, figure],
    sentence: 'It costs "135.8".',
    note: 'word '.repeat(150),
  };

  test('keep texts and figures apart, and shrink a long note to fit', () => {
    const { texts, figures } = layOutSlide(content, 'light');
    const boxes = [...texts, ...figures].map(({ box }) => box);
    expect(boxes.filter((box) => boxes.some((other) => other !== box && overlaps(box, other)))).toEqual([]);
    for (const text of texts)
      expect(linesOf(text).length * text.size * LEADING).toBeLessThanOrEqual(text.box.height);
  });

  test('for PowerPoint are well-formed, and pair each SVG with its own PNG', async () => {
    let count = 0;
    const writer = pptxWriter('<Deck>', 'dark', async () => new Blob([`picture ${++count}`]));
    await writer.add(content);
    for (let slide = 0; slide < 10; slide++)
      await writer.add({ title: 'More', figures: [figure], sentence: '' });
    const files = unzipSync(new Uint8Array(await (await writer.finish()).blob.arrayBuffer()));
    const read = (path) => strFromU8(files[path]);
    for (const path of Object.keys(files).filter((path) => /\.(xml|rels|svg)$/.test(path))) {
      expect(() => new Parser().parse(read(path)), path).not.toThrow();
      expect(read(path)).not.toContain('\u0007');
    }
    for (const [, path] of read('[Content_Types].xml').matchAll(/PartName="\/([^"]+)"/g))
      expect(files).toHaveProperty([path]);
    expect(['1-1', '1-3', '2-1', '11-1'].map((name) => read(`ppt/media/image-${name}.png`))).toEqual(
      [1, 2, 3, 12].map((number) => `picture ${number}`),
    );
    expect(read('ppt/media/image-1-2.svg')).toContain('Cell 1');
    expect(read('ppt/slides/slide1.xml')).toMatch(
      /type="title".*A &lt;b&gt; &amp;.*It costs &quot;135.8&quot;.*svgBlip/s,
    );
    expect(read('ppt/notesSlides/notesSlide1.xml')).toContain('It costs &quot;135.8&quot;');
  });
});
