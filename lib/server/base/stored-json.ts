import * as z from "zod";
import { BOOKS, DIALECTS, EMPTY_WORD_SIGNS, SET_BRACKETS } from "../../automata/notation";
import { UNION_SIGNS, type Notation } from "../../automata/notation";
import { toStorable } from "../../automata/symbols";
import type { Prisma } from "../generated/client";

export const notationSchema: z.ZodType<Notation> = z.object({
  dialect: z.enum(DIALECTS),
  emptyWord: z.enum(EMPTY_WORD_SIGNS),
  setBrackets: z.enum(SET_BRACKETS),
  unionSign: z.enum(UNION_SIGNS).optional(),
  book: z.enum(BOOKS).optional(),
});

/** Plain data as text that Postgres takes as jsonb. */
export function toJsonText(value: unknown): string {
  return JSON.stringify(value, (_key, part: unknown) =>
    typeof part === "string" ? toStorable(part) : part,
  );
}

/** Plain data as Prisma's value for a jsonb column. */
export function toJson(value: unknown): Prisma.InputJsonValue {
  return JSON.parse(toJsonText(value)) as Prisma.InputJsonValue;
}
