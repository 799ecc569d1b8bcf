import type { Table as TableData } from '../../figures/kit/figure';
import { Table } from '../../ui/Table';
import { PRINT_WIDTH, PrintedFigure } from '../../widgets/Print';
import type { Chapter, Exhibit } from './solution';

/** In millimetres. */
const HALF_WIDTH = 84;
const HEIGHTS = { narrow: 52, wide: 72 };

function Arithmetic({ table: { columns, rows } }: { table: TableData }) {
  const cell = (column: number) =>
    `py-[0.2em] align-top ${column === columns.length - 1 ? 'text-right sm:whitespace-nowrap print:whitespace-nowrap' : 'pr-[1em] text-left'}`;
  return (
    <Table
      className={`w-full text-[9pt] ${rows.length <= 12 ? 'break-inside-avoid' : ''}`}
      columns={columns}
      rows={rows}
      look={{
        head: 'border-b border-edge text-muted wrap-normal',
        row: 'break-inside-avoid border-t border-line last:break-before-avoid last:border-edge last:font-semibold',
        rowHeading: 'min-w-[4.6em] font-semibold',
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
  const { title, paragraphs, exhibits, table, conclusion, isNarrow } = chapter;
  const size = isNarrow
    ? { width: HALF_WIDTH, height: HEIGHTS.narrow }
    : { width: PRINT_WIDTH, height: HEIGHTS.wide };
  const show = ({ figure, caption }: Exhibit, index: number) => (
    <figure key={index} className="min-w-0 break-inside-avoid">
      <PrintedFigure figure={figure} isGreyscale={isGreyscale} {...size} />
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
          <div className={`${flow} ${exhibits.length > 0 ? 'break-inside-avoid break-after-avoid' : ''}`}>
            {heading}
            {text}
          </div>
          <div className={isNarrow ? halves : flow}>{exhibits.map(show)}</div>
        </>
      )}
      {table && <Arithmetic table={table} />}
      {conclusion && <p className="break-before-avoid font-semibold">{conclusion}</p>}
    </section>
  );
}

export function Handout({
  name,
  chapters,
  isGreyscale,
}: {
  name: string;
  chapters: readonly Chapter[];
  isGreyscale: boolean;
}) {
  return (
    <article>
      <h3 className="border-b border-edge pb-[0.2em] text-[17pt] font-semibold">{name}: worked solution</h3>
      {chapters.map((chapter, index) => (
        <ChapterView key={chapter.title} chapter={chapter} number={index + 1} isGreyscale={isGreyscale} />
      ))}
    </article>
  );
}
