import { createDocument } from '../../io/document/plantDocument';
import { readTable } from '../../io/import/readTable';
import { loadSource, plantNameOf } from '../../io/import/source';
import { openDocument } from '../../state/opening';

export async function receive([file]: readonly File[]): Promise<void> {
  const source = await loadSource(new Uint8Array(await file!.arrayBuffer()));
  if ('snapshot' in source) openDocument(source.snapshot.document, source.snapshot);
  else openDocument(createDocument(plantNameOf(file!.name), readTable(source.sheets).plant));
}
