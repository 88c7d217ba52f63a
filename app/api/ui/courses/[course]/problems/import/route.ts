import { authenticate } from "@/app/_http/authenticate";
import { route } from "@/app/_http/json-route";
import { readBody } from "@/app/_http/request-body";
import { MOST_MEGABYTES } from "@/lib/formats/limits";
import { importProblems } from "@/lib/server/assignments/import-problems";

export const POST = route<{ course: string }>(async (request, { course }) =>
  importProblems(await authenticate(request), course, {
    name: request.nextUrl.searchParams.get("name") ?? "The file",
    read: () => readBody(request, "An upload", MOST_MEGABYTES),
  }),
);
