import { Budget, LimitError } from "../automata/budget";
import { DEFAULT_NOTATION, DIALECTS } from "../automata/notation";
import type { SpecIssue } from "./contract";
import { siteContext } from "./grade";
import { cleaned, surveyText, uncleanCharacter } from "./json-text";
import { MAX_ANSWER_BYTES, readAnswer } from "./read-answer";
import { kindNamed, type AnyKind } from "./registry";
import { parseForPeople } from "./schema-issues";
import { placeholdersIn } from "./statement";

export interface UncheckedProblem {
  readonly kind: string;
  readonly spec: unknown;
  /** With these, the `{{name}}` places are checked against the variants' parameters. */
  readonly title?: string;
  readonly statement?: string;
}

const TRIAL_SEEDS = 12;
/** Trial variants get this part of the site's budget, which leaves room for an unlucky seed. */
const TRIAL_SHARE = 1 / 10;

/** The checks of publishing. Paths lead into the spec, or are `["title"]` or `["statement"]`. */
export function checkProblem(draft: UncheckedProblem): SpecIssue[] {
  try {
    return issuesOf(draft).map(({ path, message }) => ({ path, message: cleaned(message) }));
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    return [{ path: [], message: `This problem is too large to grade. ${error.message}` }];
  }
}

function issuesOf(draft: UncheckedProblem): SpecIssue[] {
  const kind = kindNamed(draft.kind);
  const parsed = parseForPeople(kind.specSchema, draft.spec, "The problem");
  if (!parsed.ok) return parsed.issues;
  const spec = parsed.value;
  const mistakes = textIssues(spec);
  if (mistakes.length === 0) mistakes.push(...kind.checkSpec(spec, siteContext()));
  if (mistakes.length > 0) return mistakes;

  const tried = new Set<string>();
  for (let seed = 0; seed < TRIAL_SEEDS; seed++) {
    const variant = trialVariant(kind, spec, seed);
    if (!variant) return [...placeIssues(draft, []), ...solutionIssues(kind, spec)];
    if (variant === "none found") {
      const message = "Variants like these are too rare to find. Allow a wider range of sizes.";
      return [{ path: ["variants"], message }];
    }
    if (tried.size === tried.add(JSON.stringify(variant)).size) continue;
    const issues = kind.checkSpec(variant.spec, siteContext());
    if (issues.length === 0) issues.push(...solutionIssues(kind, variant.spec));
    issues.push(...placeIssues(draft, Object.keys(variant.parameters)));
    if (issues.length > 0) return issues;
  }
  return [];
}

function trialVariant(
  kind: AnyKind,
  spec: unknown,
  seed: number,
): ReturnType<AnyKind["generate"]> | "none found" {
  const { budget, notation } = siteContext();
  try {
    return kind.generate(spec, seed, { notation, budget: new Budget(budget.limit * TRIAL_SHARE) });
  } catch (error) {
    if (error instanceof LimitError) return "none found";
    throw error;
  }
}

function textIssues(spec: unknown): SpecIssue[] {
  const { bytes, unclean } = surveyText(spec, MAX_ANSWER_BYTES);
  if (bytes > MAX_ANSWER_BYTES) {
    return [{ path: [], message: "The problem is over the limit of 1 MB." }];
  }
  return unclean.map(({ path, text }) => ({
    path,
    message: `This text holds ${uncleanCharacter(text)}.`,
  }));
}

/** In every dialect, since any course may adopt the problem. */
function solutionIssues(kind: AnyKind, spec: unknown): SpecIssue[] {
  for (const dialect of DIALECTS) {
    const notation = { ...DEFAULT_NOTATION, dialect };
    const { answer, noAnswer } = kind.solve(spec, siteContext(notation));
    if (noAnswer) continue;
    const reading = readAnswer(kind, kind.view(spec, notation), answer, notation);
    if (!reading.ok) {
      const why = reading.defects[0]?.message;
      return [{ path: [], message: `The solution is not a valid answer. ${why}` }];
    }
    const mark = kind.grade(spec, reading.answer, siteContext(notation));
    if (mark !== "staff" && mark.score !== 1) {
      return [{ path: [], message: "The solution does not get full marks." }];
    }
  }
  return [];
}

function placeIssues(
  { title = "", statement }: UncheckedProblem,
  parameters: string[],
): SpecIssue[] {
  if (statement === undefined) return [];
  const inTitle = placeholdersIn(title).map((name) => ({
    path: ["title"],
    message: `The title is the same for every student, so it cannot have {{${name}}}.`,
  }));
  const unfilled = placeholdersIn(statement)
    .filter((name) => !parameters.includes(name))
    .map((name) => ({
      path: ["statement"],
      message: `No parameter of a variant fills {{${name}}}.`,
    }));
  const unused = parameters
    .filter((name) => !statement.includes(`{{${name}}}`))
    .map((name) => ({
      path: ["statement"],
      message: `The statement never shows {{${name}}}, so students cannot tell what to build.`,
    }));
  return [...inTitle, ...unfilled, ...unused];
}
