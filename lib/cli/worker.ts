import { startWorker } from "../server/jobs/worker";
import { withSite } from "../server/runtime/with-site";
import { readEnvironment } from "../server/settings";
import { print } from "./output";
import { stopSignal } from "./stop-signal";

export function worker(): Promise<void> {
  const stopped = stopSignal();
  return withSite(readEnvironment(), async () => {
    const jobs = await startWorker();
    await print("The worker is running. Press Ctrl-C to stop.\n");
    await stopped;
    await jobs.stop();
  });
}
