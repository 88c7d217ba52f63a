// A further process of `serve`, which only answers requests. See runtime/web-processes.ts.
import { once } from "node:events";
import type { Server } from "node:net";
import { log } from "../server/base/log";
import { adoptSettings, type Settings } from "../server/base/settings";
import { siblings } from "../server/base/siblings";
import { whileBusy } from "../server/base/spare-time";
import { closePools } from "../server/site/runtime/close-pools";
import { listen } from "../server/site/runtime/http-server";
import type { Report } from "../server/site/runtime/web-processes";
import { recordFailures } from "../server/site/status/failures";
import { prepareSite } from "./site-handler";
import { stopSignal } from "./stop-signal";

function report(news: Report): void {
  if (process.connected) process.send?.(news);
}

function order(name: "listen" | "stop"): Promise<unknown> {
  return new Promise((resolve) => {
    process.on("message", (message, handle) => message === name && resolve(handle));
  });
}

async function answerRequests(): Promise<void> {
  const [settings] = (await once(process, "message")) as [Settings];
  const stopped = Promise.race([stopSignal(), order("stop")]);
  adoptSettings(settings);
  Object.assign(siblings.get(), { count: settings.processes, isFirst: false });
  const failures = recordFailures();
  const { handler } = await prepareSite();

  const shared = order("listen");
  report("ready");
  const http = await listen(settings, { socket: (await shared) as Server, handler });
  report("answering");
  whileBusy(() => report("busy"));

  await stopped;
  await http.close();
  await failures.stop();
  await closePools();
}

for (const stream of [process.stdout, process.stderr]) stream.on("error", () => {});
// The first process was killed. Whatever starts the site again needs the port at once.
process.once("disconnect", () => process.exit(1));
if (!process.connected) process.exit(1);

await answerRequests().catch((error: unknown) => {
  log.error({ err: error }, "A further process failed");
  process.exit(1);
});
process.exit();
