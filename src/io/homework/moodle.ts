// Moodle XML: a category, and in it one question of the type "Embedded answers (Cloze)" for each variant.
import { capitalise, tidy } from '../../core/format';
import { quizOf, type HomeworkSet } from '../../core/homework/homework';
import type { GivenTable, NumbersForm, Question, Quiz } from '../../core/practice/quiz/quiz';

/** Shared among a question's gaps, whose weights must be whole numbers, so that questions count about equally. */
const QUESTION_WEIGHT = 120;

const SHADING = ' style="background-color: #cfdcf7"';

/** XML has no way to write these. */
const UNWRITABLE = /[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu;
const ENTITIES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '{': '&#123;',
  '}': '&#125;',
};

/** A brace could open a gap. With no ">" left, the text cannot end its CDATA section either. */
const html = (text: string) => text.replace(UNWRITABLE, ' ').replace(/[&<>{}]/g, (mark) => ENTITIES[mark]!);

const textElement = (markup: string) => `<text><![CDATA[${markup}]]></text>`;

function choiceGap(weight: number, choices: readonly string[], right: number): string {
  // The explicit 0% keeps a choice that starts with "=" or "%" from being read as a mark.
  const written = choices.map(
    (choice, at) => (at === right ? '=' : '%0%') + choice.replace(/[&<>]/g, html).replace(/[}#~]/g, '\\$&'),
  );
  return `{${weight}:MULTICHOICE:${written.join('~')}}`;
}

/** Takes markup. The first cell of each row is its heading. */
function table(
  columns: readonly string[],
  rows: readonly (readonly string[])[],
  caption = '',
  isShaded?: (row: number, column: number) => boolean,
): string {
  const head = columns.map((column) => `<th scope="col">${column}</th>`).join('');
  const body = rows.map(
    ([heading, ...cells], row) =>
      `<tr><th scope="row">${heading}</th>${cells.map((cell, column) => `<td${isShaded?.(row, column) ? SHADING : ''}>${cell}</td>`).join('')}</tr>`,
  );
  const title = caption && `<caption style="caption-side: top">${caption}</caption>`;
  return `<table border="1" cellpadding="4">${title}<tr>${head}</tr>\n${body.join('\n')}</table>`;
}

function givenTable({ title, columns, rows, cells }: GivenTable): string {
  const isShaded = (row: number, column: number) =>
    cells !== undefined && cells.rows[row] === cells.columns[column];
  return table(
    columns.map(html),
    rows.map((row) => row.map(html)),
    html(title),
    isShaded,
  );
}

function numberGaps({ entries, grid }: NumbersForm, weight: number): string {
  const gaps = entries.map(
    ({ key, tolerance, unit }) =>
      `{${weight}:NUMERICAL:=${tidy(key)}:${tidy(tolerance && tolerance + 1e-9)}}${unit ? ` ${html(unit)}` : ''}`,
  );
  const gapAt = (row: number, column: number) =>
    gaps[entries.findIndex(({ at }) => at?.[0] === row && at[1] === column)] ?? '';
  const chart =
    grid &&
    table(
      [grid.corner, ...grid.columns].map(html),
      grid.rows.map((heading, row) => [
        html(heading),
        ...grid.columns.map((_, column) => gapAt(row, column)),
      ]),
    );
  const lines = entries.flatMap(({ label, at }, place) =>
    grid && at ? [] : `<p>${html(label)}: ${gaps[place]}</p>`,
  );
  const advice = grid ? '<p>Fill in every box, with 0 where there is nothing.</p>' : [];
  return [advice, chart ?? [], lines].flat().join('\n');
}

function gapsOf({ form }: Question): string {
  const size = (form.type === 'numbers' ? form.entries : form.items).length;
  const weight = Math.max(1, Math.round(QUESTION_WEIGHT / size));
  if (form.type === 'numbers') return numberGaps(form, weight);
  const { items, noun } = form;
  if (form.type === 'order')
    return `<p>From first to last: ${form.key.map((item) => choiceGap(weight, items, item)).join(' ')}</p>`;
  // Groups have no order, so each is named by its first item.
  const firstWith = (item: number) => Math.min(...form.key.find((group) => group.includes(item))!);
  return [
    `<p>For each ${html(noun)}, choose the ${html(noun)} of its group that comes first in the list. That may be itself.</p>`,
    ...items.map(
      (label, item) =>
        `<p>${html(`${capitalise(noun)} ${label}`)}: ${choiceGap(weight, items, firstWith(item))}</p>`,
    ),
  ].join('\n');
}

const clozeText = ({ statement, tables, questions }: Quiz) =>
  [
    `<p>${html(statement)}</p>`,
    ...tables.map(givenTable),
    '<p>Type numbers as decimals. Moodle reads no fractions, units or thousands separators here.</p>',
    ...questions.map(
      (question, index) =>
        `<p><strong>${index + 1}. ${html(question.name)}.</strong> ${html(question.question)}</p>\n${gapsOf(question)}`,
    ),
  ].join('\n');

/** It has no feedback, which Moodle would show to the first student who finishes. */
export function moodleXml(set: HomeworkSet): string {
  const title = html(set.title);
  const digits = String(set.variants.length).length;
  const questions = set.variants.map(
    (_, index) => `  <question type="cloze">
    <name>${textElement(`${title} ${String(index + 1).padStart(digits, '0')}`)}</name>
    <questiontext format="html">${textElement(clozeText(quizOf(set, index + 1)))}</questiontext>
  </question>`,
  );
  // A single slash would start a subcategory.
  return `<?xml version="1.0" encoding="UTF-8"?>
<quiz>
  <question type="category">
    <category>${textElement(`$course$/${title.replaceAll('/', '//').replace(/^\//, ' /')}`)}</category>
  </question>
${questions.join('\n')}
</quiz>
`;
}
