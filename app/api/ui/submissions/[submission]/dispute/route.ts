import { authenticate } from "@/app/_http/authenticate";
import { route } from "@/app/_http/json-route";
import { parseJson, readBody } from "@/app/_http/request-body";
import { askAboutMark } from "@/lib/server/work/disputes/write";

export const POST = route<{ submission: string }>(async (request, { submission }) => {
  const actor = await authenticate(request);
  return askAboutMark(actor, submission, parseJson(await readBody(request, "A question", 1)));
});
