const SIGNATURE_LENGTH = 8;
/** A chunk's length, type and checksum. */
const CHUNK_FRAME = 12;
const RESOLUTION_TYPE = 'pHYs';
const METRES_PER_INCH = 0.0254;

function crc32(bytes: Uint8Array): number {
  let crc = ~0;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  }
  return ~crc >>> 0;
}

function resolutionChunk(dpi: number): Uint8Array<ArrayBuffer> {
  const chunk = new Uint8Array(CHUNK_FRAME + 9);
  const view = new DataView(chunk.buffer);
  view.setUint32(0, 9);
  chunk.set(new TextEncoder().encode(RESOLUTION_TYPE), 4);
  for (const offset of [8, 12]) view.setUint32(offset, Math.round(dpi / METRES_PER_INCH));
  // The unit is the metre.
  chunk[16] = 1;
  view.setUint32(17, crc32(chunk.subarray(4, 17)));
  return chunk;
}

/** A canvas stores no true resolution, and without one other programs place a picture at the wrong size. */
export function withResolution(png: Uint8Array<ArrayBuffer>, dpi: number): Blob {
  const view = new DataView(png.buffer, png.byteOffset);
  const pieces = [png.subarray(0, SIGNATURE_LENGTH)];
  for (let start = SIGNATURE_LENGTH; start < png.length;) {
    const end = start + CHUNK_FRAME + view.getUint32(start);
    const type = String.fromCharCode(...png.subarray(start + 4, start + 8));
    if (type !== RESOLUTION_TYPE) pieces.push(png.subarray(start, end));
    if (type === 'IHDR') pieces.push(resolutionChunk(dpi));
    start = end;
  }
  return new Blob(pieces, { type: 'image/png' });
}
