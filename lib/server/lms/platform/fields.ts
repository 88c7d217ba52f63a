import * as z from "zod";
import { isCleanText, toStorable } from "../../../automata/symbols";

/** Over plain HTTP, anybody on the way could sign in as anybody. */
export function isSafeAddress(text: string): boolean {
  if (!URL.canParse(text) || !isCleanText(text)) return false;
  const { protocol, hostname, username, password } = new URL(text);
  if (username !== "" || password !== "") return false;
  const onLoopback = /^(localhost|127(\.\d+){3}|\[::1\])$/.test(hostname);
  return protocol === "https:" || (protocol === "http:" && onLoopback);
}

const UNSAFE = "Give an address that starts with https://.";

export const safeAddress = z.string(UNSAFE).trim().max(2000).refine(isSafeAddress, UNSAFE);

/** An id of the LMS's, which is taken exactly or not at all. */
export const exactId = z.string().min(1).max(255).refine(isCleanText);

/** An address that is checked only when it is called, so that staff can be told what is wrong. */
export const serviceAddress = z.string().max(2000).refine(isCleanText).pipe(z.url());

/** Anything that an LMS may leave out. It also leaves a `$Variable` as it is if it has no value. */
export const looseText = z
  .union([z.string(), z.number()])
  .transform((value) => toStorable(String(value).trim().slice(0, 200)))
  .transform((text) => (text === "" || text.startsWith("$") ? null : text))
  .catch(null);

/** A part of a message that counts as missing when it is malformed. */
export function orNull<Schema extends z.ZodType>(
  schema: Schema,
): z.ZodCatch<z.ZodNullable<Schema>> {
  return schema.nullable().catch(null);
}
