import { authenticate } from "@/app/_http/authenticate";
import { plainRoute } from "@/app/_http/json-route";
import { jsonReply } from "@/app/_http/plain-exchange";
import { parseOffer, readAnswerBody } from "@/app/_http/request-body";
import { ServiceError } from "@/lib/server/base/service-error";
import { submit } from "@/lib/server/work/submissions/submit";
import { submissionRoute } from "@/lib/text/addresses";

export const POST = plainRoute<{ item: string }>(async (request, { item }) => {
  const body = await readAnswerBody(request);
  // Taken when the answer is whole, and before any wait for the database.
  const receivedAt = new Date();
  const actor = await authenticate(request);
  const idempotencyKey = request.headers.get("idempotency-key") || undefined;
  if (idempotencyKey !== undefined && idempotencyKey.length > 255) {
    throw new ServiceError("bad-request", "An Idempotency-Key may have at most 255 characters.");
  }
  const offer = parseOffer(body);
  const { report, isNew } = await submit(actor, item, { ...offer, receivedAt, idempotencyKey });
  return jsonReply(report, isNew ? 201 : 200, { Location: submissionRoute(report.id) });
});
