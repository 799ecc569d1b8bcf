import type { LegendItem } from '../kit/figure';
import type { MatrixBox, MatrixColumn, MatrixLine, MatrixScene } from './scene';

const LEGEND: LegendItem = { label: 'Shared by all cells', symbol: 'dashed', colour: 'neutral' };

function appendLines({ sharedLines = [], ...scene }: MatrixScene): MatrixScene {
  if (sharedLines.length === 0) return scene;
  const { rows, columns, isTransposed, markLook } = scene;
  const added = sharedLines.map(({ id, label }): MatrixLine => ({ id, label, isShared: true }));
  const lines = isTransposed
    ? {
        columns: columns.concat(
          sharedLines.map(({ users }, line) => ({
            ...added[line]!,
            ones: rows.flatMap(({ id }, row) => (users.has(id) ? row : [])),
          })),
        ),
      }
    : {
        rows: rows.concat(added),
        columns: columns.map((column): MatrixColumn => {
          const ones = sharedLines.flatMap(({ users }, line) =>
            users.has(column.id) ? rows.length + line : [],
          );
          return { ...column, ones: column.ones.concat(ones) };
        }),
      };
  return {
    ...scene,
    ...lines,
    markLook:
      markLook &&
      ((row, column) => (row < rows.length && column < columns.length ? markLook(row, column) : undefined)),
  };
}

/** A box across the matrix for each run of shared machines. */
function bandsOf({ rows, columns, isTransposed }: MatrixScene): MatrixBox[] {
  const machines = isTransposed ? columns : rows;
  // A name stands right of its box, where a column has no room of its own and a row may have a note.
  const isNamed = !isTransposed && !rows.some(({ note }) => note);
  return machines.flatMap(({ id, isShared }, first) => {
    if (!isShared || machines[first - 1]?.isShared) return [];
    let count = 1;
    while (machines[first + count]?.isShared) count++;
    return {
      key: `shared ${id}`,
      area: isTransposed
        ? { row: 0, rows: rows.length, column: first, columns: count }
        : { row: first, rows: count, column: 0, columns: columns.length },
      colour: 'neutral',
      isTentative: true,
      name: isNamed ? 'Shared' : undefined,
      tip: 'A shared machine serves all cells from a department of its own.',
    };
  });
}

/** An oriented scene as it is drawn, with its shared machines in a band beside the cells. */
export function withSharedBand(given: MatrixScene): MatrixScene {
  const scene = appendLines(given);
  const bands = bandsOf(scene);
  if (bands.length === 0) return scene;
  return { ...scene, boxes: [...(scene.boxes ?? []), ...bands], legend: [...(scene.legend ?? []), LEGEND] };
}
