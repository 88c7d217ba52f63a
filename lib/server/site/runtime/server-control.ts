import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { findPrograms, type Programs } from "./postgres-programs";
import { hasMarkOf, markOf, type Postmaster } from "./postmaster";

export interface ServerControl {
  /** Does not wait until the server answers. */
  launch(programs: Programs, cluster: string, options: string[], logFile: string): Promise<void>;
  /** After a reboot, or in a copied folder, the recorded pid may belong to something else. */
  isServing(server: Postmaster, cluster: string): Promise<boolean>;
  /** Postgres's "fast" shutdown, which ends sessions and writes a checkpoint. */
  stop(server: Postmaster, cluster: string): Promise<void>;
}

const BY_SIGNALS: ServerControl = {
  async launch(programs, cluster, options, logFile) {
    const args = (folder: string): string[] => ["-D", folder, ...options];
    const server = programs.start("postgres", cluster, args, logFile);
    await once(server, "spawn");
    server.once("exit", () => programs.discard()).unref();
  },
  isServing: ({ pid }, cluster) => hasMarkOf(pid, cluster),
  async stop({ pid }, cluster) {
    process.kill(pid, "SIGINT");
    while (await hasMarkOf(pid, cluster)) await sleep(25);
  },
};

async function pgCtl(cluster: string, ...args: string[]): Promise<boolean> {
  const programs = await findPrograms(cluster);
  const run = programs.start("pg_ctl", cluster, (folder) => [...args, "-D", folder]);
  const [code] = (await once(run, "exit").finally(() => programs.discard())) as [number | null];
  return code === 0;
}

/**
 * Windows has no signals, so there `process.kill` is a hard kill. pg_ctl reaches the server through
 * a pipe that only a Postgres has, and drops the administrator's rights, with which none starts.
 */
export const BY_PG_CTL: ServerControl = {
  async launch(programs, cluster, options, logFile) {
    const start = ["start", "--no-wait", "-o", options.join(" ")];
    const args = (folder: string): string[] => [...start, "-D", folder];
    await once(programs.start("pg_ctl", cluster, args, logFile), "exit");
  },
  async isServing({ folder }, cluster) {
    const isOwn = (await markOf(folder).catch(() => undefined)) === (await markOf(cluster));
    return isOwn && pgCtl(cluster, "status");
  },
  async stop(_server, cluster) {
    await pgCtl(cluster, "stop", "--mode=fast", "--wait", "--timeout=600");
  },
};

export const serverControl = process.platform === "win32" ? BY_PG_CTL : BY_SIGNALS;
