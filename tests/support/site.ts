import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtemp } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
import { freePort } from "@/lib/server/site/runtime/free-port";
import { settings as settingsInForce } from "@/lib/server/base/settings";

export function temporaryFolder() {
  return mkdtemp(path.join(tmpdir(), "statecraft test "));
}

/** Starts the real command. Settings of the person who runs the tests never reach it. */
export function statecraft(args, settings) {
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(STATECRAFT_.*|DATABASE_URL|PORT)$/.test(name),
  );
  const env = { ...Object.fromEntries(inherited), ...settings };
  const child = spawn(process.execPath, ["bin/statecraft.js", ...args], { env });
  const output = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"]) child[name].on("data", (text) => (output[name] += text));
  const ended = once(child, "close").then(([code]) => ({ code, ...output }));
  return {
    ended,
    output,
    pid: child.pid,
    /** Resolves once it says that it is running. */
    running: () =>
      new Promise((resolve, reject) => {
        const look = () => output.stdout.includes("Ctrl-C") && resolve(undefined);
        child.stdout.on("data", look);
        look();
        void ended.then(() => reject(new Error(`It ended early:\n${output.stderr}`)));
      }),
    stop(signal = "SIGINT") {
      child.kill(signal);
      return ended;
    },
  };
}

/** A real `serve` on the production build, with what it printed. */
export async function startSite(settings, ...flags) {
  const port = settings.PORT ?? String(await freePort());
  const site = statecraft(["serve", ...flags], { ...settings, PORT: port });
  await site.running();
  const { stdout } = site.output;
  const account = (email) => ({ email, password: stdout.split(email)[1]?.trim().split(/\s/)[0] });
  return {
    ...site,
    port,
    url: /ready at (\S+)/.exec(stdout)[1],
    setupLink: /\S+\/setup\/\S+/.exec(stdout)?.[0],
    student: account("student@example.edu"),
    instructor: account("instructor@example.edu"),
  };
}

/** A real `serve` on the database and with the secret of this test file. */
export async function serveOwnDatabase(more = {}) {
  const { databaseUrl, secret } = settingsInForce();
  const PORT = more.PORT ?? String(await freePort());
  const own = { DATABASE_URL: databaseUrl, STATECRAFT_SECRET: secret };
  const site = statecraft(["serve", "--no-demo"], { ...own, ...more, PORT });
  await site.running();
  return { ...site, url: `http://127.0.0.1:${PORT}` };
}
