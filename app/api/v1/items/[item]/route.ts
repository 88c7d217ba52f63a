import { authenticate } from "@/app/_http/authenticate";
import { route } from "@/app/_http/json-route";
import { getItem } from "@/lib/server/work/exercise/get-item";

export const GET = route<{ item: string }>(async (request, { item }) =>
  getItem(await authenticate(request), item),
);
