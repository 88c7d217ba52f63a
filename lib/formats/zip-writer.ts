// Libraries keep an object for each file until the archive ends, which for a large course is
// hundreds of megabytes. Here the directory waits compressed. The layout is PKWARE's APPNOTE 4.3.
import { constants, crc32, deflateRawSync, inflateRawSync } from "node:zlib";

const UNFINISHED = { finishFlush: constants.Z_SYNC_FLUSH };
const LAST_BLOCK = Buffer.from([3, 0]);
const [VERSION, UTF8_NAMES, DEFLATED] = [45, 0x800, 8];
const [MOST_16, MOST_32] = [0xffff, 0xffffffff];

/** Content that is compressed as it is added. It may have up to 4 GB. */
export class Packed {
  readonly parts: Buffer[] = [];
  size = 0;
  checksum = 0;

  add(content: string | Buffer): this {
    // A copy, since zlib's result holds on to a larger buffer.
    this.parts.push(Buffer.from(deflateRawSync(content, UNFINISHED)));
    this.size += Buffer.byteLength(content);
    this.checksum = crc32(content, this.checksum);
    return this;
  }
}

export interface ZipEntry {
  readonly path: string;
  readonly content: Packed;
  /** Its UTC reading is stored, as ZIP knows no time zones. */
  readonly modifiedAt: Date;
}

type Field = readonly [bytes: 2 | 4 | 8, value: number];

function record(...fields: Field[]): Buffer {
  const bytes = Buffer.alloc(fields.reduce((sum, [width]) => sum + width, 0));
  let at = 0;
  for (const [width, value] of fields) {
    at =
      width === 8 ? bytes.writeBigUInt64LE(BigInt(value), at) : bytes.writeUIntLE(value, at, width);
  }
  return bytes;
}

function dosTime(time: Date): number {
  const year = Math.min(127, Math.max(0, time.getUTCFullYear() - 1980));
  const day = (year << 9) | ((time.getUTCMonth() + 1) << 5) | time.getUTCDate();
  const clock = (time.getUTCHours() << 11) | (time.getUTCMinutes() << 5);
  return day * 0x10000 + clock + (time.getUTCSeconds() >> 1);
}

/** The file as it stands in the archive, and its line in the directory. */
function recordsOf({ path, content, modifiedAt }: ZipEntry, offset: number): [Buffer, Buffer] {
  const name = Buffer.from(path);
  const data = Buffer.concat([...content.parts, LAST_BLOCK]);
  const facts = record(
    [2, VERSION],
    [2, UTF8_NAMES],
    [2, DEFLATED],
    [4, dosTime(modifiedAt)],
    [4, content.checksum],
    [4, data.length],
    [4, content.size],
    [2, name.length],
  );
  const farOffset = offset >= MOST_32 ? record([2, 1], [2, 8], [8, offset]) : record();
  const place = record([2, farOffset.length], [2, 0], [8, 0], [4, Math.min(offset, MOST_32)]);
  return [
    Buffer.concat([record([4, 0x04034b50]), facts, record([2, 0]), name, data]),
    Buffer.concat([record([4, 0x02014b50], [2, VERSION]), facts, place, name, farOffset]),
  ];
}

/** With the records of ZIP64 only where a number outgrows its field. */
function ending(count: number, size: number, offset: number): Buffer {
  const few: Field = [2, Math.min(count, MOST_16)];
  const near = record([4, Math.min(size, MOST_32)], [4, Math.min(offset, MOST_32)], [2, 0]);
  const plain = [record([4, 0x06054b50], [4, 0], few, few), near];
  if (count < MOST_16 && offset + size < MOST_32) return Buffer.concat(plain);
  return Buffer.concat([
    record([4, 0x06064b50], [8, 44], [2, VERSION], [2, VERSION], [8, 0]),
    record([8, count], [8, count], [8, size], [8, offset]),
    record([4, 0x07064b50], [4, 0], [8, offset + size], [4, 1]),
    ...plain,
  ]);
}

/** A ZIP archive in pieces. It asks for a batch only when the one before has been taken. */
export async function* writeZip(
  batches: AsyncIterable<readonly ZipEntry[]>,
): AsyncGenerator<Buffer> {
  const directory = new Packed();
  let [count, offset] = [0, 0];
  for await (const batch of batches) {
    const records = batch.map((entry) => {
      const [file, line] = recordsOf(entry, offset);
      offset += file.length;
      return { file, line };
    });
    count += batch.length;
    directory.add(Buffer.concat(records.map(({ line }) => line)));
    yield Buffer.concat(records.map(({ file }) => file));
  }
  for (const part of directory.parts) yield inflateRawSync(part, UNFINISHED);
  yield ending(count, directory.size, offset);
}
