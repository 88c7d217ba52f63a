import * as z from "zod";
import type { Actor } from "../../accounts/actor";
import { requireAdministrator } from "../../accounts/site-options";
import { admitChange } from "../../base/audit";
import { db } from "../../base/db";
import { lockSite } from "../../base/locks";
import { badField, found, parseInput } from "../../base/service-error";
import { asId, optionalText, requiredText } from "../../base/text";
import { mergeEdit } from "../../base/merge-edit";
import type { LtiPlatform } from "../../generated/client";
import { safeAddress } from "../platform/fields";

/** A list, or a text with spaces or commas between its entries. */
function listOf(entry: z.ZodType<string>): z.ZodType<string[]> {
  const split = (given: unknown): unknown =>
    typeof given === "string" ? given.split(/[\s,]+/).filter(Boolean) : (given ?? []);
  return z.preprocess(split, z.array(entry).max(100));
}

const host = z
  .string()
  .transform((text) => (text.includes("://") ? text : `https://${text}`))
  .pipe(safeAddress)
  .transform((address) => new URL(address).origin);

const platformSchema = z.object({
  name: requiredText("a name"),
  issuer: safeAddress.pipe(z.string().max(500)),
  clientId: requiredText("the client id", 255),
  deployments: listOf(requiredText("a deployment id", 255)),
  authUrl: safeAddress,
  tokenUrl: safeAddress,
  keysUrl: safeAddress,
  audience: optionalText("an audience", 2000)
    .nullish()
    .transform((text) => text || null),
  hosts: listOf(host),
});

/** For a caller that has checked the right to. With an id, it changes that registration. */
export function storePlatform(
  actorId: string | null,
  input: unknown,
  id?: string,
): Promise<LtiPlatform> {
  const typed = parseInput(platformSchema, input);
  return db().$transaction(async (transaction) => {
    await lockSite(transaction);
    const before =
      id === undefined
        ? undefined
        : found(await transaction.ltiPlatform.findUnique({ where: { id: asId(id) } }), "LMS");
    const data = before ? mergeEdit(input, before, typed) : typed;
    const { issuer, clientId } = data;
    const twin = await transaction.ltiPlatform.findFirst({ where: { issuer, clientId } });
    if (twin && twin.id !== before?.id) {
      throw badField("clientId", `“${twin.name}” already has this issuer and client id.`);
    }
    const after = await (before
      ? transaction.ltiPlatform.update({ where: { id: before.id }, data })
      : transaction.ltiPlatform.create({ data }));
    await admitChange(transaction, {
      actorId,
      courseId: null,
      action: before ? "lti.update" : "lti.register",
      subjectId: after.id,
      details: { before, after },
    });
    return after;
  });
}

/** The actor is `null` on the command line. */
export async function savePlatform(
  actor: Actor | null,
  input: unknown,
  id?: string,
): Promise<LtiPlatform> {
  if (actor) requireAdministrator(actor);
  return storePlatform(actor?.id ?? null, input, id);
}

export interface ListedPlatform extends LtiPlatform {
  readonly courses: number;
  readonly people: number;
}

export async function listPlatforms(actor: Actor): Promise<ListedPlatform[]> {
  requireAdministrator(actor);
  const platforms = await db().ltiPlatform.findMany({
    include: { _count: true },
    orderBy: { name: "asc" },
  });
  return platforms.map(({ _count: { courses, users }, ...platform }) => ({
    ...platform,
    courses,
    people: users,
  }));
}

/** Accounts, places and work stay. */
export async function removePlatform(actor: Actor, id: string): Promise<void> {
  requireAdministrator(actor);
  const where = { id: asId(id) };
  await db().$transaction(async (transaction) => {
    const before = found(await transaction.ltiPlatform.findUnique({ where }), "LMS");
    await transaction.ltiPlatform.delete({ where });
    await admitChange(transaction, {
      actorId: actor.id,
      courseId: null,
      action: "lti.remove",
      subjectId: before.id,
      details: { before },
    });
  });
}
