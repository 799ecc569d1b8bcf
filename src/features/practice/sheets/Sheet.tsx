import { useMemo } from 'react';
import { range } from '../../../core/arrays';
import { formatNumber, joinNames, plural } from '../../../core/format';
import type { Arrangement } from '../../../core/model/arrange';
import { cellName } from '../../../core/model/cellNames';
import { cellArithmetic, costFormula } from '../../../core/model/explain';
import { labelsOf } from '../../../core/model/plant';
import type { Exercise } from '../../../core/practice/exercise';
import { exerciseName } from '../../../core/practice/levels';
import { Table } from '../../../ui/Table';
import { PrintedFigure } from '../../../widgets/Print';
import { writePracticeLink } from '../link';
import { PriceTable } from '../PriceTable';
import { passGrids } from './grids';
import { Page, Question } from './Page';

/** In millimetres. A worksheet's squares must take handwriting, and the key fit one page. */
const GRID = { width: 84, height: 88, keyHeight: 55 };
/** As many as any answer has, so that the table gives nothing away. */
const BLANK_ROWS = 5;

function CellTable({ layout }: { layout?: Arrangement }) {
  const rows = layout?.cells.map((cell) => [
    cell.name,
    joinNames(labelsOf(layout.problem.plant.parts, cell.parts)),
    joinNames(cell.copies.map(({ label }) => label)),
    cellArithmetic(layout.problem, cell),
  ]);
  const total = ['Total', '', '', layout ? formatNumber(layout.cost) : ''];
  const body = [...(rows ?? range(BLANK_ROWS).map((cell) => [cellName(cell), '', '', ''])), total];
  return (
    <Table
      className="w-full table-fixed text-left text-[9pt] [&_tr>:last-child]:text-right"
      columns={['', 'Parts', 'Machines', 'Cost']}
      rows={body}
      look={{
        head: 'text-muted',
        row: `border-y border-edge last:font-semibold ${layout ? '' : 'h-[13mm]'}`,
        rowHeading: 'font-semibold',
        cell: (column) => (column === 0 ? 'w-[12%]' : ''),
      }}
    />
  );
}

/** The worksheet, or with `isKey` the same questions answered. */
export function Sheet({ exercise, isKey }: { exercise: Exercise; isKey: boolean }) {
  const { level, problem, trace, blocks, optimum } = exercise;
  const { plant, weights } = problem;
  const grids = useMemo(() => passGrids(exercise, isKey), [exercise, isKey]);
  const target = formatNumber(optimum.cost);
  const finalOrder = `machines ${joinNames(labelsOf(plant.machines, trace.order.machines))} and parts ${joinNames(labelsOf(plant.parts, trace.order.parts))}`;
  return (
    <Page
      title={exerciseName(exercise)}
      isKey={isKey}
      footer={`In Cellwright: Lessons, Practice, ${exerciseName(exercise)}, or add ${writePracticeLink(exercise)} to its address.`}
    >
      <Question
        title="1. Rank order clustering"
        text={
          isKey
            ? `It ends with ${finalOrder}.`
            : 'A filled square is a 1: that part needs that machine. Read each row as a binary number, leftmost column first, and write its value. Copy the rows into the next grid, largest first; ties keep their order. Do the same for the columns, top row first, and go on until nothing moves.'
        }
      >
        <div className="grid gap-x-[6mm] gap-y-[3mm] pt-[1mm] sm:grid-cols-2 print:grid-cols-2">
          {grids.map((figure, index) => (
            <figure key={index} className="min-w-0">
              <figcaption className="text-center text-[8.5pt] font-semibold">
                ({'abcd'[index]}) {figure.title}
              </figcaption>
              <PrintedFigure
                figure={figure}
                isGreyscale
                width={GRID.width}
                height={isKey ? GRID.keyHeight : GRID.height}
              />
            </figure>
          ))}
        </div>
      </Question>
      <Question
        title="2. Cells"
        text={
          isKey
            ? `The last grid has ${plural(blocks.cells.length, 'cell')}.`
            : 'In your last grid, outline the smallest blocks along the diagonal that leave no operation outside.'
        }
      />
      <Question
        title="3. Cost"
        text={`A cell costs ${costFormula(problem)}, with α = ${weights.alpha} and β = ${weights.beta}.${isKey ? '' : ' Cost each of your cells. You may not need every line.'}`}
      >
        <PriceTable plant={plant} className="w-full max-w-[110mm] text-[9pt]" />
        <CellTable layout={isKey ? blocks : undefined} />
      </Question>
      <Question
        title="4. The optimum"
        text={
          isKey
            ? `${target} is proven optimal. This layout buys ${plural(optimum.duplicateCount, 'duplicate')}; any other of the same cost is right too.`
            : `Each cell gets its own copy of every machine that its parts need, and smaller cells can pay for those duplicates. Share out the parts so that the cost is ${level < 3 ? `down to ${target}` : 'as low as it can be'}.`
        }
      >
        <CellTable layout={isKey ? optimum : undefined} />
      </Question>
    </Page>
  );
}
