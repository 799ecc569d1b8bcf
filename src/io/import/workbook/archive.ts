import { unzipSync } from 'fflate';
import { decode, Parser } from 'saxen';
import { MAX_BYTES } from '../../document/faults';
import type { OnProgress } from '../reading';
import { SizeError } from '../size';

/** Markup takes several times the room of the text in it. */
const MAX_UNPACKED = 8 * MAX_BYTES;
const CHUNK_BYTES = 2 ** 16;
const TAG_START = '<'.charCodeAt(0);
const PROGRESS_BYTES = 16 * CHUNK_BYTES;

const tooLarge = (limit: number) =>
  new SizeError(
    `This workbook is too large: unpacked, it holds more than ${limit / 2 ** 20} MB. Save the plant's sheet as CSV.`,
  );

/** Names come without their namespace prefix, which differs from program to program. */
export interface XmlListener {
  open?(tag: string, attribute: (name: string) => string | undefined): void;
  close?(tag: string): void;
  text?(text: string): void;
}

export interface Archive {
  has(path: string): boolean;
  /** Does nothing if there is no such file. */
  scan(path: string, listener: XmlListener): void;
}

const localName = (name: string): string => (name.length < 3 ? name : name.slice(name.indexOf(':') + 1));
const pathKey = (path: string): string => path.replaceAll('\\', '/').replace(/^\//, '').toLowerCase();

function parserFor(listener: XmlListener, count: (characters: number) => void): Parser {
  const parser = new Parser();
  let attributes: () => Record<string, string>;
  function attribute(name: string): string | undefined {
    const all = attributes();
    // A cell's attributes are single letters with no prefix, and there may be millions of them.
    const value =
      all[name] ??
      (name.length > 1 ? all[Object.keys(all).find((key) => localName(key) === name) ?? name] : undefined);
    return value?.includes('&') ? decode(value) : value;
  }
  parser.on('openTag', (tag, own) => {
    attributes = own;
    listener.open?.(localName(tag), attribute);
  });
  parser.on('closeTag', (tag) => listener.close?.(localName(tag)));
  parser.on('cdata', (text) => listener.text?.(text));
  parser.on('text', (text) => {
    count(text.length);
    listener.text?.(decode(text));
  });
  return parser;
}

/** The XML files of a zip archive. None is unpacked beyond the size that the archive declares for it. */
export function openArchive(bytes: Uint8Array, onProgress?: OnProgress): Archive {
  let [total, scanned, characters] = [0, 0, 0];
  const unpacked = unzipSync(bytes, {
    filter({ name, originalSize }) {
      if (!/\.(xml|rels)$/i.test(name)) return false;
      if ((total += originalSize) > MAX_UNPACKED) throw tooLarge(MAX_UNPACKED);
      return true;
    },
  });
  const files = new Map(Object.entries(unpacked).map(([path, file]) => [pathKey(path), file]));
  return {
    has: (path) => files.has(pathKey(path)),
    scan(path, listener) {
      const file = files.get(pathKey(path));
      if (!file) return;
      const parser = parserFor(listener, (more) => {
        if ((characters += more) > MAX_BYTES) throw tooLarge(MAX_BYTES);
      });
      const decoder = new TextDecoder(file[0] === 0xff ? 'utf-16le' : 'utf-8');
      for (let at = 0, end: number; at < file.length; at = end) {
        // The parser reads an unfinished text again with each chunk, so a chunk runs on to the next tag.
        end = file.indexOf(TAG_START, at + CHUNK_BYTES) + 1 || file.length;
        const chunk = file.subarray(at, end);
        parser.write(decoder.decode(chunk, { stream: true }));
        scanned += chunk.length;
        if (Math.floor(end / PROGRESS_BYTES) > Math.floor(at / PROGRESS_BYTES) || at === 0)
          onProgress?.(scanned / total);
      }
      parser.end();
    },
  };
}
