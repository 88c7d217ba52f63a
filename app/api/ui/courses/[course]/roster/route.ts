import { authenticate } from "@/app/_http/authenticate";
import { route } from "@/app/_http/json-route";
import { parseJson, readBody } from "@/app/_http/request-body";
import { MOST_MEGABYTES } from "@/lib/formats/limits";
import { importRoster } from "@/lib/server/courses/roster/import-roster";

export const POST = route<{ course: string }>(async (request, { course }) =>
  importRoster(
    await authenticate(request),
    course,
    () => readBody(request, "An upload", MOST_MEGABYTES),
    parseJson(Buffer.from(request.nextUrl.searchParams.get("options") ?? "{}")),
  ),
);
