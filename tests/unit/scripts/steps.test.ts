import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";

/** Stands in for a slow tool: it records its run, and does not end while the file `hold` exists. */
const tool = (name, output) => `#!/usr/bin/env node
import("node:fs").then((fs) => {
  fs.mkdirSync("${output}", { recursive: true });
  fs.writeFileSync("pid", String(process.pid));
  fs.appendFileSync("runs", "${name} ");
  setInterval(() => fs.existsSync("hold") || process.exit(), 20);
});`;

/** The real launcher and steps, in a clone whose tools are stand-ins. */
function clone() {
  const folder = fs.mkdtempSync(path.join(tmpdir(), "statecraft clone "));
  onTestFinished(() => fs.rmSync(folder, { recursive: true }));
  const file = (name) => path.join(folder, name);
  const write = (name, text = "") => {
    fs.mkdirSync(path.dirname(file(name)), { recursive: true });
    fs.writeFileSync(file(name), text, { mode: 0o755 });
  };
  for (const name of ["bin", "scripts", "package.json"]) {
    fs.cpSync(name, file(name), { recursive: true });
  }
  for (const name of ["package-lock.json", "prisma/schema.prisma", "app/a.ts", "lib/a.ts", "runs"])
    write(name);
  write("dist/cli.js", 'console.log("ran");');
  write("tools/npm", tool("install", "node_modules"));
  write("node_modules/prisma/build/index.js", tool("generate", "lib/server/generated"));
  write("scripts/bundle.js", tool("bundle", "dist"));

  function start(program = process.execPath, args = ["bin/statecraft.js"], variables = {}) {
    const PATH = [file("tools"), process.env.PATH].join(path.delimiter);
    const child = spawn(program, args, { cwd: folder, env: { PATH, ...variables } });
    let stdout = "";
    child.stdout.on("data", (text) => (stdout += text));
    return { child, printed: once(child, "close").then(() => stdout) };
  }
  const read = (name) => fs.readFileSync(file(name), "utf8").trim();
  const runs = () => read("runs");
  const installing = () => vi.waitFor(() => expect(runs()).toBe("install"), { timeout: 60_000 });
  return { file, write, read, start, runs, installing };
}

test("commands started together build once, and later only what has changed", async () => {
  const { write, start, runs } = clone();
  expect(await Promise.all([start().printed, start().printed])).toEqual(["ran\n", "ran\n"]);
  expect(runs()).toBe("install generate bundle");
  write("runs");
  write("lib/a.ts", "changed");
  await start().printed;
  expect(runs()).toBe("bundle");
});

test("a stopped install leaves nothing running, and is done again", async () => {
  const { file, write, read, start, runs, installing } = clone();
  write("hold");
  const { child, printed } = start();
  await installing();
  child.kill("SIGTERM");
  expect(await printed).toBe("");
  expect(() => process.kill(Number(read("pid")), 0)).toThrow("ESRCH");
  fs.rmSync(file("hold"));
  await start().printed;
  expect(runs()).toBe("install install generate bundle");
});

test("under npm, the end of the shell in between stops the command", async () => {
  const { write, start, installing } = clone();
  write("hold");
  const script = "node bin/statecraft.js; true";
  const { child, printed } = start("sh", ["-c", script], { npm_lifecycle_event: "start" });
  await installing();
  child.kill("SIGTERM");
  expect(await printed).toBe("");
});

test("the lock of a killed build is taken over", async () => {
  const { file, write, start } = clone();
  write(".build-lock");
  fs.utimesSync(file(".build-lock"), 0, 0);
  expect(await start().printed).toBe("ran\n");
});

test("`prepare` builds for an install from git, and not after an install in a clone", async () => {
  const { write, start, runs } = clone();
  for (const name of ["app/page.tsx", "next.config.js", "instrumentation-client.ts"]) write(name);
  write("node_modules/next/dist/bin/next", tool("site", ".next"));
  // As npm does, and it must not wait for the build that started it.
  const prepare =
    'import("node:child_process").then((child) => child.execSync("node scripts/prepare.js"));';
  write("tools/npm", tool("install", "node_modules") + prepare);

  await start(process.execPath, ["scripts/prepare.js"]).printed;
  expect(runs()).toBe("");
  await start(process.execPath, ["scripts/prepare.js"], { npm_package_resolved: "." }).printed;
  expect(runs()).toBe("install generate bundle site");
});
