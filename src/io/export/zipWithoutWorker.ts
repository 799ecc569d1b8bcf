import { zipSync, type Zippable } from 'fflate';

/**
 * The build puts this in place of write-excel-file's own zip step. That hands a large sheet to a `blob:` worker, and
 * never answers where the host's content security policy forbids one.
 */
export default async function zipWithoutWorker(files: Zippable): Promise<ArrayBuffer> {
  return zipSync(files).buffer;
}
