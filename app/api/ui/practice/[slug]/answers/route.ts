import { route } from "@/app/_http/json-route";
import { seedFrom, visitorOf } from "@/app/_http/practice-request";
import { parseOffer, readAnswerBody } from "@/app/_http/request-body";
import { gradePractice } from "@/lib/server/work/practice/practice";

export const POST = route<{ slug: string }>(async (request, { slug }) => {
  const offer = parseOffer(await readAnswerBody(request));
  const seed = seedFrom(request.nextUrl.searchParams.get("variant"));
  return gradePractice(await visitorOf(request), { slug, seed }, offer);
});
