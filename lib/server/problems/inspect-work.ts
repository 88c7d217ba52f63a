import * as z from "zod";
import { KIND_NAMES } from "../../exercises/registry";
import type { Inspection } from "../../exercises/inspect";
import type { Actor } from "../accounts/actor";
import { placeIn } from "../courses/place";
import { inThread } from "../base/threads";
import { problemSchema } from "./problem-input";
import { countUse, type Rate } from "../base/rate-limit";
import { parseInput } from "../base/service-error";

/** Checks share the slow lane with explosive answers, so no author may fill it. */
export const AUTHORING_RATE: Rate = {
  name: "authoring",
  times: 240,
  seconds: 60,
  message: "You have run many checks in the last minute.",
};

const unfinishedSchema = z.object({
  title: z.string().default(""),
  statement: z.string().default(""),
  kind: z.enum(KIND_NAMES),
  spec: z.unknown(),
});

/** Every check that saving would run, and the facts of the key. Nothing is stored. */
export async function inspectWork(
  actor: Actor,
  courseId: string,
  input: unknown,
): Promise<Inspection> {
  await placeIn(actor, courseId, "manage");
  const problem = parseInput(unfinishedSchema, input);
  await countUse(AUTHORING_RATE, actor.id);
  const inspection = await inThread("slow", "inspectProblem", problem);
  const header = (problemSchema.safeParse(input).error?.issues ?? []).map(({ path, message }) => ({
    path: path.map(String),
    message,
  }));
  return { ...inspection, issues: [...header, ...inspection.issues] };
}
