import { randomBytes } from "node:crypto";
import { audit } from "../audit";
import { db } from "../db";
import { ServiceError } from "../service-error";
import { ACTOR_FIELDS, type Actor } from "./actor";
import { normalEmail } from "./passwords";
import { sha256 } from "./secrets";

/** For the command line, where access to the database is the authority. */
export async function issueTokenForEmail(email: string): Promise<string> {
  const account = await db().account.findUnique({ where: { email: normalEmail(email) } });
  if (!account) throw new ServiceError("not-found", `No account has the address ${email}.`);
  const token = `sc_${randomBytes(32).toString("base64url")}`;
  await db().$transaction(async (transaction) => {
    const { id } = await transaction.apiToken.create({
      data: { accountId: account.id, label: "Command line", hash: sha256(token) },
    });
    await audit(transaction, {
      actorId: null,
      courseId: null,
      action: "token.create",
      subjectId: account.id,
      details: { tokenId: id },
    });
  });
  return token;
}

export async function actorForToken(token: string): Promise<Actor | null> {
  const row = await db().apiToken.findUnique({
    where: { hash: sha256(token) },
    select: { account: { select: ACTOR_FIELDS } },
  });
  return row?.account ?? null;
}
