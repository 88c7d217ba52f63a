// npm run check:package [-- tarball|git|FILE.tgz] installs the last commit in empty folders, and uses it.
import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import path from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

const root = fileURLToPath(new URL("..", import.meta.url));
const scratch = fs.mkdtempSync(path.join(tmpdir(), "statecraft-package-"));
// Neither this script's npm nor the settings of a real site may reach the installed package.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) =>
      !/^(npm_(?!config_(registry|cache))|STATECRAFT_|DATABASE_URL$|PORT$|INIT_CWD$)/.test(name),
  ),
);
env.PATH = env.PATH.split(path.delimiter)
  .filter((folder) => !folder.startsWith(path.join(root, "node_modules")))
  .join(path.delimiter);

const ENDS_WITH_01 = {
  alphabet: ["0", "1"],
  states: ["a", "b", "c"],
  start: ["a"],
  accept: ["c"],
  transitions: ["a0b", "a1a", "b0b", "b1c", "c0b", "c1a"].map((move) => [...move]),
};

const BLANK_PDF = `%PDF-1.4
1 0 obj <</Type /Catalog /Pages 2 0 R>> endobj
2 0 obj <</Type /Pages /Kids [3 0 R] /Count 1>> endobj
3 0 obj <</Type /Page /Parent 2 0 R /MediaBox [0 0 200 200]>> endobj
trailer <</Root 1 0 R>>
`;

const PHOTO = fs.readFileSync(path.join(root, "tests", "fixtures", "pictures", "phone.heic"));

const LIBRARY_USE = `
import { accepts, compare, fromRegex, minimize } from "statecraft";
const machine = minimize(fromRegex("(0+1)*01"));
const equal: boolean = compare(machine, fromRegex("(1+0)*01")).equal;
// @ts-expect-error A machine is not a text, so this fails unless the types are there.
const wrong: string = machine;
console.log(equal, accepts(machine, "101"), machine.states.length);
`;

function run(cwd, program, ...args) {
  return execFileSync(program, args, {
    cwd,
    env,
    encoding: "utf8",
    stdio: ["ignore", "pipe", "inherit"],
  });
}

const statecraft = (folder, ...args) => run(folder, "npx", "--no", "statecraft", ...args);

const SOURCES = {
  tarball() {
    const clone = path.join(scratch, "clone");
    run(scratch, "git", "clone", "--quiet", root, clone);
    run(clone, "npm", "pack", "--silent", "--pack-destination", scratch);
    // So that no path that the build has recorded can lead anywhere.
    fs.rmSync(clone, { recursive: true });
    return path.join(
      scratch,
      fs.readdirSync(scratch).find((name) => name.endsWith(".tgz")),
    );
  },
  git: () =>
    `git+${pathToFileURL(path.resolve(root))}#${run(root, "git", "rev-parse", "HEAD").trim()}`,
};

function checkGrade(folder) {
  fs.writeFileSync(path.join(folder, "answer.json"), JSON.stringify(ENDS_WITH_01));
  const mark = JSON.parse(
    statecraft(folder, "grade", "--key", "re:(0+1)*01", "answer.json", "--json"),
  );
  assert.equal(mark.correct, true);
}

function checkLibrary(folder) {
  fs.writeFileSync(path.join(folder, "use.mts"), LIBRARY_USE);
  const compiler = path.join(root, "node_modules", "typescript", "bin", "tsc");
  run(folder, "node", compiler, "--strict", "--module", "nodenext", "use.mts");
  assert.equal(run(folder, "node", "use.mjs"), "true true 3\n");
}

/** Uploads are drawn by a program of their own, which alone loads the decoders' binaries. */
async function checkPicture(folder, content) {
  const upload = path.join(folder, "upload");
  fs.writeFileSync(upload, content);
  const program = path.join(folder, "node_modules", "statecraft", "dist", "redraw-process.js");
  const stdio = [fs.openSync(upload), "ignore", "inherit", "ipc"];
  const child = spawn(process.execPath, [program], { env, stdio, serialization: "advanced" });
  let reply;
  child.once("message", (message) => (reply = message));
  await once(child, "close");
  assert.equal(reply?.pictures?.length, 1, reply?.refusal);
}

async function freePort() {
  const probe = createServer();
  await once(probe.listen(0, "127.0.0.1"), "listening");
  const { port } = probe.address();
  probe.close();
  return port;
}

async function fetchText(address, options) {
  const response = await fetch(address, options);
  assert.ok(response.ok, `${address} answered ${response.status}`);
  return response.text();
}

async function useSite(folder, url) {
  const page = await fetchText(`${url}/practice/ends-with-01`);
  const assets = page.match(/\/_next\/static\/[^"\\]+\.(js|css)/g);
  for (const asset of new Set(assets)) await fetchText(url + asset);
  const manual = await fetchText(`${url}/help/instructors/gradebook`);
  await fetchText(url + manual.match(/<img src="([^"]+)"/)[1]);
  assert.match(await fetchText(`${url}/api/auth/csrf`), /csrfToken/);
  const token = statecraft(folder, "token", "student@example.edu").trim();
  const verdict = await fetchText(`${url}/api/v1/items/demo-ends-with-01/submissions`, {
    method: "POST",
    headers: {
      Authorization: `Bearer ${token}`,
      "Content-Type": "application/json",
      Connection: "close",
    },
    body: JSON.stringify({ answer: { machine: ENDS_WITH_01 } }),
  });
  assert.equal(JSON.parse(verdict).correct, true);
  statecraft(folder, "backup", "site.backup");
  statecraft(folder, "restore", "site.backup", "--replace");
}

async function checkServe(folder) {
  const PORT = String(await freePort());
  // A further process starts from a file of its own.
  const settings = { PORT, STATECRAFT_PROCESSES: "2" };
  const options = { cwd: folder, env: { ...env, ...settings }, stdio: ["ignore", "pipe", "pipe"] };
  const site = spawn("npx", ["--no", "statecraft", "serve"], options);
  let log = "";
  site.stderr.on("data", (text) => (log += text)).pipe(process.stderr);
  const closed = once(site, "close");
  try {
    await new Promise((resolve, reject) => {
      site.stdout.on("data", (text) => String(text).includes("Ctrl-C") && resolve());
      void closed.then(() => reject(new Error("The site did not start.")));
    });
    await useSite(folder, `http://127.0.0.1:${PORT}`);
    assert.doesNotMatch(log, /A process of the site ended/);
  } finally {
    site.kill();
    await closed;
  }
}

const asked = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SOURCES);
try {
  for (const name of asked) {
    const folder = fs.mkdtempSync(path.join(scratch, "empty folder "));
    console.log(`Installing from ${name}…`);
    const source = SOURCES[name]?.() ?? path.resolve(name);
    run(folder, "npm", "install", "--prefix", ".", "--no-audit", "--no-fund", source);
    checkGrade(folder);
    checkLibrary(folder);
    for (const content of [BLANK_PDF, PHOTO]) await checkPicture(folder, content);
    await checkServe(folder);
    console.log(
      `From ${name}, on Node ${process.versions.node}: the site, the commands and the library work.`,
    );
  }
} catch (error) {
  console.error(`The installs are left in ${scratch}.`);
  throw error;
}
fs.rmSync(scratch, { recursive: true });
