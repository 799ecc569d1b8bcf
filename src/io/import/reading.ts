import type { Plant } from '../../core/model/plant';
import type { Axis } from '../../core/roc/rankOrder';

export const FORMS = ['matrix', 'routes', 'pairs', 'list'] as const;
export type Form = (typeof FORMS)[number];

/** A table that is no plant, but gives one its prices, hours, demand or times. */
export const DETAILS = 'details';
export type Kind = Form | typeof DETAILS;

/** What a column of a table of records may hold. */
export const ROLES = [
  'part',
  'step',
  'machine',
  'route',
  'time',
  'setup',
  'demand',
  'batch',
  'price',
  'owned',
  'hours',
  'shared',
  'alternative',
  'used',
  'ignore',
] as const;
export type Role = (typeof ROLES)[number];

export interface ColumnChoice {
  readonly role: Role;
  /** An index, or else a heading, a letter or a number from 1. */
  readonly column: number | string;
}

export const TIME_UNITS = ['seconds', 'minutes', 'hours'] as const;
export type TimeUnit = (typeof TIME_UNITS)[number];

export type Decimal = 'point' | 'comma';

/** What the user may settle. Whatever is absent is worked out from the file. */
export interface Choices {
  readonly sheet?: string;
  /** Such as A1:K10. */
  readonly range?: string;
  readonly form?: Kind;
  /** The roles of the other columns are still worked out. */
  readonly columns?: readonly ColumnChoice[];
  /** Counted from 1; 0 says that there is none. */
  readonly headerRow?: number;
  readonly timeUnit?: TimeUnit;
  /** That of the times, unless it is given or the heading says otherwise. */
  readonly setupUnit?: TimeUnit;
  /** What a row stands for; in pairs, what the first column holds. */
  readonly rowAxis?: Axis;
  readonly decimal?: Decimal;
  readonly encoding?: string;
  /** Only the matrix and the prices will be used, so a bad time or demand costs its column and not the plant. */
  readonly isMatrixOnly?: boolean;
}

export type UserChoice = Exclude<keyof Choices, 'isMatrixOnly'>;

export interface Notice {
  readonly text: string;
  /** The reader had to guess, so a person should look before relying on the plant. */
  readonly isDoubt?: boolean;
  /** The choice that would overrule the guess. */
  readonly settledBy?: UserChoice;
}

export const doubt = (text: string, settledBy?: UserChoice): Notice => ({
  text,
  isDoubt: true,
  settledBy,
});

export interface Sheet {
  /** Empty for a text file. */
  readonly name: string;
  /** Trimmed text. Rows may differ in length. */
  readonly rows: readonly (readonly string[])[];
  /** What stood between the cells of a text file. */
  readonly separator?: string;
  /** The name of its file, which may say that its numbers are times. */
  readonly file?: string;
  readonly isHidden?: boolean;
  /** The currency that a workbook's number formats show. */
  readonly currency?: string;
  readonly notices?: readonly Notice[];
}

/** Told the share of a long task that is done. */
export type OnProgress = (fraction: number) => void;

/** A row that holds something. Rows and columns count from 0 at the sheet's corner, whatever the range. */
export interface Line {
  readonly row: number;
  readonly cells: readonly string[];
}

/** How the columns of a table of records were understood. */
export interface Mapping {
  readonly header: Line | undefined;
  /** By column, with holes for those that are left out. */
  readonly roles: readonly (Role | undefined)[];
}

/** What the reader of a form is given. It adds to `notices` whatever it assumes or leaves out. */
export interface Context {
  readonly sheet: Sheet;
  readonly choices: Choices;
  readonly notices: Notice[];
  /** Set as soon as it is known, so that the user can correct it even where reading then fails. */
  mapping?: Mapping;
  /** Where the routing sheet first names each machine. */
  firstRows?: ReadonlyMap<string, number>;
}

/** What the reader of a form gives back. */
export interface Table {
  readonly plant: Plant;
  readonly rowAxis: Axis;
  readonly hasPrices: boolean;
  /** The rows and columns that the plant was read from. */
  readonly rows: readonly number[];
  readonly columns: readonly number[];
  /** The lines past its end. */
  readonly below: readonly Line[];
}
