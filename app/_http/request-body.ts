import * as z from "zod";
import { MEGABYTE } from "@/lib/formats/limits";
import { PICTURE_LIMITS } from "@/lib/formats/pictures/picture-types";
import { ServiceError } from "@/lib/server/base/service-error";
import type { Offer } from "@/lib/server/work/submissions/checked-answer";
import type { PlainRequest } from "./plain-exchange";

/** Counts as it reads, since Content-Length may be missing or wrong. */
async function* chunksOf(
  request: PlainRequest,
  what: string,
  megabytes: number,
): AsyncGenerator<Uint8Array> {
  function requireWithinLimit(bytes: number): void {
    if (bytes > megabytes * MEGABYTE) {
      throw new ServiceError("too-large", `${what} may have at most ${megabytes} MB.`);
    }
  }
  requireWithinLimit(Number(request.headers.get("content-length")));
  let size = 0;
  // Cancelling would close the connection before the refusal is sent.
  for await (const chunk of request.body?.values({ preventCancel: true }) ?? []) {
    size += chunk.length;
    requireWithinLimit(size);
    yield chunk;
  }
}

export async function readBody(
  request: PlainRequest,
  what: string,
  megabytes: number,
): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  for await (const chunk of chunksOf(request, what, megabytes)) chunks.push(chunk);
  return Buffer.concat(chunks);
}

export function streamPicture(request: Request): AsyncIterable<Uint8Array> {
  return chunksOf(request, "A file", PICTURE_LIMITS.megabytes);
}

export function readAnswerBody(request: PlainRequest): Promise<Uint8Array> {
  return readBody(request, "An answer", 1);
}

function malformed(code: string, message: string): ServiceError {
  return new ServiceError("invalid", "The request could not be read, and no attempt was used.", {
    problems: [{ code, message }],
  });
}

/** Far past any real body, and far short of what overflows the stack when it is stored or sent on. */
const MOST_LEVELS = 100;

function nestsDeeper(value: unknown, levels: number): boolean {
  if (typeof value !== "object" || value === null) return false;
  const parts: unknown[] = Array.isArray(value) ? value : Object.values(value);
  return levels === 0 || parts.some((part) => nestsDeeper(part, levels - 1));
}

export function parseJson(body: Uint8Array): unknown {
  const value = decodeJson(body);
  if (!nestsDeeper(value, MOST_LEVELS)) return value;
  throw malformed("bad-shape", `The body is nested more than ${MOST_LEVELS} levels deep.`);
}

function decodeJson(body: Uint8Array): unknown {
  try {
    return JSON.parse(new TextDecoder("utf-8", { fatal: true }).decode(body));
  } catch (error) {
    const cause = error instanceof SyntaxError ? error.message : "it is not UTF-8";
    throw malformed("malformed-json", `The body is not valid JSON: ${cause}.`);
  }
}

const offerSchema = z.object({
  answer: z.unknown().refine((answer) => answer !== undefined),
  fingerprint: z.string().optional(),
});

export function parseOffer(body: Uint8Array): Offer {
  const offer = offerSchema.safeParse(parseJson(body));
  if (offer.success) return offer.data;
  throw malformed("bad-shape", 'The body must be an object such as {"answer":{"machine":…}}.');
}
