import Papa from 'papaparse';
import { range } from '../../core/arrays';
import { createPlant } from '../../core/model/plant';
import { unguardText } from '../canonicalCsv';
import { looksLikeJson, readDocumentJson } from '../document/json';
import { createDocument, type PlantDocument } from '../document/plantDocument';

export function readFile(name: string, bytes: Uint8Array): PlantDocument {
  const text = new TextDecoder().decode(bytes);
  if (looksLikeJson(text)) return readDocumentJson(text).document;
  if (text.startsWith('machine,')) {
    const [header, ...rows] = Papa.parse<string[]>(text, { delimiter: ',', skipEmptyLines: true }).data;
    const machines = rows.map((row) => ({ label: unguardText(row[0]!), price: Number(row.at(-1)) }));
    const parts = header!.slice(1, -1).map((label, part) => ({
      label: unguardText(label),
      needs: range(rows.length).filter((machine) => rows[machine]![part + 1] === '1'),
    }));
    return createDocument(name, createPlant(machines, parts));
  }
  const lines = text.split('\n').filter((line) => /^\d[\d\s]*$/.test(line));
  const [size, ...rows] = lines.map((line) => line.trim().split(/\s+/).map(Number));
  if (size?.length !== 2 || size[0] !== rows.length) throw new Error('No plant was found in this file.');
  const parts = range(size[1]!).map((part) => ({
    label: String(part + 1),
    needs: range(rows.length).filter((machine) => rows[machine]!.includes(part + 1, 1)),
  }));
  return createDocument(
    name,
    createPlant(
      rows.map((row) => ({ label: String(row[0]), price: 1 })),
      parts,
    ),
  );
}
