import { readFileSync } from 'node:fs';
import { sum } from '../src/core/arrays';
import type { Problem } from '../src/core/model/problem';
import { readDocumentJson } from '../src/io/document/json';
import { shopProblem, type ShopRecipe } from './shopPlant';

export interface Shop {
  readonly name: string;
  readonly problem: Problem;
  readonly bestKnown?: number;
  /** From a separate implementation. */
  readonly lowerBound?: number;
}

const read = (file: string) =>
  readFileSync(new URL(`../tests/fixtures/shops/${file}`, import.meta.url), 'utf8');

/** The stored shops with their reference values, smallest first. */
export function readShops(): Shop[] {
  const reference = JSON.parse(read('reference.json')) as Record<
    string,
    Pick<Shop, 'bestKnown' | 'lowerBound'>
  >;
  return Object.entries(reference)
    .map(([file, values]) => {
      const { plant, weights, limits } = readDocumentJson(read(file)).document;
      return { name: file.replace('.json', ''), problem: { plant, weights, limits }, ...values };
    })
    .sort((a, b) => a.problem.plant.parts.length - b.problem.plant.parts.length);
}

/** `budget` is a share of the price of one machine of each type. */
export function freshShop(recipe: ShopRecipe, budget?: number): Shop {
  const problem = shopProblem(recipe);
  const name = `${recipe.machines} × ${recipe.parts}, seed ${recipe.seed}`;
  if (budget === undefined) return { name, problem };
  const limits = { budget: Math.round(budget * sum(problem.plant.machines.map(({ price }) => price))) };
  return { name: `${name}, budget ${limits.budget}`, problem: { ...problem, limits } };
}
