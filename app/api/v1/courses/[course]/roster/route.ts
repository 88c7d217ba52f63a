import { authenticate } from "@/app/_http/authenticate";
import { route } from "@/app/_http/json-route";
import { readBody } from "@/app/_http/request-body";
import { MOST_MEGABYTES } from "@/lib/formats/limits";
import { importRoster } from "@/lib/server/courses/roster/import-roster";
import { ServiceError } from "@/lib/server/base/service-error";

export const POST = route<{ course: string }>(async (request, { course }) => {
  const actor = await authenticate(request);
  if (request.headers.get("content-type")?.startsWith("multipart/")) {
    throw new ServiceError("bad-request", "Send the file itself as the body, and not a form.");
  }
  const query = Object.fromEntries(request.nextUrl.searchParams);
  return importRoster(actor, course, () => readBody(request, "An upload", MOST_MEGABYTES), query);
});
