// The browser's own Print: the figures on screen, drawn afresh for paper, and every row of its grids.
import { range } from '../../core/arrays';
import { printedSheets } from '../../figures/export/printedSheets';
import { svgOf } from '../../figures/export/svg';
import { cssVariablesOf, THEMES } from '../../figures/kit/theme';
import { useDocument } from '../../state/document';
import { shownGrids } from '../../ui/grid/shownGrids';
import type { GridSource } from '../../ui/grid/source';
import '../../widgets/print.css';
import { shownFigures, shownSentence } from '../../widgets/shownFigures';
import { noted } from './noted';

const root = document.documentElement;
let restore: (() => void) | undefined;

function element(tag: string, className: string, ...children: (Node | string)[]): HTMLElement {
  const made = Object.assign(document.createElement(tag), { className });
  made.append(...children);
  return made;
}

function tableOf({ label, columns, rowCount, cellAt, continuesGroup }: GridSource): HTMLElement {
  const headings = columns.map(({ title, unit, kind }) =>
    element('th', kind, unit ? `${title} (${unit})` : title),
  );
  const rows = range(rowCount).map((row) => {
    const cells = columns.map(({ kind }, column) => {
      const { text, shown = text, look = '' } = cellAt({ row, column });
      return element('td', `${kind} ${look}`, shown);
    });
    return element('tr', continuesGroup?.(row) ? 'continued' : '', ...cells);
  });
  const body = element('tbody', '');
  for (const row of rows) body.append(row);
  const head = element('thead', '', element('tr', '', ...headings));
  return element('table', '', element('caption', '', label), head, body);
}

/** With more columns than this a table turns the paper. */
const MAX_UPRIGHT_COLUMNS = 12;

function printout(): HTMLElement {
  const figures = [...shownFigures.values()].map(({ figure }) => noted(figure));
  const { sheets, isLandscape } = printedSheets(figures);
  const pictures = sheets.map((sheet) => {
    const picture = element('div', 'printed-figure');
    picture.innerHTML = svgOf(sheet);
    const { leftOut } = sheet.flaws;
    if (leftOut) picture.append(element('p', '', `The page has no room for ${leftOut}.`));
    return picture;
  });
  const page = element('div', 'printed-page', element('h1', '', useDocument.getState().name), ...pictures);
  const grids = [...shownGrids];
  page.append(...grids.map(tableOf), element('p', '', shownSentence()));
  page.toggleAttribute('data-printout', true);
  page.toggleAttribute(
    'data-landscape',
    isLandscape || grids.some(({ columns }) => columns.length > MAX_UPRIGHT_COLUMNS),
  );
  return page;
}

function prepare(): void {
  // A handout or a practice sheet brings its own pages.
  if (restore || document.querySelector('[data-printout]')) return;
  // A view with neither is printed as it stands, but in light colours too.
  const light = Object.entries(cssVariablesOf(THEMES.light));
  const own = light.map(([name]) => [name, root.style.getPropertyValue(name)] as const);
  const page = shownFigures.size + shownGrids.size > 0 ? document.body.appendChild(printout()) : undefined;
  for (const [name, value] of light) root.style.setProperty(name, value);
  restore = () => {
    page?.remove();
    for (const [name, value] of own) root.style.setProperty(name, value);
  };
}

function tidy(): void {
  restore?.();
  restore = undefined;
}

export function listenForPrint(): void {
  addEventListener('beforeprint', prepare);
  addEventListener('afterprint', tidy);
}
