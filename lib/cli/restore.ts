import { requireRestorable, restoreBackup } from "../server/site/backup/restore";
import { withSite } from "../server/site/runtime/with-site";
import { readEnvironment } from "../server/base/environment";
import { print, warn } from "./output";
import { untilStopped } from "./stop-signal";

export async function restore(file: string, { replace }: { replace?: boolean }): Promise<void> {
  const environment = readEnvironment();
  const { madeAt } = await requireRestorable(file);
  await untilStopped("The site is as it was.", (signal) =>
    withSite(environment, async () => {
      const { leftOut, replaced } = await restoreBackup(file, { replace, signal });
      for (const table of leftOut)
        warn(`The table ${table} is not Statecraft's, and was left out.`);
      if (replaced) await print(`The site that was here is kept in ${replaced}\n`);
      await print(`Restored the site as it was at ${madeAt}. Everybody signs in again.\n`);
    }),
  );
}
