import {
  inviteInstructor,
  listAccounts,
  resetLink,
  setSiteRole,
  type AccountListing,
} from "../server/accounts/administration";
import { findAccount } from "../server/accounts/find-account";
import { emailSchema } from "../server/accounts/sign-in-name";
import { moveAllPlaces } from "../server/courses/people/move-place";
import { counted } from "../text/wording";
import { CommandError } from "./exit";
import { print, visible, warn } from "./output";
import { withSiteBriefly } from "./with-site-briefly";

function line(account: AccountListing): string {
  const { id, role, name, email, unverifiedEmail, login, usesSso } = account;
  const ways = [
    email,
    unverifiedEmail && `${unverifiedEmail} (unverified)`,
    login,
    usesSso && "(single sign-on)",
  ];
  return `${[id, role, ways.filter(Boolean).join(", "), name].map(visible).join("\t")}\n`;
}

/** Or an operator would hand a right, or a colleague, to whoever typed the name first. */
async function vouchedId(idOrName: string): Promise<string> {
  const { id, name, vouched } = await findAccount(idOrName);
  if (vouched) return id;
  throw new CommandError(
    `Anybody may have typed ${idOrName}: it is not a verified address. If the account of ${name} is the one you mean, give its id, ${id}.`,
  );
}

export function list(search?: string): Promise<void> {
  return withSiteBriefly(async () => {
    await print((await listAccounts(null, { search })).accounts.map(line).join(""));
  });
}

export function invite(email: string): Promise<void> {
  return withSiteBriefly(async () => {
    if (!emailSchema.safeParse(email).success) {
      throw new CommandError(`${email} is not an email address.`);
    }
    const { url, mailed } = await inviteInstructor(null, { email });
    if (mailed) warn(`The link was mailed to ${email}.`);
    await print(`${url}\n`);
  });
}

export function reset(account: string): Promise<void> {
  return withSiteBriefly(async () => {
    await print(`${(await resetLink(null, await vouchedId(account))).url}\n`);
  });
}

export function setRole(account: string, role: string): Promise<void> {
  return withSiteBriefly(async () => setSiteRole(null, await vouchedId(account), { role }));
}

export function move(from: string, to: string): Promise<void> {
  return withSiteBriefly(async () => {
    const places = await moveAllPlaces(await vouchedId(from), await vouchedId(to));
    await print(`Moved ${counted(places, "course enrolment")}, with all the work.\n`);
  });
}
