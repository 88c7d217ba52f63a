import { authenticate } from "@/app/_http/authenticate";
import { download, streamOf } from "@/app/_http/download";
import { route } from "@/app/_http/json-route";
import { exportWithPictures } from "@/lib/server/site/privacy/export-with-pictures";

export const GET = route<{ person: string }>(async (request, { person }) => {
  const pieces = await exportWithPictures(await authenticate(request), person);
  return download("personal-data.json", "application/json", streamOf(pieces));
});
