import type * as z from "zod";
import type { SpecIssue } from "./contract";
import { counted, listed } from "../text/wording";

type Issue = z.core.$ZodIssue;
type Path = SpecIssue["path"];

const TYPE_NAMES: Readonly<Record<string, string>> = {
  string: "text",
  number: "a number",
  int: "a whole number",
  boolean: "true or false",
  array: "a list",
  tuple: "a list",
  object: "a set of named fields",
  record: "a set of named fields",
};

/** Parses, and words each failure for people. `whole` names the value: "The answer". */
export function parseForPeople<T>(
  schema: z.ZodType<T>,
  json: unknown,
  whole: string,
): { ok: true; value: T } | { ok: false; issues: SpecIssue[] } {
  const parsed = schema.safeParse(json, { reportInput: true });
  if (parsed.success) return { ok: true, value: parsed.data };
  return { ok: false, issues: parsed.error.issues.flatMap((issue) => worded(issue, [], whole)) };
}

/** `rules.maxStates`, `given[0].regex`. */
export function showPath(path: Path): string {
  return path
    .map((key, i) => (typeof key === "number" ? `[${key}]` : i === 0 ? key : `.${key}`))
    .join("");
}

function worded(issue: Issue, above: Path, whole: string): SpecIssue[] {
  const path = [
    ...above,
    ...issue.path.map((key) => (typeof key === "number" ? key : String(key))),
  ];
  const subject = path.length === 0 ? whole : `"${showPath(path)}"`;
  if (issue.code === "unrecognized_keys") {
    return issue.keys.map((key) => ({
      path: [...path, key],
      message: `There is no field "${showPath([...path, key])}".`,
    }));
  }
  if (issue.code === "invalid_union") {
    const meant = issue.errors.find((branch) => !branch.some(rulesOutBranch));
    if (meant) return meant.flatMap((inner) => worded(inner, path, whole));
  }
  const message = issue.code === "custom" ? issue.message : `${subject} ${complaint(issue)}.`;
  return [{ path, message }];
}

const isMissing = (issue: Issue): boolean => issue.code !== "custom" && issue.input === undefined;

/** The value is of another type altogether, or lacks a field of this choice. */
function rulesOutBranch(issue: Issue): boolean {
  if (issue.path.length === 1) return isMissing(issue);
  return issue.path.length === 0 && ["invalid_type", "invalid_value"].includes(issue.code);
}

function complaint(issue: Issue): string {
  if (isMissing(issue)) return "is missing";
  switch (issue.code) {
    case "invalid_type":
    case "invalid_value":
      return `must be ${listed(expected(issue), "or")}`;
    case "too_big":
      return `must ${bound("at most", issue.origin, Number(issue.maximum))}`;
    case "too_small":
      return `must ${bound("at least", issue.origin, Number(issue.minimum))}`;
    case "invalid_union": {
      const first = issue.errors.flatMap((branch) => branch.find(rulesOutBranch) ?? []);
      if (first.length === 0) return `is not allowed: ${issue.message}`;
      const fields = first.flatMap(({ path }) => path.map((key) => `"${String(key)}"`));
      if (fields.length > 0) return `needs the field ${listed([...new Set(fields)], "or")}`;
      return `must be ${listed([...new Set(first.flatMap(expected))], "or")}`;
    }
    default:
      return `is not allowed: ${issue.message}`;
  }
}

function expected(issue: Issue): string[] {
  if (issue.code === "invalid_value") return issue.values.map(String);
  return issue.code === "invalid_type" ? [TYPE_NAMES[issue.expected] ?? issue.expected] : [];
}

function bound(side: string, origin: string, limit: number): string {
  if (origin === "string") return `have ${side} ${counted(limit, "character")}`;
  if (origin === "array") return `have ${side} ${counted(limit, "item")}`;
  return `be ${side} ${limit.toLocaleString("en-US")}`;
}
