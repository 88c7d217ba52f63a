import { issueTokenForEmail } from "../server/accounts/api-tokens";
import { withSite } from "../server/runtime/with-site";
import { readEnvironment } from "../server/settings";
import { print } from "./output";

export function token(email: string): Promise<void> {
  return withSite(readEnvironment(), async () => {
    await print(`${await issueTokenForEmail(email)}\n`);
  });
}
