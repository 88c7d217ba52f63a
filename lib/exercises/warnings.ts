import * as z from "zod";
import { DIALECTS } from "../automata/notation";
import { markdownFaults } from "../formats/markdown/faults";
import type { SpecIssue } from "./contract";
import { sourceSchema, type Source } from "./language/source";
import { sourceWarnings } from "./language/stray-symbols";

const words = z.array(z.string()).catch([]);

/** The fields that kinds have in common. One that is missing or unfinished is passed over. */
const commonSchema = z.object({
  alphabet: z.array(z.string()).optional().catch(undefined),
  dialect: z.enum(DIALECTS).catch("textbook"),
  examples: z.object({ accept: words, reject: words }).catch({ accept: [], reject: [] }),
  modelAnswer: z.string().catch(""),
  variants: z.unknown().optional(),
  key: sourceSchema.optional().catch(undefined),
  secondKey: sourceSchema.optional().catch(undefined),
  given: z.union([sourceSchema, z.array(sourceSchema)]).catch([]),
});

/**
 * What an author should look at, but may well have meant. Unlike the checks of publishing, these
 * stop nothing. It loads KaTeX and no grader, so the browser and `check` import it on demand.
 */
export function problemWarnings(problem: { statement?: unknown; spec: unknown }): SpecIssue[] {
  const statement = typeof problem.statement === "string" ? problem.statement : "";
  const at = (field: string, messages: string[]): SpecIssue[] =>
    messages.map((message) => ({ path: [field], message }));
  const inStatement = at("statement", markdownFaults(statement));
  const spec = commonSchema.safeParse(problem.spec).data;
  if (!spec) return inStatement;

  const shown = [statement, ...spec.examples.accept, ...spec.examples.reject].join(" ");
  const about = (field: string, sources: readonly (Source | undefined)[]): SpecIssue[] =>
    sources.flatMap((source) => (source ? at(field, sourceWarnings(source, spec, shown)) : []));
  // A key with places for parameters is not yet an expression, and a given machine is in plain view.
  const inLanguages = spec.variants
    ? []
    : [
        ...about("key", [spec.key]),
        ...about("secondKey", [spec.secondKey]),
        ...about(
          "given",
          [spec.given].flat().filter((given) => "regex" in given),
        ),
      ];
  return [...inStatement, ...inLanguages, ...at("modelAnswer", markdownFaults(spec.modelAnswer))];
}
