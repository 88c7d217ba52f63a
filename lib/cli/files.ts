import { createReadStream } from "node:fs";
import { readdir, realpath, stat } from "node:fs/promises";
import { join } from "node:path";
import { compareNames, isJunk, readUpTo } from "../formats/files";
import { CommandError } from "./exit";

export function readBytes(path: string, megabytes: number): Promise<Buffer> {
  return readUpTo(createReadStream(path), megabytes);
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
