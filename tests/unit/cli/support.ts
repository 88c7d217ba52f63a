import { execFile } from "node:child_process";
import { mkdir, mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { build } from "esbuild";
import { afterAll, beforeAll } from "vitest";

export interface Ran {
  code: number;
  stdout: string;
  stderr: string;
}

/** Builds the command, and gives a way to run it in a scratch folder that holds the files. */
export function commandIn(files: Record<string, string | Uint8Array | object>) {
  const place = { folder: "", built: "" };
  beforeAll(async () => {
    // Below node_modules, so that the build finds its packages.
    await mkdir("node_modules/.cache", { recursive: true });
    place.built = await mkdtemp(resolve("node_modules/.cache/statecraft-cli-"));
    await build({
      entryPoints: ["lib/cli/main.ts"],
      outdir: place.built,
      outExtension: { ".js": ".mjs" },
      bundle: true,
      splitting: true,
      format: "esm",
      platform: "node",
      packages: "external",
      plugins: [offlineOnly],
    });
    place.folder = await mkdtemp(join(tmpdir(), "statecraft-"));
    for (const [name, content] of Object.entries(files)) {
      const isRaw = typeof content === "string" || content instanceof Uint8Array;
      await mkdir(dirname(join(place.folder, name)), { recursive: true });
      await writeFile(join(place.folder, name), isRaw ? content : JSON.stringify(content));
    }
  });
  afterAll(() => Promise.all(Object.values(place).map((path) => rm(path, { recursive: true }))));

  const argv = (args: string[]) => [join(place.built, "main.mjs"), ...args];
  const run = (...args: string[]) =>
    new Promise<Ran>((done) => {
      execFile(process.execPath, argv(args), { cwd: place.folder }, (error, stdout, stderr) =>
        done({ code: Number(error?.code ?? 0), stdout, stderr }),
      );
    });
  return { run, argv, path: (name: string) => join(place.folder, name) };
}

/** Leaves the server out of the build, so a command that loaded it would fail. */
const offlineOnly = {
  name: "offline-only",
  setup(plugin) {
    plugin.onResolve({ filter: /\/server\// }, ({ path }) => ({ path, external: true }));
  },
};

export function jsonLines(text: string) {
  return text
    .trimEnd()
    .split("\n")
    .map((line) => JSON.parse(line));
}
