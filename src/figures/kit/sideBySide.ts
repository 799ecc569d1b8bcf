import type { Figure } from './figure';
import { layOutPanes } from './panes';
import { highlightOf } from './probe';
import { contains, type Shape } from './shapes';

const within = <Value>(pane: number, shapes: readonly Shape<Value>[]): Shape<Value>[] =>
  shapes.map((shape) => ({
    ...shape,
    key: `${pane} ${shape.key}`,
    from: shape.from && `${pane} ${shape.from}`,
  }));

/** Figures as one, each under its own title: in a row, or in a column where the frame is tall. */
export function sideBySide<Value>(
  kind: string,
  title: string,
  figures: readonly Figure<Value>[],
): Figure<Value> {
  const items = figures.flatMap((figure) => figure.legend ?? []);
  return {
    kind,
    title,
    legend: [...new Map(items.map((item) => [item.label, item])).values()],
    draw(frame) {
      const panes = layOutPanes(figures, frame);
      return {
        shapes: panes.flatMap(({ drawing }, index) => within(index, drawing.shapes)),
        leftOut: panes.find(({ drawing }) => drawing.leftOut)?.drawing.leftOut,
        probe: (point) => panes.find(({ pane }) => contains(pane, point))?.drawing.probe?.(point),
        highlight: (target) =>
          panes.flatMap(({ drawing, pane }, index) => within(index, highlightOf(drawing, pane, target))),
      };
    },
    table(entries) {
      const tables = figures.map((figure) => figure.table(entries));
      const width = Math.max(...tables.map(({ columns }) => columns.length));
      const padded = (row: readonly string[]) => [...row, ...Array<string>(width - row.length).fill('')];
      const [columns = [], ...rows] = tables.flatMap((table, index) =>
        [[figures[index]!.title, ...table.columns.slice(1)], ...table.rows].map(padded),
      );
      return { columns, rows };
    },
  };
}
