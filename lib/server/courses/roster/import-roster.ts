import * as z from "zod";
import { FIELDS, hasIdentifier } from "../../../formats/sheets/fields";
import type { RosterFile, RosterSource } from "../../../formats/sheets/roster";
import {
  DROP_CHOICES,
  planRoster,
  type DropChoice,
  type RosterPlan,
} from "../../../policy/roster/plan";
import type { Actor } from "../../accounts/actor";
import { sha256 } from "../../base/secrets";
import { requireUnarchived } from "../../base/archived";
import { placeIn } from "../place";
import { db, type Transaction } from "../../base/db";
import { inThread } from "../../base/threads";
import { changePeople } from "../people/change-people";
import { ServiceError } from "../../base/service-error";
import { storePlan } from "./store-plan";

const optionsSchema = z.strictObject({
  preview: z.union([z.boolean(), z.stringbool()], "Give true or false.").default(false),
  drop: z.enum(DROP_CHOICES, "Give none, sections or all.").default("none"),
  fingerprint: z.string().optional(),
  /** Given by a caller that lets people choose the columns, and so can show a file without any. */
  layout: z
    .object({
      columns: z.partialRecord(z.enum(FIELDS), z.int().min(0)).optional(),
      hasHeader: z.boolean().optional(),
    })
    .optional(),
});

function parseOptions(options: unknown): z.output<typeof optionsSchema> {
  const parsed = optionsSchema.safeParse(options);
  if (parsed.success) return parsed.data;
  const faults = parsed.error.issues.map(({ path, message }) =>
    path.length > 0 ? `${path.join(".")}: ${message}` : `${message}.`,
  );
  throw new ServiceError("bad-request", faults.join(" "));
}

export interface RosterImport extends RosterPlan {
  /** Stands for this very plan. */
  readonly fingerprint: string;
  readonly source: RosterSource;
}

async function planFor(
  client: Transaction,
  courseId: string,
  { rows, source }: RosterFile,
  drop: DropChoice,
): Promise<RosterImport> {
  const members = await client.member.findMany({
    where: { courseId },
    orderBy: [{ name: "asc" }, { id: "asc" }],
  });
  const plan = planRoster(rows, rows.length > 0 ? members : [], drop);
  const fingerprint = sha256(JSON.stringify([courseId, { ...plan, notes: null }]));
  return { ...plan, fingerprint, source };
}

function requirePeople({ rows, source }: RosterFile): void {
  if (rows.length > 0) return;
  throw new ServiceError(
    "invalid",
    hasIdentifier(source.columns)
      ? "Nobody is listed in the file."
      : "No column is known to identify people. Head one Email, Login or Student ID, or choose the columns on the import page.",
  );
}

function requireSeen(plan: RosterImport, fingerprint: string | undefined): void {
  if (fingerprint === undefined && plan.problems.length > 0) {
    throw new ServiceError(
      "invalid",
      "Some rows are refused, so nothing was imported. Correct them, or send a preview's fingerprint to import the rest.",
      { problems: plan.problems },
    );
  }
  if (fingerprint !== undefined && fingerprint !== plan.fingerprint) {
    throw new ServiceError(
      "conflict",
      "The roster or the file has changed since the preview, so nothing was imported.",
    );
  }
}

/** Previews a roster file, or applies it all or nothing. The file is read only for those who may. */
export async function importRoster(
  actor: Actor,
  courseId: string,
  readFile: () => Promise<Uint8Array>,
  options: unknown,
): Promise<RosterImport> {
  requireUnarchived((await placeIn(actor, courseId, "manage")).course);
  const { preview, drop, fingerprint, layout } = parseOptions(options);
  const read = await inThread("slow", "readRoster", { bytes: await readFile(), layout });
  if (!read.ok) throw new ServiceError(read.code, read.message);
  const file = read.value;
  if (!(preview && layout)) requirePeople(file);
  if (preview) return planFor(db(), courseId, file, drop);

  return changePeople(actor, courseId, "manage", async (transaction) => {
    const plan = await planFor(transaction, courseId, file, drop);
    requireSeen(plan, fingerprint);
    await storePlan(transaction, { actorId: actor.id, courseId }, plan);
    return plan;
  });
}
