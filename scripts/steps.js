// Installs and builds only what is out of date. It must run before any package is installed.
import { spawn } from "node:child_process";
import { createHash } from "node:crypto";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { withBuildLock } from "./build-lock.js";

const root = fileURLToPath(new URL("..", import.meta.url));

const GENERATED = path.join("lib", "server", "generated");

const STOP_SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"];
const INTERRUPTED = 130;

/** Gives the program's exit code. A signal is passed on, so that nothing is left running. */
async function runProgram(program, args, { stdio = "inherit", env = {}, shell = false } = {}) {
  const quiet = { NEXT_TELEMETRY_DISABLED: "1", CHECKPOINT_DISABLE: "1" };
  const options = { cwd: root, stdio, shell, env: { ...process.env, ...quiet, ...env } };
  const child = spawn(program, args, options);
  let interrupted = false;
  const passOn = () => {
    interrupted = true;
    child.kill();
  };
  for (const signal of STOP_SIGNALS) process.on(signal, passOn);
  const [code] = await once(child, "exit");
  for (const signal of STOP_SIGNALS) process.off(signal, passOn);
  if (interrupted) process.exit(INTERRUPTED);
  return code ?? 1;
}

/** Runs a Node script of the project or of a package. */
export function runNode(args, options) {
  return runProgram(process.execPath, args, options);
}

function hashOf(sources) {
  const hash = createHash("sha256").update(`${process.platform} ${process.arch}`);
  for (const source of sources) {
    const isFolder = fs.statSync(path.join(root, source)).isDirectory();
    const names = isFolder
      ? fs.readdirSync(path.join(root, source), { recursive: true }).sort()
      : [""];
    for (const file of names.map((name) => path.join(source, name))) {
      if (file.startsWith(GENERATED) || !fs.statSync(path.join(root, file)).isFile()) continue;
      hash.update(file).update(fs.readFileSync(path.join(root, file)));
    }
  }
  return hash.digest("hex");
}

/** The stamp is written last, so a step that was interrupted is done again. */
async function step({ title, sources, output, run }) {
  const stamp = path.join(root, output, ".statecraft-stamp");
  const hash = hashOf(sources);
  const isDone = () => fs.existsSync(stamp) && fs.readFileSync(stamp, "utf8") === hash;
  if (isDone()) return;
  await withBuildLock(path.join(root, ".build-lock"), async () => {
    if (isDone()) return;
    fs.rmSync(stamp, { force: true });
    const started = Date.now();
    const elapsed = () => `${Math.round((Date.now() - started) / 1000)} s`;
    console.error(`${title}…`);
    const reminder = setInterval(() => console.error(`  still at it after ${elapsed()}`), 30_000);
    const code = await run();
    clearInterval(reminder);
    if (code !== 0) {
      console.error(`${title} failed; the cause is above.`);
      process.exit(1);
    }
    fs.writeFileSync(stamp, hash);
    console.error(`  done in ${elapsed()}`);
  });
}

// Prisma would download its schema engine, which only `prisma migrate` uses. Naming any file
// that exists stops that.
const NO_ENGINE = { PRISMA_SCHEMA_ENGINE_BINARY: process.execPath };

// Standard output belongs to the command that the user asked for.
const PROGRESS = ["ignore", 2, 2];
const ERRORS_ONLY = ["ignore", "ignore", 2];

function install() {
  return step({
    title: "Installing packages (about a minute)",
    sources: ["package-lock.json"],
    output: "node_modules",
    run() {
      // npm writes this file last, so without it any packages that are there may be incomplete.
      const record = path.join(root, "node_modules", ".package-lock.json");
      const command = fs.existsSync(record) ? ["install", "--no-save"] : ["ci"];
      fs.rmSync(record, { force: true });
      const flags = ["--include=dev", "--no-audit", "--no-fund", "--loglevel=error"];
      return runProgram("npm", [...command, ...flags], {
        stdio: PROGRESS,
        env: NO_ENGINE,
        shell: process.platform === "win32",
      });
    },
  });
}

export async function buildCommands() {
  await install();
  await step({
    title: "Generating the database client",
    sources: ["prisma/schema.prisma", "package-lock.json"],
    output: GENERATED,
    run: () =>
      runNode(["node_modules/prisma/build/index.js", "generate"], {
        stdio: ERRORS_ONLY,
        env: NO_ENGINE,
      }),
  });
  await step({
    title: "Building the commands and the grader",
    sources: ["app", "lib", "prisma", "scripts", "package-lock.json"],
    output: "dist",
    run: () => runNode(["scripts/bundle.js"], { stdio: PROGRESS }),
  });
}

export async function buildSite() {
  await buildCommands();
  await step({
    title: "Building the site (about a minute)",
    sources: [
      "app",
      "lib",
      "prisma",
      "next.config.js",
      "instrumentation-client.ts",
      "package-lock.json",
    ],
    output: ".next",
    run: () =>
      runNode(["node_modules/next/dist/bin/next", "build", "--webpack"], {
        stdio: ERRORS_ONLY,
        env: { NODE_ENV: "production" },
      }),
  });
}
