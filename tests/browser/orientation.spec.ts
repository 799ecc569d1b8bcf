import { readFileSync } from 'node:fs';
import { exampleById } from '../../src/core/model/examples';
import { createDocument } from '../../src/io/document/plantDocument';
import {
  expect,
  expectProof,
  openApp,
  openByLink,
  openFiles,
  plantName,
  showTab,
  tableOfFigure,
  test,
} from './app';

const firstColumn = async (page) => (await tableOfFigure(page)).map(([label]) => label);

test('a matrix with parts as rows stays that way round in every tab, and after a reload', async ({
  page,
}) => {
  await openApp(page);
  await openFiles(page, {
    'homework.csv': readFileSync('tests/fixtures/awkward-files/roc-parts-in-rows.csv'),
  });
  await expect(plantName(page)).toContainText('homework');
  await expectProof(page);
  expect((await firstColumn(page))[0]).toBe('Part');
  await showTab(page, 'Duplicate');
  await page.reload();
  expect(await firstColumn(page)).toEqual(['Part', 'Knob', 'Latch', 'Hinge', 'Strap']);
});

test('the setting plant.rows of a link turns its plant, until the user turns it back', async ({ page }) => {
  const document = createDocument('Linked', exampleById('bottleneck').plant);
  await openByLink(page, { document, view: { tab: 'reorder', settings: { 'plant.rows': 'parts' } } });
  const choice = (name) => page.getByRole('group', { name: 'Rows are' }).getByRole('button', { name });
  for (const name of ['Parts', 'Machines']) {
    if (name === 'Machines') await choice(name).click();
    await expect(choice(name)).toHaveAttribute('aria-pressed', 'true');
    await page.reload();
    await expect(choice(name)).toHaveAttribute('aria-pressed', 'true');
    expect((await firstColumn(page))[0]).toBe(name.slice(0, -1));
  }
});
