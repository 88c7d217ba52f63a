import { issueTokenForEmail } from "../server/accounts/api-tokens";
import { print } from "./output";
import { withSiteBriefly } from "./with-site-briefly";

export function token(email: string): Promise<void> {
  return withSiteBriefly(async () => {
    await print(`${await issueTokenForEmail(email)}\n`);
  });
}
