export interface CellAddress {
  readonly row: number;
  readonly column: number;
}

/** Typing goes to the `active` cell; Shift and a drag move the `end`. */
export interface Selection {
  readonly active: CellAddress;
  readonly end: CellAddress;
}

/** All four edges are included. */
export interface Area {
  readonly top: number;
  readonly bottom: number;
  readonly left: number;
  readonly right: number;
}

export const areaOf = ({ active, end }: Selection): Area => ({
  top: Math.min(active.row, end.row),
  bottom: Math.max(active.row, end.row),
  left: Math.min(active.column, end.column),
  right: Math.max(active.column, end.column),
});

export const heightOf = ({ top, bottom }: Area): number => bottom - top + 1;
export const widthOf = ({ left, right }: Area): number => right - left + 1;
export const isOneCell = (area: Area): boolean => heightOf(area) === 1 && widthOf(area) === 1;

export const contains = ({ top, bottom, left, right }: Area, { row, column }: CellAddress): boolean =>
  row >= top && row <= bottom && column >= left && column <= right;

export const isSameCell = (a: CellAddress, b: CellAddress): boolean =>
  a.row === b.row && a.column === b.column;
