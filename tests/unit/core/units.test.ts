import { expect, test } from 'vitest';
import { exampleById } from '../../../src/core/model/examples';
import { formatLoad, formatMoney, formatShortMoney } from '../../../src/core/model/units';
import { productionPlant } from '../../support/production';

test.each([
  [undefined, 135.8, '135.8', '136'],
  ['€', 2_736_000, '€2,736,000', '€2.74M'],
  ['US$', -22_000, '−US$22,000', '−US$22k'],
  ['$', 12.5, '$12.50', '$12.5'],
  ['CHF', 950, '950\u00a0CHF', '950\u00a0CHF'],
])('in %s, %d is written %s, or %s for short', (currency, amount, long, short) => {
  expect([formatMoney({ currency }, amount), formatShortMoney({ currency }, amount)]).toEqual([long, short]);
});

test('a load names its period', () => {
  expect(formatLoad({}, 1530.2)).toBe('1,530\u00a0h a year');
  expect(formatLoad({ period: '4 weeks' }, 12.34)).toBe('12.3\u00a0h per 4 weeks');
});

test('the gear shop example holds the routing sheet and machine list of that name', () => {
  const { machines, parts } = exampleById('gear-shop').plant;
  expect({ machines: machines.map((machine) => ({ ...machine, shared: false })), parts }).toEqual(
    productionPlant('gear-shop'),
  );
});
