import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import Papa from 'papaparse';
import { range } from '../src/core/arrays';
import { createPlant, type Plant } from '../src/core/model/plant';

export interface Instance {
  readonly id: string;
  readonly plant: Plant;
  readonly rocCost: number;
  readonly bestCost: number;
  readonly costProven: boolean;
  readonly bestEfficacy: number;
  readonly efficacyProven: boolean;
  readonly rocOrder: { machines: string; parts: string };
}

function readInstance(path: string): Plant {
  const [size, ...rows] = readFileSync(path, 'utf8')
    .split('\n')
    .filter((line) => /^\s*\d/.test(line))
    .map((line) => line.trim().split(/\s+/).map(Number));
  return createPlant(
    rows.map((row) => ({ label: String(row[0]), price: 1 })),
    range(size![1]!).map((part) => ({
      label: String(part + 1),
      needs: range(rows.length).filter((machine) => rows[machine]!.includes(part + 1, 1)),
    })),
  );
}

/** The 35 standard instances and their reference results, read in place from `folder`. */
export function readLiterature(folder: string): Instance[] {
  const table = readFileSync(join(folder, 'reference.csv'), 'utf8');
  return Papa.parse<Record<string, string>>(table, { header: true, skipEmptyLines: true }).data.map(
    (row) => ({
      id: row['id']!,
      plant: readInstance(join(folder, `${row['id']}.txt`)),
      rocCost: Number(row['roc_cost']),
      bestCost: Number(row['best_cost']),
      costProven: row['cost_proven'] === 'yes',
      bestEfficacy: Number(row['best_efficacy']),
      efficacyProven: row['efficacy_proven'] === 'yes',
      rocOrder: { machines: row['roc_machines']!, parts: row['roc_parts']! },
    }),
  );
}
