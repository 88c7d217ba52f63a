import { execFile } from "node:child_process";
import { readFile, stat } from "node:fs/promises";
import path from "node:path";
import { promisify } from "node:util";

export interface Postmaster {
  readonly pid: number;
  readonly port: number;
  readonly folder: string;
}

export function readOrEmpty(file: string): Promise<string> {
  return readFile(file, "utf8").catch(() => "");
}

/** A setting that marks a server's command line with its folder. A copy of the folder differs. */
export async function markOf(cluster: string): Promise<string> {
  const { dev, ino } = await stat(cluster, { bigint: true });
  return `cluster_name=statecraft-${dev}-${ino}`;
}

async function commandLineOf(pid: number): Promise<string> {
  if (process.platform === "linux") return readOrEmpty(`/proc/${pid}/cmdline`);
  return promisify(execFile)("ps", ["-ww", "-o", "command=", "-p", String(pid)]).then(
    ({ stdout }) => stdout,
    () => "",
  );
}

export async function hasMarkOf(pid: number, cluster: string): Promise<boolean> {
  return (await commandLineOf(pid)).split(/[\0\s]/).includes(await markOf(cluster));
}

/** What the cluster's postmaster.pid says, whether or not that server still runs. */
export async function recordedPostmaster(cluster: string): Promise<Postmaster | undefined> {
  const lines = (await readOrEmpty(path.join(cluster, "postmaster.pid"))).split(/\r?\n/);
  const [pid, port] = [Number(lines[0]), Number(lines[3])];
  return pid > 0 && port > 0 ? { pid, port, folder: lines[1] ?? "" } : undefined;
}
