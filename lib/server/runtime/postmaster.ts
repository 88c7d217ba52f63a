import { readFile } from "node:fs/promises";
import path from "node:path";
import { errorCode } from "./setup-error";

export interface Postmaster {
  readonly pid: number;
  readonly port: number;
}

export function readOrEmpty(file: string): Promise<string> {
  return readFile(file, "utf8").catch(() => "");
}

/** After a reboot, or in a new container, the recorded pid may belong to something else. */
export async function isPostgres(pid: number): Promise<boolean> {
  if (process.platform === "linux") {
    return /^\d+ \(postgres\) [^ZX]/.test(await readOrEmpty(`/proc/${pid}/stat`));
  }
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return errorCode(error) === "EPERM";
  }
}

/** What the cluster's postmaster.pid says, whether or not that server still runs. */
export async function recordedPostmaster(cluster: string): Promise<Postmaster | undefined> {
  const lines = (await readOrEmpty(path.join(cluster, "postmaster.pid"))).split("\n");
  const [pid, port] = [Number(lines[0]), Number(lines[3])];
  return pid > 0 && port > 0 ? { pid, port } : undefined;
}
