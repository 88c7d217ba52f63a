import { print } from "./output";
import { withSiteBriefly } from "./with-site-briefly";

export function migrate(): Promise<void> {
  return withSiteBriefly(async (migrated) => {
    for (const name of migrated) await print(`Applied ${name}\n`);
    await print("The database is up to date.\n");
  });
}
