import { isDeepStrictEqual } from "node:util";
import * as z from "zod";
import { DIFFICULTIES } from "../../exercises/problem-file/problem";
import { KIND_NAMES, kindNamed } from "../../exercises/registry";
import { inThread } from "../base/threads";
import { parseInput, ServiceError } from "../base/service-error";
import { toJson } from "../base/stored-json";
import { optionalText, requiredText } from "../base/text";
import type { Content } from "./store-problem";

const POINTS = "Give from 0 to 1,000 points, in steps of 0.01.";
export const pointsSchema = z
  .number(POINTS)
  .min(0, POINTS)
  .max(1000, POINTS)
  .multipleOf(0.01, POINTS);

export const problemIdSchema = z.string().regex(/^[a-z\d]{12,40}$/, "This is not a problem's id.");

/** Problem files refuse these, so a problem that held one could not be exported. */
const fileText = (text: z.ZodString): z.ZodString =>
  text
    .overwrite((value) => value.replace(/\r\n?/g, "\n"))
    .refine((value) => !/[^\P{Cc}\n\t]/u.test(value), "This holds a control character.");

export const problemSchema = z.object({
  title: fileText(requiredText("a title")),
  statement: fileText(requiredText("a statement", 20_000)).optional(),
  kind: z.enum(KIND_NAMES),
  topic: fileText(optionalText("a topic", 100)).nullish(),
  difficulty: z.enum(DIFFICULTIES).nullish(),
  spec: z.unknown(),
});

/** The only way from an author's input to a revision: the checks of `statecraft check`. */
export async function checkedContent(input: unknown): Promise<Content> {
  const { title, statement = title, kind, spec, ...labels } = parseInput(problemSchema, input);
  const issues = await inThread("slow", "checkProblem", { kind, spec, title, statement });
  if (issues.length > 0) {
    throw new ServiceError("invalid", "The problem did not pass its checks.", {
      problems: issues.map(({ path, message }) => ({
        code: "bad-spec",
        cell: path.join("."),
        message,
      })),
    });
  }
  const parsed = kindNamed(kind).specSchema.parse(spec);
  return { ...labels, title, statement, kind, topic: labels.topic || null, spec: parsed };
}

export function sameContent(left: Content, right: Content): boolean {
  const parts = ({ title, statement, kind, topic, difficulty, spec }: Content): unknown =>
    toJson([title, statement, kind, topic ?? null, difficulty ?? null, spec]);
  return isDeepStrictEqual(parts(left), parts(right));
}
