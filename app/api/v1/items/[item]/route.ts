import { authenticate } from "@/app/_http/authenticate";
import { plainRoute } from "@/app/_http/json-route";
import { jsonReply } from "@/app/_http/plain-exchange";
import { getItem } from "@/lib/server/work/exercise/get-item";

export const GET = plainRoute<{ item: string }>(async (request, { item }) =>
  jsonReply(await getItem(await authenticate(request), item)),
);
