import { once } from "node:events";
import { existsSync } from "node:fs";
import { mkdtemp, readdir, rename, rm, stat, writeFile } from "node:fs/promises";
import path from "node:path";
import { requireOwnCluster } from "./folder-owner";
import { freePort } from "./free-port";
import { findPrograms, removeCopyOfBinaries, type Programs } from "./postgres-programs";
import { markOf, readOrEmpty, recordedPostmaster, type Postmaster } from "./postmaster";
import { serverControl } from "./server-control";
import { SetupError } from "../../base/setup-error";

export const DATABASE_USER = "statecraft";

const DRAFT_PREFIX = "postgres-new-";
const ABANDONED_MS = 10 * 60 * 1000;
const WRITING_PID_FILE_MS = 5000;

const clusterIn = (dataFolder: string): string => path.join(dataFolder, "postgres");
const logIn = (dataFolder: string): string => path.join(dataFolder, "postgres.log");

export function hasCluster(dataFolder: string): boolean {
  return existsSync(clusterIn(dataFolder));
}

export async function postgresFailure(dataFolder: string, what: string): Promise<SetupError> {
  const lastLines = (await readOrEmpty(logIn(dataFolder))).trim().split("\n").slice(-8);
  return new SetupError([`${what} The end of ${logIn(dataFolder)}:`, ...lastLines].join("\n"));
}

async function removeAbandonedDrafts(dataFolder: string): Promise<void> {
  for (const name of await readdir(dataFolder)) {
    const draft = path.join(dataFolder, name);
    const found = name.startsWith(DRAFT_PREFIX)
      ? await stat(draft).catch(() => undefined)
      : undefined;
    if (found && Date.now() - found.mtimeMs > ABANDONED_MS)
      await rm(draft, { recursive: true, force: true });
  }
}

/** Made aside and then renamed, so that a kill never leaves half a cluster in place. */
async function createCluster(
  programs: Programs,
  dataFolder: string,
  password: string,
): Promise<void> {
  const draft = await mkdtemp(path.join(dataFolder, DRAFT_PREFIX));
  try {
    await writeFile(path.join(draft, "password"), password);
    await programs.handOver(draft);
    const args = (folder: string): string[] => [
      `--pgdata=${path.join(folder, "cluster")}`,
      `--pwfile=${path.join(folder, "password")}`,
      `--username=${DATABASE_USER}`,
      "--auth=scram-sha-256",
      "--encoding=UTF8",
      "--locale=C",
    ];
    const [code] = (await once(
      programs.start("initdb", draft, args, logIn(dataFolder)),
      "exit",
    )) as [number | null];
    if (code !== 0) throw await postgresFailure(dataFolder, "The database could not be created.");
    await rename(path.join(draft, "cluster"), clusterIn(dataFolder)).catch((error: unknown) => {
      // Another process was quicker, and its cluster is as good.
      if (!hasCluster(dataFolder)) throw error;
    });
  } finally {
    await rm(draft, { recursive: true, force: true });
  }
}

export async function runningServer(dataFolder: string): Promise<Postmaster | undefined> {
  const cluster = clusterIn(dataFolder);
  const recorded = await recordedPostmaster(cluster);
  return recorded && (await serverControl.isServing(recorded, cluster)) ? recorded : undefined;
}

const lastCommandLine = (cluster: string): Promise<string> =>
  readOrEmpty(path.join(cluster, "postmaster.opts"));

async function removeLeftovers(cluster: string): Promise<void> {
  removeCopyOfBinaries(await lastCommandLine(cluster));
}

/** The port that it last had, if possible, since a running site looks for it there. */
async function portFor(cluster: string): Promise<number> {
  return freePort(Number(/"port=(\d+)"/.exec(await lastCommandLine(cluster))?.[1] ?? 0));
}

/** Postgres will not start over a pid file that is empty, or whose pid is in use again. */
async function removeStalePidFile(cluster: string): Promise<void> {
  const file = path.join(cluster, "postmaster.pid");
  const found = await stat(file).catch(() => undefined);
  const recorded = await recordedPostmaster(cluster);
  const isStale = recorded
    ? !(await serverControl.isServing(recorded, cluster))
    : found && Math.abs(Date.now() - found.mtimeMs) > WRITING_PID_FILE_MS;
  if (!isStale) return;
  await rm(file, { force: true });
  await removeLeftovers(cluster);
}

/**
 * Makes the cluster if need be, and launches its server. Of several launched at once, Postgres's
 * own lock file lets one live.
 */
export async function launchServer(
  dataFolder: string,
  password: string,
  { port, preferInstalled }: { port?: number; preferInstalled: boolean },
): Promise<void> {
  const cluster = clusterIn(dataFolder);
  requireOwnCluster(cluster);
  const programs = await findPrograms(cluster, preferInstalled);
  try {
    await removeAbandonedDrafts(dataFolder);
    if (!hasCluster(dataFolder)) await createCluster(programs, dataFolder, password);
    await programs.handOver(cluster);
    await removeStalePidFile(cluster);
  } catch (error) {
    programs.discard();
    throw error;
  }
  const options = [
    await markOf(cluster),
    `port=${port ?? (await portFor(cluster))}`,
    "listen_addresses=127.0.0.1",
    "unix_socket_directories=",
    "log_checkpoints=off",
  ].flatMap((option) => ["-c", option]);
  await serverControl.launch(programs, cluster, options, logIn(dataFolder));
}

export async function stopServer(dataFolder: string): Promise<void> {
  const server = await runningServer(dataFolder);
  if (!server) return;
  await serverControl.stop(server, clusterIn(dataFolder));
  await removeLeftovers(clusterIn(dataFolder));
}
