import { spawnSync } from "node:child_process";
import { closeSync, lchownSync, openSync, statSync } from "node:fs";
import path from "node:path";
import { errorCode, SetupError } from "../../base/setup-error";

/** Postgres refuses to run as root, so root runs it as this user when there is no `postgres`. */
const NOBODY = 65534;

export interface Owner {
  readonly uid: number;
  readonly gid: number;
}

const isRoot = (): boolean => process.getuid?.() === 0;

function ownerUnlessRoot(file: string): Owner | undefined {
  const found = statSync(file, { throwIfNoEntry: false });
  return found?.uid ? { uid: found.uid, gid: found.gid } : undefined;
}

function knownUser(name: string | number | undefined): Owner | undefined {
  if (name === undefined) return undefined;
  const idOf = (flag: string): number =>
    Number(spawnSync("id", [flag, String(name)], { encoding: "utf8" }).stdout);
  const uid = idOf("-u");
  return uid ? { uid, gid: idOf("-g") } : undefined;
}

/**
 * Who runs Postgres in root's stead. A cluster stays with the user who has it, and a new one goes to
 * the owner of the data folder, or their own site would no longer start.
 */
export function ownerForRoot(cluster: string): Owner | undefined {
  if (!isRoot()) return undefined;
  return (
    ownerUnlessRoot(cluster) ??
    knownUser(ownerUnlessRoot(path.dirname(cluster))?.uid) ??
    knownUser("postgres") ?? { uid: NOBODY, gid: NOBODY }
  );
}

/** What root makes in another user's data folder must be that user's to read. */
export function leaveToFolderOwner(file: string): void {
  const owner = isRoot() ? ownerUnlessRoot(path.dirname(file)) : undefined;
  if (owner) lchownSync(file, owner.uid, owner.gid);
}

export function createIfMissing(file: string): void {
  try {
    closeSync(openSync(file, "wx", 0o600));
    leaveToFolderOwner(file);
  } catch (error) {
    if (errorCode(error) !== "EEXIST") throw error;
  }
}

export function requireOwnCluster(cluster: string): void {
  const [self, owner] = [process.getuid?.(), statSync(cluster, { throwIfNoEntry: false })?.uid];
  if (!self || owner === undefined || owner === self) return;
  throw new SetupError(
    `${cluster} belongs to user ${owner}, and this is user ${self}. Run the command as its owner, or have root hand it over with: chown -R ${self} "${path.dirname(cluster)}"`,
  );
}
