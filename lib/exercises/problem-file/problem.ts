import * as z from "zod";
import { KIND_NAMES, type KindName } from "../registry";

export const DIFFICULTIES = ["easy", "medium", "hard"] as const;

/** The fields that every problem file has. All its other fields are the kind's spec. */
export const headerSchema = z.object({
  format: z.literal(1).describe("The version of the file format."),
  title: z.string().trim().min(1).max(200),
  statement: z.string().trim().min(1).max(20_000).describe("Markdown, with maths between $ signs."),
  kind: z.enum(KIND_NAMES),
  topic: z.string().trim().min(1).max(100).optional(),
  difficulty: z.enum(DIFFICULTIES).optional(),
  copyOf: z
    .string()
    .trim()
    .min(1)
    .max(100)
    .optional()
    .describe("The built-in problem that this began as."),
});

export interface Problem {
  readonly title: string;
  readonly statement: string;
  readonly kind: KindName;
  readonly topic?: string;
  readonly difficulty?: (typeof DIFFICULTIES)[number];
  readonly copyOf?: string;
  /** As parsed by the kind's schema, which is how it is stored. */
  readonly spec: unknown;
}

export interface LineError {
  /** From 1. */
  readonly line: number;
  readonly message: string;
}
