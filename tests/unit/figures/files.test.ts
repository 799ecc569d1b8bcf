import { crc32 } from 'node:zlib';
import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { ascending } from '../../../src/core/arrays';
import { createPlant, givenOrder } from '../../../src/core/model/plant';
import { withResolution } from '../../../src/figures/export/pngResolution';
import { zipSeries } from '../../../src/figures/export/series';
import { svgOf } from '../../../src/figures/export/svg';
import { shapeBox } from '../../../src/figures/kit/bounds';
import { matrixFigure } from '../../../src/figures/matrix/matrixFigure';
import { layoutScene, orderScene } from '../../../src/figures/matrix/scenes';
import { storySteps } from '../../../src/figures/matrix/storySteps';
import { NINE_PARTS, optionsFor, sheetFor } from './support';

test('labels stay text in SVG', () => {
  const plant = createPlant([{ label: '<script>"&\u0001', price: 1 }], [{ label: 'α', needs: [0] }]);
  const svg = svgOf(sheetFor(matrixFigure(orderScene(plant, givenOrder(plant), '</title>'))));
  expect(svg).toContain('>&lt;script&gt;&quot;&amp; </text>');
  expect(svg).toContain('<title>&lt;/title&gt;</title>');
  expect(svg).toContain('>α</text>');
});

test('only a transparent figure has no paper behind it', () => {
  const figure = matrixFigure(layoutScene(NINE_PARTS, 'Layout'));
  const papers = ['light', 'dark', 'transparent'].map(
    (look) =>
      svgOf(sheetFor(figure, 'slide', look))
        .split('\n')[2]
        .match(/fill="(.*?)"/)[1],
  );
  expect(papers).toEqual(['#ffffff', '#15181e', 'none']);
});

test('in greyscale, families without boxes differ by their marks', () => {
  const { figure } = storySteps(NINE_PARTS, true)
    .map((step) => step())
    .find(({ figure }) => figure.title === 'Families of parts');
  const marks = sheetFor(figure, 'column', 'greyscale').shapes.filter(({ key }) => /^\d+:\d+$/.test(key));
  expect(new Set(marks.map(({ fill, radius }) => `${fill} ${radius}`)).size).toBe(4);
});

test.each([
  ['M10 20h5v-8H2z', { x: 2, y: 12, width: 13, height: 8 }],
  ['M0,0L4,1e1m1 1l2-3', { x: 0, y: 0, width: 7, height: 11 }],
  ['M1 1C2 -4 3 6 4 1a9 9 0 0 1 2 0', { x: 1, y: -4, width: 5, height: 10 }],
])('the path %s is measured', (d, box) => {
  expect(shapeBox({ type: 'path', key: '', d })).toEqual(box);
});

test('a PNG stores one resolution, with a valid checksum', async () => {
  const pixel =
    'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==';
  const stored = async (png, dpi) => Buffer.from(await withResolution(png, dpi).arrayBuffer());
  const png = await stored(await stored(Buffer.from(pixel, 'base64'), 96), 600);
  const type = png.indexOf('pHYs');
  expect(png.lastIndexOf('pHYs')).toBe(type);
  expect(type).toBeLessThan(png.indexOf('IDAT'));
  expect([png.readUInt32BE(type + 4), png.readUInt32BE(type + 8), png[type + 12]]).toEqual([
    23_622, 23_622, 1,
  ]);
  expect(png.readUInt32BE(type + 13)).toBe(crc32(png.subarray(type, type + 13)));
});

test('the pictures of a series share one crop, and each has its sentence', async () => {
  const steps = storySteps(NINE_PARTS, true).slice(9);
  const write = (sheet) => new Blob([svgOf(sheet)]);
  const series = zipSeries({
    steps,
    first: 10,
    options: optionsFor(),
    height: 190,
    hasSentences: true,
    extension: 'svg',
    write,
  });
  const shares = [];
  let next;
  while (!(next = await series.next()).done) shares.push(next.value);
  expect(shares).toEqual(shares.toSorted(ascending));
  expect(shares.at(-1)).toBe(1);
  const files = unzipSync(new Uint8Array(await next.value.arrayBuffer()));
  const pictures = steps.map((_, index) => strFromU8(files[`step-${10 + index}.svg`]));
  expect(new Set(pictures.map((svg) => svg.split('\n')[0])).size).toBe(1);
  pictures.forEach((svg, index) => expect(svg).toContain(steps[index]().sentence.slice(0, 20)));
});
