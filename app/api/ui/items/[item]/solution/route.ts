import { authenticate } from "@/app/_http/authenticate";
import { route } from "@/app/_http/json-route";
import { getSolution } from "@/lib/server/work/exercise/get-solution";

export const GET = route<{ item: string }>(async (request, { item }) =>
  getSolution(await authenticate(request), item),
);
