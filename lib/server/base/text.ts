import * as z from "zod";
import { isCleanText, toStorable } from "../../automata/symbols";

export function optionalText(what: string, maxLength: number): z.ZodString {
  return z
    .string(`Give ${what}.`)
    .trim()
    .max(maxLength, `Keep this to ${maxLength.toLocaleString("en-US")} characters.`)
    .refine(isCleanText, "This holds a NUL or another character that cannot be stored.");
}

export function requiredText(what: string, maxLength = 200): z.ZodString {
  return optionalText(what, maxLength).min(1, `Give ${what}.`);
}

/** An id from an address. One that Postgres would refuse matches nothing. */
export const asId = toStorable;
