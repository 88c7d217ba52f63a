import { db } from "../base/db";
import type { Account } from "../generated/client";
import { ServiceError } from "../base/service-error";
import { asId } from "../base/text";
import { accountsNamed, normalName } from "./sign-in-name";

/** For the command line. `vouched` is false when the name is one that anybody may have typed. */
export async function findAccount(idOrName: string): Promise<Account & { vouched: boolean }> {
  const name = normalName(idOrName);
  const byId = await db().account.findUnique({ where: { id: asId(idOrName) } });
  const account = byId ?? (await accountsNamed(db(), name))[0];
  if (!account) {
    throw new ServiceError("not-found", `No account has the address or login ${idOrName}.`);
  }
  return { ...account, vouched: account === byId || account.email === name };
}
