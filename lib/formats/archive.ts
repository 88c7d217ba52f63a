// yauzl reads and fflate writes, since neither does both well enough. yauzl cannot write. fflate's
// reader gives no checksum, password flag or raw name, and `unzipSync` trusts the headers' sizes.
// Our own zip-writer.ts is for streamed exports, and cannot store a file uncompressed as xlsx.ts does.
import { isUtf8 } from "node:buffer";
import { crc32 } from "node:zlib";
import yauzl, { type Entry, type ZipFile } from "yauzl";
import { LimitError } from "../automata/budget";
import { compareNames, isJunk, readUpTo } from "./files";
import { MEGABYTE, MOST_MEGABYTES, MOST_UNPACKED_MEGABYTES } from "./limits";

const MOST_ENTRIES = 50_000;
const UTF8_FLAG = 0x800;
const SIGNATURES = ["PK\x03\x04", "PK\x05\x06"];

/** Word, Excel, OpenDocument and Java files are ZIP archives too, but not of people's files. */
const DOCUMENT_PARTS = ["[Content_Types].xml", "mimetype", "META-INF/MANIFEST.MF"];

export class ArchiveError extends Error {
  override readonly name = "ArchiveError";
}

/** The bytes that an archive, and the archives inside it, have unpacked to so far. */
export interface Tally {
  unpacked: number;
}

export interface Member {
  readonly name: string;
  read(): Promise<Buffer>;
}

/** The files of a ZIP archive, or `undefined` if it is none. Nothing is written to disk. */
export async function membersOf(bytes: Buffer, tally: Tally): Promise<Member[] | undefined> {
  if (!SIGNATURES.includes(bytes.toString("latin1", 0, 4))) return undefined;
  const { zip, entries } = await open(bytes).catch(damaged);
  const files = entries
    .map((entry) => ({ entry, name: nameOf(entry) }))
    .filter(({ name }) => !name.endsWith("/") && !name.split("/").some(isJunk))
    .sort((a, b) => compareNames(a.name, b.name));
  if (files.some(({ name }) => DOCUMENT_PARTS.includes(name))) return undefined;

  // The headers give a quick refusal. The count in `unpack` is what holds if they lie.
  const sizes = files.map(({ entry }) => entry.uncompressedSize);
  const unpackable = sizes.filter((size) => size <= MOST_MEGABYTES * MEGABYTE);
  checkTotal(unpackable.reduce((sum, size) => sum + size, tally.unpacked));
  return files.map(({ entry, name }) => ({ name, read: () => unpack(zip, entry, tally) }));
}

/** The XML parts of an Office document, under the same limit on what it unpacks to. */
export async function xmlPartsOf(bytes: Buffer): Promise<Map<string, Buffer>> {
  const { zip, entries } = await open(bytes).catch(damaged);
  const wanted = entries.filter((entry) => /\.(?:xml|rels)$/.test(nameOf(entry)));
  checkTotal(wanted.reduce((sum, entry) => sum + entry.uncompressedSize, 0));
  const tally = { unpacked: 0 };
  const parts = new Map<string, Buffer>();
  for (const entry of wanted) {
    parts.set(nameOf(entry), await inflate(zip, entry, tally, MOST_UNPACKED_MEGABYTES));
  }
  return parts;
}

async function open(bytes: Buffer): Promise<{ zip: ZipFile; entries: Entry[] }> {
  const options = { decodeStrings: false, validateEntrySizes: false, autoClose: false };
  const zip = await yauzl.fromBufferPromise(bytes, options);
  if (zip.entryCount > MOST_ENTRIES) {
    const limit = MOST_ENTRIES.toLocaleString("en-US");
    throw new LimitError(
      `The archive is over the limit of ${limit} files and folders.`,
      MOST_ENTRIES,
    );
  }
  const entries: Entry[] = [];
  for await (const entry of zip.eachEntry()) entries.push(entry);
  return { zip, entries };
}

/** macOS and Linux write UTF-8 without saying so. Otherwise the name is in code page 437. */
function nameOf({ generalPurposeBitFlag, fileNameRaw, extraFields }: Entry): string {
  const flags = generalPurposeBitFlag | (isUtf8(fileNameRaw) ? UTF8_FLAG : 0);
  return yauzl.getFileNameLowLevel(flags, fileNameRaw, extraFields, false).normalize();
}

async function unpack(zip: ZipFile, entry: Entry, tally: Tally): Promise<Buffer> {
  if (entry.isEncrypted()) {
    throw new ArchiveError("The archive has a password. Unpack it first.");
  }
  if (entry.uncompressedSize > MOST_MEGABYTES * MEGABYTE) {
    const limits = `${MOST_MEGABYTES} MB for a file, ${MOST_UNPACKED_MEGABYTES} MB for an archive`;
    throw new LimitError(
      `Unpacked, this is over the limit (${limits}).`,
      MOST_MEGABYTES * MEGABYTE,
    );
  }
  return inflate(zip, entry, tally, MOST_MEGABYTES);
}

async function inflate(
  zip: ZipFile,
  entry: Entry,
  tally: Tally,
  megabytes: number,
): Promise<Buffer> {
  checkTotal(tally.unpacked);
  const bytes = await zip
    .openReadStreamPromise(entry)
    .then((stream) => readUpTo(stream, megabytes, (n) => checkTotal((tally.unpacked += n))))
    .catch(damaged);
  if (crc32(bytes) !== entry.crc32) damaged(new Error("the checksum of this file is wrong"));
  return bytes;
}

function checkTotal(bytes: number): void {
  if (bytes <= MOST_UNPACKED_MEGABYTES * MEGABYTE) return;
  const message = `The archive unpacks to more than the limit of ${MOST_UNPACKED_MEGABYTES} MB.`;
  throw new LimitError(`${message} Unpack it first.`, MOST_UNPACKED_MEGABYTES * MEGABYTE);
}

function damaged(error: unknown): never {
  if (error instanceof LimitError || !(error instanceof Error)) throw error;
  throw new ArchiveError(`The ZIP archive is damaged or cut short (${error.message}).`);
}
