import * as z from "zod";
import { ServiceError } from "./service-error";

/** `seen` is what an `ActionForm` was given as `stored`, as JSON. */
const inputSchema = z.object({ seen: z.string() });
const valuesSchema = z.record(z.string(), z.unknown());

/** The stored values that the form was opened with. A caller that has no form names none. */
export function seenIn(input: unknown): Record<string, unknown> | undefined {
  const seen = inputSchema.safeParse(input).data?.seen;
  try {
    return seen === undefined ? undefined : valuesSchema.parse(JSON.parse(seen));
  } catch {
    throw new ServiceError("bad-request", "The form came garbled. Reload the page.");
  }
}

/** To a form, an empty field is one thing. */
const asText = (value: unknown): string => JSON.stringify(value ?? "");
const isSame = (left: unknown, right: unknown): boolean => asText(left) === asText(right);

/**
 * What to store of an edit, given what is `stored` now, which the caller has read under a lock.
 * A field that the form left as it was keeps whatever somebody else has put there since. If both
 * changed a field, nothing is stored, and the form asks.
 */
export function mergeEdit<Values extends object>(
  input: unknown,
  stored: NoInfer<Values>,
  typed: Values,
): Values {
  const seen = seenIn(input);
  if (!seen) return typed;
  const merged = { ...typed };
  const clashes: Record<string, unknown> = {};
  for (const field of Object.keys(typed) as (keyof Values & string)[]) {
    if (isSame(stored[field], seen[field]) || isSame(stored[field], typed[field])) continue;
    if (isSame(typed[field], seen[field])) merged[field] = stored[field];
    else clashes[field] = stored[field] ?? null;
  }
  refuse(clashes);
  return merged;
}

/** For a form that removes or replaces all that is stored: it must have seen all of it. */
export function requireSeen(input: unknown, stored: object): void {
  const seen = seenIn(input);
  if (!seen) return;
  const changed = Object.entries(stored).filter(([field, value]) => !isSame(value, seen[field]));
  refuse(Object.fromEntries(changed));
}

function refuse(clashes: Record<string, unknown>): void {
  if (Object.keys(clashes).length === 0) return;
  const message = "This has been changed since you opened it, so nothing was saved.";
  throw new ServiceError("conflict", message, { clashes });
}
