import { Table } from '../../ui/Table';
import { PRINT_WIDTH, PrintedFigure } from '../../widgets/Print';
import type { Chapter, Exhibit, PrintedTable } from './chapter';

/** In millimetres. */
const HALF_WIDTH = 84;
const HEIGHTS = { narrow: 52, wide: 72 };
/** A longer table may run on to the next page. */
const [MAX_UNBROKEN_ROWS, MAX_UNBROKEN_LETTERS] = [12, 1200];

function Arithmetic({ table }: { table: PrintedTable }) {
  const { columns, rows, rules, numbersFrom = columns.length - 1, hasNoTotal, boldRows } = table;
  const cell = (column: number) =>
    `py-[0.2em] align-top ${column < columns.length - 1 ? 'pr-[1em]' : ''} ${column >= numbersFrom ? 'text-right sm:whitespace-nowrap print:whitespace-nowrap' : 'text-left'}`;
  const rowProps = (row: number) => {
    const isTotal = !hasNoTotal && row === rows.length - 1;
    const startsBlock = rules?.rows.includes(row);
    const look = [
      isTotal || startsBlock ? 'border-edge' : 'border-line',
      row === rows.length - 1 && 'break-before-avoid',
      (startsBlock || boldRows?.includes(row)) && 'break-after-avoid',
      (isTotal || boldRows?.includes(row)) && 'font-semibold',
    ];
    return { className: `break-inside-avoid border-t ${look.filter(Boolean).join(' ')}` };
  };
  const isShort = rows.length <= MAX_UNBROKEN_ROWS && rows.flat().join('').length <= MAX_UNBROKEN_LETTERS;
  return (
    <Table
      className={`w-full text-[9pt] ${isShort ? 'break-inside-avoid' : ''}`}
      columns={columns}
      rows={rows}
      rowProps={rowProps}
      look={{
        head: 'border-b border-edge text-muted wrap-normal',
        rowHeading: `min-w-[4.6em] ${boldRows ? '[font-weight:inherit]' : 'font-semibold'}`,
        cell,
      }}
    />
  );
}

function ChapterView({
  chapter,
  number,
  isGreyscale,
}: {
  chapter: Chapter;
  number: number;
  isGreyscale: boolean;
}) {
  const { title, paragraphs, exhibits, table, conclusion, isNarrow, isTableFirst } = chapter;
  const size = isNarrow
    ? { width: HALF_WIDTH, height: HEIGHTS.narrow }
    : { width: PRINT_WIDTH, height: HEIGHTS.wide };
  const show = ({ figure, caption, height = size.height }: Exhibit, index: number) => (
    <figure key={index} className="min-w-0 break-inside-avoid">
      <PrintedFigure figure={figure} isGreyscale={isGreyscale} width={size.width} height={height} />
      {caption && <figcaption className="text-[8.5pt]">{caption}</figcaption>}
    </figure>
  );
  const heading = (
    <h4 className="mb-[0.4em] break-after-avoid text-[12pt] font-semibold">
      {number}. {title}
    </h4>
  );
  const text = paragraphs.map((paragraph, index) => <p key={index}>{paragraph}</p>);
  const halves = 'grid gap-x-[6mm] gap-y-[3mm] sm:grid-cols-2 print:grid-cols-2';
  const flow = 'space-y-[0.7em]';
  // One small figure stands beside its text; several stand in pairs below it.
  const isBeside = isNarrow && exhibits.length === 1;
  return (
    <section className={`mt-[6mm] ${flow}`}>
      {isBeside ? (
        <div className={`break-inside-avoid ${halves}`}>
          <div className={flow}>
            {heading}
            {text}
          </div>
          {exhibits.map(show)}
        </div>
      ) : (
        <>
          <div
            className={`${flow} ${exhibits.length > 0 ? 'break-inside-avoid break-after-avoid' : 'break-after-avoid'}`}
          >
            {heading}
            {text}
          </div>
          {isTableFirst && table && <Arithmetic table={table} />}
          {exhibits.length > 0 && <div className={isNarrow ? halves : flow}>{exhibits.map(show)}</div>}
        </>
      )}
      {!isTableFirst && table && <Arithmetic table={table} />}
      {conclusion && <p className="break-before-avoid font-semibold">{conclusion}</p>}
    </section>
  );
}

export function Handout({
  title,
  chapters,
  isGreyscale,
}: {
  title: string;
  chapters: readonly Chapter[];
  isGreyscale: boolean;
}) {
  return (
    <article>
      <h3 className="border-b border-edge pb-[0.2em] text-[17pt] font-semibold">{title}</h3>
      {chapters.map((chapter, index) => (
        <ChapterView key={chapter.title} chapter={chapter} number={index + 1} isGreyscale={isGreyscale} />
      ))}
    </article>
  );
}
