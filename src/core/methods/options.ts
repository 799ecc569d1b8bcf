import { numberFault, type NumberRule } from '../numberRule';

interface Described {
  readonly label: string;
  readonly help?: string;
}

export type OptionSpec =
  | (Described & NumberRule & { readonly kind: 'number'; readonly default: number })
  | (Described & { readonly kind: 'switch'; readonly default: boolean });

/** Plain data, so that the interface can build a form from it and a link can carry the values. */
export type OptionSchema = Readonly<Record<string, OptionSpec>>;

export type OptionValues = Readonly<Record<string, number | boolean>>;

export type OptionsOf<Schema extends OptionSchema> = {
  readonly [Name in keyof Schema]: Schema[Name] extends { kind: 'number' }
    ? number
    : Schema[Name] extends { kind: 'switch' }
      ? boolean
      : number | boolean;
};

export const SEPARATE_OPTION = {
  kind: 'switch',
  label: 'Separate unconnected groups',
  help: 'Parts of a family that share no machine are costed as separate cells, which is never dearer.',
  default: true,
} as const satisfies OptionSpec;

/** Fills in the defaults, ignores names that the schema lacks, and refuses a value that breaks its rule. */
export function resolveOptions<Schema extends OptionSchema>(
  schema: Schema,
  given: OptionValues = {},
): OptionsOf<Schema> {
  const entries = Object.entries(schema).map(([name, spec]) => {
    const value = given[name] ?? spec.default;
    const fault = spec.kind === 'number' && numberFault(Number(value), spec);
    if (fault) throw new Error(`${spec.label} ${fault}.`);
    return [name, spec.kind === 'number' ? Number(value) : Boolean(value)];
  });
  return Object.fromEntries(entries) as OptionsOf<Schema>;
}
