import * as z from "zod";
import type { Actor } from "./actor";
import { admitChange } from "../base/audit";
import { db } from "../base/db";
import { prepared } from "../base/prepared";
import { parseInput, ServiceError } from "../base/service-error";
import { mergeEdit } from "../base/merge-edit";
import { lockSite } from "../base/locks";

const optionsSchema = z.object({ practiceOn: z.boolean(), playgroundOn: z.boolean() });

export type SiteOptions = z.output<typeof optionsSchema>;

const selectOptions = prepared("site-options", `SELECT * FROM "Site"`);

export async function siteOptions(): Promise<SiteOptions> {
  return optionsSchema.parse((await selectOptions())[0]);
}

export function requireAdministrator(actor: Actor): void {
  if (!actor.isAdministrator) {
    throw new ServiceError("forbidden", "Only an administrator can do this.");
  }
}

export async function saveSiteOptions(actor: Actor, input: unknown): Promise<void> {
  requireAdministrator(actor);
  const typed = parseInput(optionsSchema, input);
  await db().$transaction(async (transaction) => {
    await lockSite(transaction);
    const options = mergeEdit(input, await transaction.site.findFirstOrThrow(), typed);
    await transaction.site.updateMany({ data: options });
    await admitChange(transaction, {
      actorId: actor.id,
      courseId: null,
      action: "site.update",
      subjectId: "site",
      details: options,
    });
  });
}
