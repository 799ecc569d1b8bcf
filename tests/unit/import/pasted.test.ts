import { expect, test } from 'vitest';
import { findFromTo } from '../../../src/io/import/fromTo';
import { loadSource } from '../../../src/io/import/source';
import { bytesOf, read } from './support';

const BARE = 'A: 1 3 | B: 2 3 | C: 2 | D: 1';
const NAMED = 'P1: M1 M3 | P2: M2 M3 | P3: M2 | P4: M1';
const ROWS = '1 0 0 1\n0 1 1 0\n1 1 0 0';
const LABELLED = 'Machine,P1,P2,P3,P4\nM1,1,0,0,1\nM2,0,1,1,0\nM3,1,1,0,0';

test.each(
  Object.entries({
    'Python on one line': '[[1,0,0,1],[0,1,1,0],[1,1,0,0]]',
    'NumPy as typed':
      'import numpy as np\nA = np.array([\n    [1, 0, 0, 1],  # saw\n    [0, 1, 1, 0],\n    [1, 1, 0, 0],\n], dtype=int)',
    'NumPy as printed': '[[1. 0. 0. 1.]\n [0. 1. 1. 0.]\n [1. 1. 0. 0.]]',
    'truth values':
      'array([[ True, False, False,  True],\n       [False,  True,  True, False],\n       [ True,  True, False, False]])',
    'a list to a line': '[1, 0, 0, 1],\n[0, 1, 1, 0],\n[1, 1, 0, 0]',
    'MATLAB on one line': 'A = [1 0 0 1; 0 1 1 0; 1 1 0 0];',
    'MATLAB on several': '% the shop\nA = [1 0 0 1;...\n     0 1 1 0;\n     1, 1, 0, 0];',
    'MATLAB as printed':
      'A =\n\n     1     0     0     1\n     0     1     1     0\n     1     1     0     0\n',
    'C or Java': 'int a[3][4] = {{1,0,0,1},\n{0,1,1,0},\n{1,1,0,0}};',
    'R by row': 'm <- matrix(c(1,0,0,1,\n 0,1,1,0,\n 1,1,0,0), nrow = 3, byrow = TRUE)',
    'R by column': 'matrix(c(1,0,1, 0,1,1, 0,1,0, 1,0,0), ncol=4)',
    'R bound': 'm <- rbind(c(1,0,0,1),\n  c(0,1,1,0),\n  c(1,1,0,0))',
    'R as printed':
      '     [,1] [,2] [,3] [,4]\n[1,]    1    0    0    1\n[2,]    0    1    1    0\n[3,]    1    1    0    0',
    'R in a report':
      '##      [,1] [,2] [,3] [,4]\n## [1,]    1    0    0    1\n## [2,]    0    1    1    0\n## [3,]    1    1    0    0',
    'a LaTeX matrix':
      '\\[ A = \\begin{bmatrix} 1 & 0 & 0 & 1 \\\\ 0 & 1 & 1 & 0 \\\\ 1 & 1 & 0 & 0 \\end{bmatrix} \\]',
  }),
)('a matrix from %s', async (_, text) => {
  expect((await read(text)).routes).toBe(BARE);
});

test.each(
  Object.entries({
    'a LaTeX table': String.raw`\begin{table}[h]
\centering
\begin{tabular}{|l|*{4}{c}|}
\hline
 & \multicolumn{4}{c}{Parts} \\
\textbf{Machine} & $P_1$ & $P_2$ & $P_{3}$ & $P_4$ \\ \hline
M1 & $\times$ & & & $\times$ \\
M2 & & 1 & 1 & \\ % the mill
M3 & \checkmark & 1 & & \\
\hline
\end{tabular}
\caption{The shop}
\end{table}`,
    'bold Markdown':
      '| | **P1** | **P2** | **P3** | **P4** |\n|:--|:-:|:-:|:-:|:-:|\n| **M1** | 1 | | | 1 |\n| **M2** | | 1 | 1 | |\n| **M3** | 1 | 1 | | |',
    'lists with names':
      "[['', 'P1', 'P2', 'P3', 'P4'], ['M1', 1, 0, 0, 1], ['M2', 0, 1, 1, 0], ['M3', 1, 1, 0, 0]]",
    'a title down the side': ',,P1,P2,P3,P4\n,M1,1,0,0,1\nMachines,M2,0,1,1,0\n,M3,1,1,0,0',
    'two rows of headings': ',Parts,,,\n,P1,P2,P3,P4\nM1,1,0,0,1\nM2,0,1,1,0\nM3,1,1,0,0',
    'numbers over the headings': ',1,2,3,4\n,P1,P2,P3,P4\nM1,1,0,0,1\nM2,0,1,1,0\nM3,1,1,0,0',
  }),
)('%s keeps its names', async (_, text) => {
  expect((await read(text)).routes).toBe(NAMED);
});

test.each([
  [`${ROWS}\n3 4`, BARE, /Row 4 was left out/],
  [`${ROWS}\nalpha = 0.5\nbeta = 2`, BARE, /Rows 4 and 5 were left out/],
  [`${ROWS}\n\n${ROWS}`, BARE, /Rows 5 to 7 were left out as a second table/],
  ['A = [1 0 0 1; 0 1 1 0; 1 1 0 0];\nB = [1 1; 0 1];', BARE, /left out as a second table/],
  [`8 4 2 1\n${ROWS}`, BARE, /Row 1 was left out/],
  [`${LABELLED}\nk,2`, NAMED, /Row 5 was left out/],
  [`,8,4,2,1\n${LABELLED}`, NAMED, /Row 1 was left out/],
  [LABELLED.replace('\n', '\n2^n,8,4,2,1\n'), NAMED, /Row 2 \("2\^n"\) was left out/],
  [
    ',P1,P2,P3,P4,Dec,Pos\nBW,8,4,2,1,,\nM1,1,0,0,1,9,2\nM2,0,1,1,0,6,3\nM3,1,1,0,0,12,1',
    NAMED,
    /"BW".*"Dec".*"Pos"/,
  ],
])('what stands around %j is named', async (text, routes, named) => {
  const reading = await read(text);
  expect(reading.routes).toBe(routes);
  expect(reading.said).toMatch(named);
});

test('numbers under a title are headings, whatever the corner says', async () => {
  const text = '\t\tMachines\nOrder\t11\t12\t14\n1\t1\t\t1\n2\t\t1\t';
  expect(await read(text)).toMatchObject({ routes: '1: 11 14 | 2: 12', doubts: [] });
});

test('quotation marks inside a name are part of it', async () => {
  const { plant } = await read('Machine,3" pipe,"1/2" nut","A, ""B"""\n"Big" press,1,0,1\nSaw "Old",1,1,0');
  expect([...plant.parts, ...plant.machines].map(({ label }) => label)).toEqual([
    '3" pipe',
    '1/2" nut',
    'A, "B"',
    '"Big" press',
    'Saw "Old"',
  ]);
});

test.each([
  ',Saw,Mill,Drill\nSaw,-,140,35\nMill,,-,90\nDrill,20,,-',
  'From \\ To,1,2,3,Total\n1,0,140,35,175\n2,0,0,90,90\n3,20,0,0,20\nTotal,20,140,125,285',
  'Trips a week\n\n\tA\tB\tC\nA\t\t140\t35\nB\t\t\t90\nC\t20\t\t',
  'M1 M2 M3\nM1 0 140 35\nM2 0 0 90\nM3 20 0 0',
  ',,To\n,,1,2,3\n,1,0,140,35\nFrom,2,0,0,90\n,3,20,0,0',
  'From,To,Trips\nA,B,140\nA,C,35\nB,C,90\nC,A,20',
])('the from-to chart %j is no plant, but gives its moves', async (text) => {
  await expect(read(text)).rejects.toThrow(/from-to chart/);
  const { moves } = findFromTo((await loadSource(bytesOf(text))).sheets[0]);
  expect(moves.map(({ from, to, amount }) => `${from}>${to} ${amount}`)).toEqual([
    '0>1 140',
    '0>2 35',
    '1>2 90',
    '2>0 20',
  ]);
});

test('a square matrix whose machines and parts are both numbered is a plant', async () => {
  expect((await read(',1,2,3\n1,0,1,1\n2,1,0,0\n3,1,1,0')).routes).toBe('1: 2 3 | 2: 1 3 | 3: 1');
});
