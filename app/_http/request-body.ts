import * as z from "zod";
import { ServiceError } from "@/lib/server/service-error";
import type { Offer } from "@/lib/server/submissions/checked-answer";

/** Counts as it reads, since Content-Length may be missing or wrong. */
export async function readBody(request: Request, what: string, megabytes: number): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  const reader = request.body?.getReader();
  for (let next = await reader?.read(); next?.value; next = await reader?.read()) {
    size += next.value.length;
    if (size > megabytes * 1024 * 1024) {
      throw new ServiceError("too-large", `${what} may have at most ${megabytes} MB.`);
    }
    chunks.push(next.value);
  }
  return Buffer.concat(chunks);
}

export function readAnswerBody(request: Request): Promise<Uint8Array> {
  return readBody(request, "An answer", 1);
}

function malformed(code: string, message: string): ServiceError {
  return new ServiceError("invalid", "The request could not be read, and no attempt was used.", {
    problems: [{ code, message }],
  });
}

export function parseJson(body: Uint8Array): unknown {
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
