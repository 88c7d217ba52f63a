import { authenticate } from "@/app/_http/authenticate";
import { route } from "@/app/_http/json-route";
import { getPicture } from "@/lib/server/courses/pictures/pictures";
import { isPictureName } from "@/lib/formats/markdown/picture-names";
import { getTextPicture } from "@/lib/server/work/exercise/get-text-picture";

/** Always a JPEG or a PNG that the site drew itself. `withBrowserGuards` sandboxes it too. */
export const GET = route<{ picture: string }>(async (request, { picture }) => {
  const get = isPictureName(picture) ? getTextPicture : getPicture;
  const { type, bytes } = await get(await authenticate(request), picture);
  const headers = { "Content-Type": type, "Cross-Origin-Resource-Policy": "same-origin" };
  return new Response(bytes, { headers });
});
