import * as z from "zod";
import { admitChange } from "../base/audit";
import { db } from "../base/db";
import { found, parseInput } from "../base/service-error";
import { asId, requiredText } from "../base/text";
import { ACTOR_FIELDS, type Actor } from "./actor";
import { findAccount } from "./find-account";
import { randomSecret, sha256 } from "../base/secrets";

export interface TokenListing {
  readonly id: string;
  readonly label: string;
  readonly createdAt: string;
}

const tokenSchema = z.object({ label: requiredText("a label", 100) });

async function issueToken(actor: Actor | null, accountId: string, label: string): Promise<string> {
  const token = `sc_${randomSecret(32)}`;
  await db().$transaction(async (transaction) => {
    const { id } = await transaction.apiToken.create({
      data: { accountId, label, hash: sha256(token) },
    });
    await admitChange(transaction, {
      actorId: actor?.id ?? null,
      courseId: null,
      action: "token.create",
      subjectId: accountId,
      details: { tokenId: id, label },
    });
  });
  return token;
}

/** For the command line, where access to the database is the authority. */
export async function issueTokenForEmail(email: string): Promise<string> {
  return issueToken(null, (await findAccount(email)).id, "Command line");
}

export async function createToken(actor: Actor, input: unknown): Promise<string> {
  return issueToken(actor, actor.id, parseInput(tokenSchema, input).label);
}

export async function listTokens(actor: Actor): Promise<TokenListing[]> {
  const tokens = await db().apiToken.findMany({
    where: { accountId: actor.id },
    orderBy: { createdAt: "desc" },
  });
  return tokens.map(({ id, label, createdAt }) => ({ id, label, createdAt: createdAt.toJSON() }));
}

export async function revokeToken(actor: Actor, tokenId: string): Promise<void> {
  await db().$transaction(async (transaction) => {
    const where = { id: asId(tokenId), accountId: actor.id };
    const { label } = found(await transaction.apiToken.findFirst({ where }), "token");
    await transaction.apiToken.deleteMany({ where });
    await admitChange(transaction, {
      actorId: actor.id,
      courseId: null,
      action: "token.revoke",
      subjectId: actor.id,
      details: { tokenId, label },
    });
  });
}

export async function actorForToken(token: string): Promise<Actor | null> {
  const row = await db().apiToken.findUnique({
    where: { hash: sha256(token) },
    select: { account: { select: ACTOR_FIELDS } },
  });
  return row?.account ?? null;
}
