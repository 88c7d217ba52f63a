import * as z from "zod";
import type { Actor } from "../../accounts/actor";
import { getGradebook, type Missing } from "../gradebook/get-gradebook";
import { inThread } from "../../base/threads";
import { parseInput, ServiceError } from "../../base/service-error";
import type { FilledFile } from "./fill-in-file";

const POINTS = "A column may be out of 0 to 100,000 points.";

const matchesSchema = z
  .array(
    z.object({
      column: z.int(),
      assignmentId: z.string(),
      points: z.number(POINTS).min(0, POINTS).max(100_000, POINTS),
    }),
  )
  .max(1000)
  .optional();

/** Puts the course's marks into a file that an LMS exported. Nothing is stored. */
export async function fillInGrades(
  actor: Actor,
  courseId: string,
  upload: {
    readonly read: () => Promise<Uint8Array>;
    readonly matches?: unknown;
    readonly missing?: Missing;
  },
): Promise<FilledFile> {
  const { assignments, rows } = await getGradebook(actor, courseId, upload.missing);
  const matches = parseInput(matchesSchema, upload.matches);
  const task = { bytes: await upload.read(), grades: { assignments, rows }, matches };
  const filled = await inThread("slow", "fillInFile", task);
  if (!filled.ok) throw new ServiceError(filled.code, filled.message);
  return filled.value;
}
