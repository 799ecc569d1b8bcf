import { range } from '../../src/core/arrays';

const listing = (...names) => ({
  columns: ['Machine', 'Price'],
  rows: names.map((name, index) => [name, `${index + 1},000`]),
});

const lettersFrom = (first, last) =>
  range(last - first + 1)
    .map((offset) => String.fromCodePoint(first + offset))
    .join('')
    .match(/.{1,16}/gsu);

const matrix = (machines, parts) => ({
  columns: ['Machine', ...parts],
  rows: machines.map((name, row) => [name, ...parts.map((_, column) => ((row + column) % 3 ? '' : '1'))]),
});

/** Tables that are hard on TeX, by name. */
export const AWKWARD_TABLES = {
  ascii: listing(...lettersFrom(0x20, 0x7e), '[a]', '*b', 'a--b', '\\input{x}', 'tab\tand\nline', '!`', ''),
  symbols: listing('2ⁿ⁻¹ − 1', 'x₁₂', 'α·β ≤ 10¹⁵', '€5 ± £2 – 90° ½ “µm” • ™ ‰', 'Größe Şerit Łódź Țară'),
  latin: listing(
    ...lettersFrom(0xa1, 0x17f).map((letters) => letters.replace(/[ĦħĸĿŀŉŦŧſ]/g, '')),
    '„Wiertarka ręczna”',
  ),
  'rare-latin': listing('Máy tiện số 2', 'Ħaddied', 'Größe ą', 'Drill 🔧', 'Ø ⌀ № ★ ₹'),
  greek: listing('Τόρνος 1', 'Φρέζα (b)', 'α'),
  cyrillic: listing('Токарный станок 16К20', 'Свердлильний верстат ґ ї', 'Шлифовальный ×2'),
  cjk: listing(
    '数控车床 2',
    'マシニングセンター（大）',
    '선반 3호기',
    '五轴联动高速精密立式加工中心'.repeat(3),
  ),
  'right-to-left': listing(
    'מחרטה 2',
    'מחרטה גדולה 25 (b)',
    'CNC כרסומת',
    'مخرطة كبيرة 12',
    '\u2068מסור\u2069',
  ),
  indic: listing('खराद मशीन', 'เครื่องกลึง', 'கடைசல்', 'লেদ মেশিন'),
  unbroken: listing('W'.repeat(90), 'Five-axis machining centre with pallet changer, '.repeat(4)),
  tall: listing(...range(150).map((row) => `Machine ${row + 1}`)),
  wide: matrix(
    range(60).map((row) => `M${row + 1}`),
    range(120).map((column) => `P${column + 1}`),
  ),
  'wide-cyrillic': matrix(
    range(8).map((row) => `Широкоуниверсальный фрезерный станок ${row + 1}`),
    range(30).map((column) => `Шестерня ведомая ${column + 1}`),
  ),
  journal: matrix(
    range(20).map((row) => `Cylindrical Grinder Studer S${row + 1}`),
    range(35).map((column) => `Housing ${4400 + column}-B`),
  ),
  empty: { columns: ['Machine'], rows: [] },
};
