import { EXAMPLES } from '../../core/model/examples';
import { readContent, readView, writeContent, type Snapshot } from './content';
import { linkFields, packForLink, unpackFromLink } from './packedLink';
import { documentOfExample } from './plantDocument';

/** `#plant=VERSION.LENGTH.DATA`. The flag goes first, where a cut cannot take it unnoticed. */
export async function writeLink({ document, view }: Snapshot, { present = false } = {}): Promise<string> {
  const packed = await packForLink({ ...writeContent(document, 'packed'), view });
  return `#${present ? 'present&' : ''}plant=${packed}`;
}

async function readPlantLink(text: string): Promise<Snapshot> {
  const value = await unpackFromLink(text, 'plant');
  return { document: readContent(value, 'packed', 'This link'), view: readView(Object(value).view) };
}

function readExampleLink(id: string, tab: string | null): Snapshot {
  const example = EXAMPLES.find((candidate) => candidate.id === id);
  if (!example) throw new Error(`There is no example “${id.slice(0, 40)}”. The link may be cut off.`);
  return { document: documentOfExample(example), view: readView({ tab }) };
}

/** False for fragments that others handle, such as a lesson's. */
export const isPlantLink = (fragment: string): boolean =>
  ['plant', 'example'].includes([...linkFields(fragment).keys()].find((name) => name !== 'present') ?? '');

/** Rejects with an error whose message names the cause and can be shown as it is. */
export async function readLink(fragment: string): Promise<Snapshot & { present: boolean }> {
  const fields = linkFields(fragment);
  const snapshot = fields.has('plant')
    ? await readPlantLink(fields.get('plant')!)
    : readExampleLink(fields.get('example') ?? '', fields.get('tab'));
  return { ...snapshot, present: fields.has('present') };
}
