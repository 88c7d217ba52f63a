import * as z from "zod";
import { DIALECTS, EMPTY_WORD_SIGNS, SET_BRACKETS, type Notation } from "../automata/notation";
import type { Prisma } from "./generated/client";
import { toStorable } from "./text";

export const notationSchema: z.ZodType<Notation> = z.object({
  dialect: z.enum(DIALECTS),
  emptyWord: z.enum(EMPTY_WORD_SIGNS),
  setBrackets: z.enum(SET_BRACKETS),
});

/** Plain data as a value for a jsonb column. */
export function toJson(value: unknown): Prisma.InputJsonValue {
  const text = JSON.stringify(value, (_key, part: unknown) =>
    typeof part === "string" ? toStorable(part) : part,
  );
  return JSON.parse(text) as Prisma.InputJsonValue;
}
