import * as z from "zod";

/** Postgres refuses a NUL in text, and half of a surrogate pair in JSON. */
const UNSTORABLE = /[\0\p{Surrogate}]/gu;

export function isStorable(text: string): boolean {
  return text.search(UNSTORABLE) === -1;
}

/** For text that quotes users, where refusing it would lose a result. */
export function toStorable(text: string): string {
  return text.replace(UNSTORABLE, "\uFFFD");
}

export function optionalText(what: string, maxLength: number): z.ZodString {
  return z
    .string(`Give ${what}.`)
    .trim()
    .max(maxLength, `Keep this to ${maxLength.toLocaleString("en-US")} characters.`)
    .refine(isStorable, "This holds a NUL or another character that cannot be stored.");
}

export function requiredText(what: string, maxLength = 200): z.ZodString {
  return optionalText(what, maxLength).min(1, `Give ${what}.`);
}

/** An id from an address. One that Postgres would refuse matches nothing. */
export const asId = toStorable;
