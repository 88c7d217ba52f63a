/**
 * A backup is one gzip stream of parts, each ended by a NUL, which no Postgres text can hold: the
 * signature, the header as JSON, and then the rows of each table in the text format of COPY.
 */
import { createReadStream } from "node:fs";
import { pipeline } from "node:stream";
import { createGunzip } from "node:zlib";
import * as z from "zod";
import { errorCode, SetupError } from "../../base/setup-error";

export const SIGNATURE = "Statecraft backup\n";
export const END_OF_PART = "\0";
export const FORMAT = 1;

const HEADER_BYTES = 1024 * 1024;

const headerSchema = z.object({
  format: z.literal(FORMAT),
  madeAt: z.iso.datetime(),
  migrations: z.array(z.string()).min(1),
  tables: z.array(z.object({ name: z.string(), columns: z.array(z.string()) })),
  sequences: z.array(z.object({ name: z.string(), value: z.string() })),
});

export type Header = z.output<typeof headerSchema>;
export type Table = Header["tables"][number];

export interface Backup {
  readonly header: Header;
  /** The rows of the next table. Each must be read to its end, in the header's order. */
  nextPart(): AsyncGenerator<Buffer>;
}

/** Splits a file into its parts, holding one chunk at a time. */
class Parts {
  private readonly chunks: AsyncIterator<Buffer>;
  private unread: Buffer = Buffer.alloc(0);

  constructor(private readonly file: string) {
    const unpacked = pipeline(createReadStream(file), createGunzip(), () => undefined);
    this.chunks = unpacked[Symbol.asyncIterator]() as AsyncIterator<Buffer>;
  }

  damaged(cause?: unknown): SetupError {
    return new SetupError(`${this.file} is cut short or damaged.`, { cause });
  }

  async hasMore(): Promise<boolean> {
    while (this.unread.length === 0) {
      const next = await this.chunks.next().catch((error: unknown) => {
        throw errorCode(error)?.startsWith("Z_") ? this.damaged(error) : error;
      });
      if (next.done) return false;
      this.unread = next.value;
    }
    return true;
  }

  async *next(): AsyncGenerator<Buffer> {
    while (await this.hasMore()) {
      const chunk = this.unread;
      const end = chunk.indexOf(END_OF_PART);
      this.unread = chunk.subarray(end === -1 ? chunk.length : end + 1);
      if (end !== 0) yield end === -1 ? chunk : chunk.subarray(0, end);
      if (end !== -1) return;
    }
    throw this.damaged();
  }

  async nextText(): Promise<string> {
    let bytes = Buffer.alloc(0);
    for await (const chunk of this.next()) {
      bytes = Buffer.concat([bytes, chunk]);
      if (bytes.length > HEADER_BYTES) throw this.damaged();
    }
    return bytes.toString();
  }

  async startsWithSignature(): Promise<boolean> {
    try {
      return (await this.nextText()) === SIGNATURE;
    } catch (error) {
      if (error instanceof SetupError) return false;
      throw error;
    }
  }

  async close(): Promise<void> {
    await this.chunks.return?.();
  }
}

async function readHeader(file: string, parts: Parts): Promise<Header> {
  if (!(await parts.startsWithSignature())) {
    throw new SetupError(`${file} is not a Statecraft backup, or its start is damaged.`);
  }
  const text = await parts.nextText();
  try {
    const header: unknown = JSON.parse(text);
    const { format } = z.object({ format: z.int() }).parse(header);
    if (format <= FORMAT) return headerSchema.parse(header);
  } catch (error) {
    throw parts.damaged(error);
  }
  throw new SetupError(`${file} was made by a later version of Statecraft. Upgrade first.`);
}

/** Returns only once the checksum of the whole file has been found right. */
export async function readBackup(
  file: string,
  read: (backup: Backup) => Promise<void>,
): Promise<Header> {
  const parts = new Parts(file);
  try {
    const header = await readHeader(file, parts);
    await read({ header, nextPart: () => parts.next() });
    if (await parts.hasMore()) throw parts.damaged();
    return header;
  } finally {
    await parts.close();
  }
}

export async function skipPart(backup: Backup): Promise<void> {
  for await (const chunk of backup.nextPart()) void chunk;
}

/** Reads the whole file, and refuses it unless it is a whole backup. */
export function verifyBackup(file: string): Promise<Header> {
  return readBackup(file, async (backup) => {
    for (let left = backup.header.tables.length; left > 0; left--) await skipPart(backup);
  });
}

export async function isBackup(file: string): Promise<boolean> {
  const parts = new Parts(file);
  return parts.startsWithSignature().finally(() => parts.close());
}
