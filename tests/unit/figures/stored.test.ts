import { describe, expect, test } from 'vitest';
import { POINTS_PER_MM, PRESETS } from '../../../src/figures/export/presets';
import { svgOf } from '../../../src/figures/export/svg';
import { GALLERY } from './gallery';
import { sheetFor } from './support';

/** Coordinates to a tenth of a point, so that only a change that can be seen fails. */
const normalised = (svg) =>
  svg.replace(/ (?!opacity|stroke-width)[\w-]+="[^"]*"/g, (attribute) =>
    attribute.replace(/-?\d+\.\d\d+/g, (number) => String(Number(Number(number).toFixed(1)))),
  );

const coloursIn = (svg) => [...svg.matchAll(/(?:fill|stroke)="(?!none)(.*?)"/g)].map(([, colour]) => colour);

describe.each(Object.entries(GALLERY))('%s', async (name, create) => {
  const figure = await create();

  test('is drawn as stored, in plain SVG', async () => {
    const svg = svgOf(sheetFor(figure, 'page'));
    expect(svg).not.toMatch(/ class=| style=|var\(|currentColor|foreignObject|NaN|undefined/);
    await expect(normalised(svg)).toMatchFileSnapshot(`../../fixtures/figures/${name}.svg`);
  });

  test.each(['slide', 'column'])(
    'fits a %s in greyscale, with no hue and no text on other text',
    (preset) => {
      const sheet = sheetFor(figure, preset, 'greyscale');
      expect(sheet.flaws.overlapping).toBe(0);
      expect(sheet.crop.width / POINTS_PER_MM).toBeLessThan(PRESETS[preset].width + 1);
      const isGrey = (colour) => /^#(..)\1\1$|^rgb\((\d+), \2, \2\)$/.test(colour);
      expect(coloursIn(svgOf(sheet)).filter((colour) => !isGrey(colour))).toEqual([]);
    },
  );
});
