import { authenticate } from "@/app/_http/authenticate";
import { plainRoute } from "@/app/_http/json-route";
import { jsonReply } from "@/app/_http/plain-exchange";
import { parseJson, readAnswerBody } from "@/app/_http/request-body";
import { getDraft, saveDraft } from "@/lib/server/work/exercise/drafts";

export const GET = plainRoute<{ item: string }>(async (request, { item }) =>
  jsonReply(await getDraft(await authenticate(request), item)),
);

export const PUT = plainRoute<{ item: string }>(async (request, { item }) => {
  const body = await readAnswerBody(request);
  return jsonReply(await saveDraft(await authenticate(request), item, parseJson(body)));
});
