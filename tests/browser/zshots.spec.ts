import { writeFileSync, readFileSync } from 'node:fs';
import { download, expect, openApp, openFiles, press, showTab, test } from './app';
test('shots', async ({ page }) => {
  test.setTimeout(220000);
  const shot = async (n) => {
    await page.waitForTimeout(500);
    await page.screenshot({ path: `/tmp/deck/${n}.png` });
  };
  const add = async (title, note = '', ticks = []) => {
    await page.waitForTimeout(800);
    await press(page, 'Add as slide');
    if (title) await page.keyboard.type(title);
    await page.getByRole('textbox', { name: 'Note' }).fill(note);
    for (const name of ticks) await page.getByRole('checkbox', { name }).check();
    if (ticks.length) await shot('dialog');
    await press(page, 'Add');
  };
  await openApp(page);
  await press(page, 'Export figure');
  await shot('export');
  writeFileSync('/tmp/deck/story.pptx', await download(page, 'PowerPoint'));
  await press(page, 'Close');
  await press(page, 'Lessons');
  await shot('list');
  await page.getByRole('button', { name: 'Your slides' }).click();
  await shot('empty');
  await add('What is the cheapest layout?', 'Talk to your neighbour.\nHow many cells? <b>Fräse</b> & α', [
    'Hide the answer',
  ]);
  await press(page, 'Race the methods');
  await page.getByRole('button', { name: 'Run', exact: true }).last().click();
  await page.waitForTimeout(2000);
  await add('The race');
  await page.keyboard.press('h');
  await shot('h-race');
  await page.keyboard.press('h');
  for (const t of ['Duplicate', 'What if', 'Search space']) {
    await showTab(page, t);
    await add('');
    await page.keyboard.press('h');
    await shot('h-' + t[0]);
    await page.keyboard.press('h');
  }
  await page.getByRole('combobox', { name: 'Copy a lesson' }).selectOption({ index: 2 });
  await shot('editor');
  await press(page, 'Edit slide 6');
  await shot('edit');
  await press(page, 'Cancel');
  writeFileSync('/tmp/deck/deck.pptx', await download(page, 'PowerPoint'));
  await page.getByRole('button', { name: /^1 What is/ }).click();
  await shot('slide');
  await page.keyboard.press('p');
  await shot('present');
  await page.keyboard.press('Escape');
  await page.goto('./#example=gear-shop');
  await press(page, 'Lessons').catch(() => {});
  await page.waitForTimeout(3000);
  if (!(await page.getByRole('button', { name: 'Add as slide' }).count()))
    await page.getByRole('button', { name: 'Your slides' }).click();
  await showTab(page, 'Optimise');
  await add('', 'Which plan would you buy?', ['Hide the answer']);
  await page.keyboard.press('h');
  await shot('h-plans');
  await page.keyboard.press('h');
  await showTab(page, 'Flow');
  await add('');
  await page.keyboard.press('h');
  await shot('h-flow');
  await page.keyboard.press('h');
  await showTab(page, 'Plant');
  await page.getByRole('button', { name: 'Routes', exact: true }).click();
  await add('');
  writeFileSync('/tmp/deck/gear.pdf', await download(page, 'PDF'));
  await page.setViewportSize({ width: 390, height: 844 });
  await shot('phone');
});
