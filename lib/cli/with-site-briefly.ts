import { withSite } from "../server/site/runtime/with-site";
import { readEnvironment } from "../server/base/environment";
import { stopSignal } from "./stop-signal";

/** For a command that ends by itself in a moment. */
export function withSiteBriefly(work: Parameters<typeof withSite>[1]): Promise<void> {
  const environment = readEnvironment();
  // Ctrl-C waits for the end, or the embedded Postgres would be left running.
  if (environment.databaseUrl === undefined) void stopSignal();
  return withSite(environment, work);
}
