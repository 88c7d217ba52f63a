import { createPrivateKey, createPublicKey, generateKeyPair } from "node:crypto";
import { promisify } from "node:util";
import { SignJWT, type JWTPayload } from "jose";
import type { Actor } from "../../accounts/actor";
import { requireAdministrator } from "../../accounts/site-options";
import { admitChange } from "../../base/audit";
import { db } from "../../base/db";
import { lockSite } from "../../base/locks";
import type { LtiKey } from "../../generated/client";

/** What a retired key signed has long expired by then. */
const PUBLISHED_AFTER_RETIRING_MS = 60 * 60 * 1000;

async function newPem(): Promise<string> {
  const { privateKey } = await promisify(generateKeyPair)("rsa", { modulusLength: 2048 });
  return privateKey.export({ type: "pkcs8", format: "pem" }).toString();
}

/** Made when it is first needed. */
export async function signingKey(): Promise<LtiKey> {
  const inUse = { where: { retiredAt: null } };
  const key = await db().ltiKey.findFirst(inUse);
  if (key) return key;
  const pem = await newPem();
  return db().$transaction(async (transaction) => {
    await lockSite(transaction);
    const rival = await transaction.ltiKey.findFirst(inUse);
    return rival ?? transaction.ltiKey.create({ data: { pem } });
  });
}

/** An LMS fetches the new key when it first meets its id. */
export async function rotateKey(actor: Actor): Promise<void> {
  requireAdministrator(actor);
  const pem = await newPem();
  await db().$transaction(async (transaction) => {
    await lockSite(transaction);
    // So that rotating twice withdraws a stolen key at once.
    await transaction.ltiKey.deleteMany({ where: { retiredAt: { not: null } } });
    await transaction.ltiKey.updateMany({ data: { retiredAt: new Date() } });
    const { id } = await transaction.ltiKey.create({ data: { pem } });
    await admitChange(transaction, {
      actorId: actor.id,
      courseId: null,
      action: "lti.rotate",
      subjectId: id,
      details: {},
    });
  });
}

/** As a JSON Web Key Set. */
export async function publicKeys(): Promise<{ keys: object[] }> {
  const current = await signingKey();
  const since = new Date(Date.now() - PUBLISHED_AFTER_RETIRING_MS);
  const retired = await db().ltiKey.findMany({ where: { retiredAt: { gt: since } } });
  const keys = [current, ...retired].map(({ id, pem }) => ({
    ...createPublicKey(pem).export({ format: "jwk" }),
    ...{ kid: id, alg: "RS256", use: "sig" },
  }));
  return { keys };
}

export async function signAsTool(claims: JWTPayload): Promise<string> {
  const { id, pem } = await signingKey();
  return new SignJWT(claims)
    .setProtectedHeader({ alg: "RS256", typ: "JWT", kid: id })
    .setIssuedAt()
    .setExpirationTime("5m")
    .sign(createPrivateKey(pem));
}
