import { startWorker } from "../server/site/worker";
import { log } from "../server/base/log";
import { withSite } from "../server/site/runtime/with-site";
import { readEnvironment } from "../server/base/environment";
import { recordFailures } from "../server/site/status/failures";
import { print } from "./output";
import { stopSignal } from "./stop-signal";

export function worker(): Promise<void> {
  const stopped = stopSignal();
  // Node would print every field of the error.
  process.on("uncaughtException", (error) => {
    log.fatal({ err: error }, "The worker crashed");
    process.exit(1);
  });
  // graphile-worker leaves one when the database goes away as a job ends. In `serve`, Next logs it.
  process.on("unhandledRejection", (error) => log.error({ err: error }, "Background work failed"));
  return withSite(readEnvironment(), async () => {
    const failures = recordFailures();
    const jobs = await startWorker();
    await print("The worker is running. Press Ctrl-C to stop.\n");
    await stopped;
    await jobs.stop();
    await failures.stop();
  });
}
