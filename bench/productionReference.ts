import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

type Counts = Readonly<Record<string, number>>;

/** A result computed by a separate implementation. */
export interface ProductionCase {
  readonly plant: string;
  readonly options: Readonly<Record<string, number | readonly (string | readonly string[])[]>>;
  readonly standing: 'optimal' | 'best known' | 'impossible';
  readonly cost?: number;
  readonly oneShopCopies?: Counts;
}

const pathOf = (file: string) =>
  fileURLToPath(new URL(`../tests/fixtures/production/${file}`, import.meta.url));

export const PRODUCTION_CASES = JSON.parse(
  readFileSync(pathOf('reference.json'), 'utf8'),
) as ProductionCase[];

export const flagsOf = ({ options }: ProductionCase): string[] =>
  Object.entries(options).flatMap(([name, value]) =>
    (typeof value === 'number' ? [value] : value).flatMap((each) => [
      `--${name.replace('_', '-')}`,
      String(each),
    ]),
  );

/** The words after `cellwright solve` that pose the case. */
export const wordsOf = (posed: ProductionCase): string[] => [
  pathOf(`${posed.plant}.csv`),
  ...['--machines', pathOf(`${posed.plant}.machines.csv`)],
  ...flagsOf(posed),
];
