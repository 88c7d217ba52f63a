import { withSite } from "../server/runtime/with-site";
import { readEnvironment } from "../server/settings";
import { print } from "./output";

export function migrate(): Promise<void> {
  return withSite(readEnvironment(), async (migrated) => {
    for (const name of migrated) await print(`Applied ${name}\n`);
    await print("The database is up to date.\n");
  });
}
