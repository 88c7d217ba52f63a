import { authenticate } from "@/app/_http/authenticate";
import { route } from "@/app/_http/json-route";
import { getPicture } from "@/lib/server/courses/pictures/pictures";

/** Always a JPEG or a PNG that the site drew itself. `withBrowserGuards` sandboxes it too. */
export const GET = route<{ picture: string }>(async (request, { picture }) => {
  const { type, bytes } = await getPicture(await authenticate(request), picture);
  const headers = { "Content-Type": type, "Cross-Origin-Resource-Policy": "same-origin" };
  return new Response(bytes, { headers });
});
