import { isDeepStrictEqual } from "node:util";
import { kindNamed } from "./registry";

/**
 * A parsed spec as an author would write it: in the schema's order, and without the fields that
 * parsing puts back. So an alphabet that was worked out from the key goes on following the key.
 */
export function withoutDefaults(kind: string, stored: unknown): Record<string, unknown> {
  const { specSchema } = kindNamed(kind);
  const spec = specSchema.parse(stored) as Record<string, unknown>;
  let written = spec;
  // The type of answer is what the problem asks for, so it is stated even where it is the usual one.
  for (const field of Object.keys(spec).filter((name) => name !== "answer")) {
    const rest = Object.fromEntries(Object.entries(written).filter(([name]) => name !== field));
    if (isDeepStrictEqual(specSchema.safeParse(rest).data, spec)) written = rest;
  }
  return written;
}
