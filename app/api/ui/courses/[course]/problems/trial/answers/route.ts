import { authenticate } from "@/app/_http/authenticate";
import { route } from "@/app/_http/json-route";
import { parseOffer, readAnswerBody } from "@/app/_http/request-body";
import { gradeTrial } from "@/lib/server/work/practice/trial";
import { trialIn } from "../../request";

export const POST = route<{ course: string }>(async (request, { course }) => {
  const actor = await authenticate(request);
  return gradeTrial(actor, course, trialIn(request), parseOffer(await readAnswerBody(request)));
});
