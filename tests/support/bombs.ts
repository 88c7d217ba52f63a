import { constants, crc32, deflateRawSync } from "node:zlib";

export const MEGABYTE = 2 ** 20;

const unfinished = (bytes) => deflateRawSync(bytes, { finishFlush: constants.Z_FULL_FLUSH });
const SPACES = unfinished(Buffer.alloc(MEGABYTE, " "));
const END = deflateRawSync("");

/** Little-endian fields, each given as `[bytes, value]`. */
function fields(...list) {
  const buffer = Buffer.alloc(list.reduce((sum, [size]) => sum + size, 0));
  list.reduce((at, [size, value]) => buffer.writeUIntLE(value, at, size), 0);
  return buffer;
}

/**
 * A ZIP whose files are `text` and then `megabytes` of spaces, made without ever holding those.
 * `claims` is a size for the headers to give in place of the true one.
 */
// prettier-ignore
export function zipOf(files) {
  const [bodies, directory] = [[], []];
  let offset = 0;
  for (const { name, text = "", megabytes = 0, claims } of files) {
    const start = text === "" ? [] : [unfinished(text)];
    const packed = Buffer.concat([...start, ...Array(megabytes).fill(SPACES), END]);
    const size = claims ?? Buffer.byteLength(text) + megabytes * MEGABYTE;
    const entry = fields([2, 20], [2, 0], [2, 8], [4, 0], [4, crc32(text)], [4, packed.length], [4, size], [2, name.length], [2, 0]);
    const body = Buffer.concat([fields([4, 0x04034b50]), entry, Buffer.from(name), packed]);
    directory.push(fields([4, 0x02014b50], [2, 20]), entry, Buffer.alloc(10), fields([4, offset]), Buffer.from(name));
    bodies.push(body);
    offset += body.length;
  }
  const listing = Buffer.concat(directory);
  const end = fields([4, 0x06054b50], [4, 0], [2, files.length], [2, files.length], [4, listing.length], [4, offset], [2, 0]);
  return Buffer.concat([...bodies, listing, end]);
}
