import { authenticate } from "@/app/_http/authenticate";
import { route } from "@/app/_http/json-route";
import { anotherVariant } from "@/lib/server/work/exercise/another-variant";

export const POST = route<{ item: string }>(async (request, { item }) =>
  anotherVariant(await authenticate(request), item),
);
