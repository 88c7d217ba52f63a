import { spawnSync } from "node:child_process";
import { existsSync, realpathSync } from "node:fs";
import path from "node:path";
import type { Owner } from "./folder-owner";

/** That of the shipped Postgres. Builds of one major version can open each other's data. */
export const MAJOR_VERSION = 18;

const SUFFIX = process.platform === "win32" ? ".exe" : "";

/** On PATH there may be only a link to one of the programs. */
function foldersOnPath(): string[] {
  return (process.env.PATH ?? "")
    .split(path.delimiter)
    .filter((folder) => path.isAbsolute(folder))
    .flatMap((folder) => ["postgres", "pg_ctl"].map((name) => path.join(folder, name + SUFFIX)))
    .filter((file) => existsSync(file))
    .map((file) => path.dirname(realpathSync(file)));
}

function runsAs(owner: Owner | undefined, program: string): boolean {
  const { error, stdout } = spawnSync(program, ["--version"], {
    ...owner,
    cwd: path.parse(program).root,
    encoding: "utf8",
    timeout: 10_000,
  });
  return !error && stdout.includes(`(PostgreSQL) ${MAJOR_VERSION}.`);
}

/** The folder of programs of an installed Postgres that `owner`, or else this user, can run. */
export function installedPostgres(owner: Owner | undefined): string | undefined {
  const folders = new Set([...foldersOnPath(), `/usr/lib/postgresql/${MAJOR_VERSION}/bin`]);
  return [...folders].find((folder) =>
    ["postgres", "initdb", "pg_ctl"].every((name) => runsAs(owner, path.join(folder, name))),
  );
}
