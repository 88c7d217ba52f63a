import { createReadStream } from "node:fs";
import { readdir, realpath, stat } from "node:fs/promises";
import { join } from "node:path";
import { CommandError, EXIT } from "./exit";

export const MEGABYTE = 1024 * 1024;

const byName = new Intl.Collator("en", { numeric: true });

export function compareNames(left: string, right: string): number {
  return byName.compare(left, right);
}

/** Counts what really arrives, since a pipe has no size and an archive may lie about one. */
export async function readUpTo(
  chunks: AsyncIterable<Buffer>,
  megabytes: number,
  onChunk?: (bytes: number) => void,
): Promise<Buffer> {
  const parts: Buffer[] = [];
  let size = 0;
  for await (const chunk of chunks) {
    size += chunk.length;
    onChunk?.(chunk.length);
    if (size > megabytes * MEGABYTE) {
      throw new CommandError(`The file is over the limit of ${megabytes} MB.`, EXIT.overLimit);
    }
    parts.push(chunk);
  }
  return Buffer.concat(parts);
}

export function readBytes(path: string, megabytes: number): Promise<Buffer> {
  return readUpTo(createReadStream(path), megabytes);
}

/** What systems and editors leave beside people's files. JFLAP may save a file as just `.jff`. */
export function isJunk(name: string): boolean {
  if (/^\.(?:\.?|jff|json|txt|ao)$/i.test(name)) return false;
  return /^(?:\.|~\$|__MACOSX$|Thumbs\.db$|desktop\.ini$|Icon\r$)/i.test(name);
}

/** A file, or why the folder of that name could not be listed. */
export interface Listed {
  readonly path: string;
  readonly error?: unknown;
}

/** The path itself, or every file below it if it is a folder, in the order of their names. */
export async function filesAt(path: string): Promise<Listed[]> {
  const found = await listFolder(path, []);
  const error = new CommandError("There are no files in this folder.");
  return found.length > 0 ? found : [{ path, error }];
}

async function listFolder(path: string, above: readonly string[]): Promise<Listed[]> {
  try {
    const status = await stat(path);
    // A pipe that was asked for by name is read. One that lies in a folder would wait for ever.
    if (!status.isDirectory()) return status.isFile() || above.length === 0 ? [{ path }] : [];
    const real = await realpath(path);
    if (above.includes(real)) return [];
    const names = (await readdir(path)).filter((name) => !isJunk(name)).sort(compareNames);
    const inner = names.map((name) => listFolder(join(path, name), [...above, real]));
    return (await Promise.all(inner)).flat();
  } catch (error) {
    return [{ path, error }];
  }
}
