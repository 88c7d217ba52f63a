import { spawn, type ChildProcess } from "node:child_process";
import type { Server } from "node:net";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { log } from "../../base/log";
import { packageRoot } from "../../base/package-root";
import { settings } from "../../base/settings";
import { siblings } from "../../base/siblings";
import { DRAIN_MS } from "./http-server";

/** What a further process tells the first. */
export type Report = "ready" | "answering" | "busy";

const RESTART_MS = 1000;
const LONGEST_RESTART_MS = 60_000;
const STOP_MS = DRAIN_MS + 5000;

/** Runs one further process until it ends, and says how it did. */
function runOnce(server: Server, stopping: AbortSignal): Promise<string> {
  const program = path.join(packageRoot(), "dist", "web-process.js");
  const child: ChildProcess = spawn(process.execPath, [program], {
    stdio: ["ignore", "inherit", "inherit", "ipc"],
  });
  let hasPort = false;
  let overdue: NodeJS.Timeout | undefined;
  function stop(): void {
    if (!hasPort) return void child.kill("SIGKILL");
    // Not a signal, which on Windows would cut its requests off.
    child.send("stop", () => undefined);
    overdue = setTimeout(() => child.kill("SIGKILL"), STOP_MS);
  }
  stopping.addEventListener("abort", stop);
  child.on("message", (report: Report) => {
    if (report === "busy") siblings.get().busyAt = performance.now();
    if (report === "answering") log.info({ child: child.pid }, "A further process is answering");
    if (report !== "ready" || stopping.aborted) return;
    hasPort = true;
    child.send("listen", server);
  });
  // It could not start, or has just ended and so missed a message. Either way it closes.
  child.on("error", (error) => log.warn({ err: error }, "A further process cannot be reached"));
  if (child.connected) child.send(settings());
  return new Promise((resolve) => {
    child.once("close", (code, signal) => {
      stopping.removeEventListener("abort", stop);
      clearTimeout(overdue);
      resolve(signal ?? `code ${code}`);
    });
  });
}

async function keepRunning(server: Server, stopping: AbortSignal): Promise<void> {
  for (let pause = RESTART_MS; !stopping.aborted; pause = Math.min(2 * pause, LONGEST_RESTART_MS)) {
    const startedAt = Date.now();
    const ending = await runOnce(server, stopping).catch(String);
    if (Date.now() - startedAt > LONGEST_RESTART_MS) pause = RESTART_MS;
    // Before any word of it, since Ctrl-C may reach it sooner than it does this process.
    const goesOn = await sleep(pause, true, { signal: stopping }).catch(() => false);
    if (goesOn) log.warn({ ending }, "A process of the site ended, and is being started again");
  }
}

/**
 * Further processes accept connections from the same socket as this one, so a new connection goes
 * to one that is free. This one answers alone until they are ready, and while they are replaced.
 */
export function startWebProcesses(server: Server): { stop(): Promise<void> } {
  const stopping = new AbortController();
  const running = Array.from({ length: siblings.get().count - 1 }, () =>
    keepRunning(server, stopping.signal),
  );
  return {
    async stop() {
      stopping.abort();
      await Promise.all(running);
    },
  };
}
