import { test } from '../app';
import { look, SCREEN, stepUntil } from './journey';

test.use(SCREEN);
test.slow();

test('a lecturer teaches ROC, then duplication, with a clicker alone', async ({ page }) => {
  await page.goto('./#present&example=bottleneck&tab=reorder');
  const stages = {
    values: /binary number.*258/,
    strips: /strip/,
    exceptions: /2 exceptional operations/,
    cut: /Cut machine 1 .* 59/,
    divided: /1b/,
    result: /55, against 137/,
  };
  for (const [name, pattern] of Object.entries(stages)) {
    await stepUntil(page, 'PageDown', pattern);
    await look(page, `1-${name}`);
  }
  await stepUntil(page, 'PageUp', stages.divided);
});
