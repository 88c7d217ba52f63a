import { authenticate } from "@/app/_http/authenticate";
import { route } from "@/app/_http/json-route";
import { parseJson, readAnswerBody } from "@/app/_http/request-body";
import { getDraft, saveDraft } from "@/lib/server/work/exercise/drafts";

export const GET = route<{ item: string }>(async (request, { item }) =>
  getDraft(await authenticate(request), item),
);

export const PUT = route<{ item: string }>(async (request, { item }) => {
  const body = await readAnswerBody(request);
  return saveDraft(await authenticate(request), item, parseJson(body));
});
