import { route } from "@/app/_http/json-route";
import { getManualPicture } from "@/lib/server/site/manual";

export const GET = route<{ picture: string }>(async (_request, { picture }) => {
  const headers = { "Content-Type": "image/png" };
  return new Response(await getManualPicture(picture), { headers });
});
