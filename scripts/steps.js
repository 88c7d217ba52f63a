// Installs and builds only what is out of date. It must run before any package is installed.
import { spawn } from "node:child_process";
import { createHash } from "node:crypto";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));

const GENERATED = path.join("lib", "server", "generated");

/** Runs a Node script of the project or of a package, and gives its exit code. */
export async function runNode(args, { stdio = "inherit", env = {} } = {}) {
  const quiet = { NEXT_TELEMETRY_DISABLED: "1", CHECKPOINT_DISABLE: "1" };
  const options = { cwd: root, stdio, env: { ...process.env, ...quiet, ...env } };
  const [code] = await once(spawn(process.execPath, args, options), "exit");
  return code ?? 1;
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
  if (fs.existsSync(stamp) && fs.readFileSync(stamp, "utf8") === hash) return;
  fs.rmSync(stamp, { force: true });
  const started = Date.now();
  console.error(`${title}…`);
  if ((await run()) !== 0) {
    console.error(`${title} failed; the cause is above.`);
    process.exit(1);
  }
  fs.writeFileSync(stamp, hash);
  console.error(`  done in ${Math.round((Date.now() - started) / 1000)} s`);
}

// Standard output belongs to the command that the user asked for.
const PROGRESS = ["ignore", 2, 2];
const ERRORS_ONLY = ["ignore", "ignore", 2];

export function install() {
  return step({
    title: "Installing packages (about a minute)",
    sources: ["package-lock.json"],
    output: "node_modules",
    async run() {
      // npm writes this file last, so without it any packages that are there may be incomplete.
      const isWhole = fs.existsSync(path.join(root, "node_modules", ".package-lock.json"));
      const command = `npm ${isWhole ? "install --no-save" : "ci"} --include=dev --no-audit --no-fund --loglevel=error`;
      const [code] = await once(
        spawn(command, { cwd: root, shell: true, stdio: PROGRESS }),
        "exit",
      );
      return code;
    },
  });
}

export async function buildCommands() {
  await install();
  await step({
    title: "Generating the database client",
    sources: ["prisma/schema.prisma", "package-lock.json"],
    output: GENERATED,
    run: () => runNode(["node_modules/prisma/build/index.js", "generate"], { stdio: ERRORS_ONLY }),
  });
  await step({
    title: "Building the commands and the grader",
    sources: ["lib", "prisma", "scripts", "package-lock.json"],
    output: "dist",
    run: () => runNode(["scripts/bundle.js"], { stdio: PROGRESS }),
  });
}

export async function buildSite() {
  await buildCommands();
  await step({
    title: "Building the site (about a minute)",
    sources: ["app", "lib", "prisma", "next.config.ts", "package-lock.json"],
    output: ".next",
    run: () =>
      runNode(["node_modules/next/dist/bin/next", "build", "--webpack"], {
        stdio: ERRORS_ONLY,
        env: { NODE_ENV: "production" },
      }),
  });
}
