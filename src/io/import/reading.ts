import type { Plant } from '../../core/model/plant';
import type { Axis } from '../../core/roc/rankOrder';

export const FORMS = ['matrix', 'routes', 'pairs', 'list'] as const;
export type Form = (typeof FORMS)[number];

export type Decimal = 'point' | 'comma';

/** What the user may settle. Whatever is absent is worked out from the file. */
export interface Choices {
  readonly sheet?: string;
  /** Such as A1:K10. */
  readonly range?: string;
  readonly form?: Form;
  /** What a row stands for; in pairs, what the first column holds. */
  readonly rowAxis?: Axis;
  readonly decimal?: Decimal;
  readonly encoding?: string;
}

export interface Notice {
  readonly text: string;
  /** The reader had to guess, so a person should look before relying on the plant. */
  readonly isDoubt?: boolean;
  /** The choice that would overrule the guess. */
  readonly settledBy?: keyof Choices;
}

export const doubt = (text: string, settledBy?: keyof Choices): Notice => ({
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
  readonly notices?: readonly Notice[];
}

/** A row that holds something. Rows and columns count from 0 at the sheet's corner, whatever the range. */
export interface Line {
  readonly row: number;
  readonly cells: readonly string[];
}

/** What the reader of a form is given. It adds to `notices` whatever it assumes or leaves out. */
export interface Context {
  readonly sheet: Sheet;
  readonly choices: Choices;
  readonly notices: Notice[];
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
