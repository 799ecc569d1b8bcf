import { readFileSync } from 'node:fs';
import { readFile } from '../io/import/readFile';
import type { Arguments } from './arguments';

export const READER_FLAGS = {} as const;

export const createReader =
  async (given: Arguments) =>
  async (file = given.files[0]!) =>
    readFile(file, readFileSync(file));
