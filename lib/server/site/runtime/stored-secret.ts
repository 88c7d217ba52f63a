import { randomBytes } from "node:crypto";
import { existsSync } from "node:fs";
import { link, mkdir, readFile, rm, writeFile } from "node:fs/promises";
import path from "node:path";
import { errorCode } from "../../base/setup-error";
import { leaveToFolderOwner } from "./folder-owner";

/** A secret kept in the data folder. Of several processes that make it at once, one wins. */
export async function storedSecret(dataFolder: string, name: string): Promise<string> {
  const file = path.join(dataFolder, name);
  if (!existsSync(file)) {
    await mkdir(dataFolder, { recursive: true, mode: 0o700 });
    // Written whole under another name first, so that a kill cannot leave half a secret.
    const draft = `${file}.${randomBytes(6).toString("hex")}`;
    await writeFile(draft, randomBytes(32).toString("hex"), { mode: 0o600, flush: true });
    try {
      leaveToFolderOwner(draft);
      await link(draft, file);
    } catch (error) {
      if (errorCode(error) !== "EEXIST") throw error;
    } finally {
      await rm(draft);
    }
  }
  return (await readFile(file, "utf8")).trim();
}
