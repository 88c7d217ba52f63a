import { authenticate } from "@/app/_http/authenticate";
import { route } from "@/app/_http/json-route";
import { readBody } from "@/app/_http/request-body";
import { MOST_MEGABYTES } from "@/lib/formats/limits";
import { fillInGrades } from "@/lib/server/grades/exports/fill-in-grades";
import { missingFrom } from "@/lib/server/grades/gradebook/get-gradebook";

/** The body is the file, so the matches come in the address, each as `column_assignment_points`. */
function parseMatch(text: string): unknown {
  const [column, assignmentId, points] = text.split("_");
  return { column: Number(column), assignmentId, points: Number(points) };
}

export const POST = route<{ course: string }>(async (request, { course }) =>
  fillInGrades(await authenticate(request), course, {
    read: () => readBody(request, "An upload", MOST_MEGABYTES),
    missing: missingFrom(request.nextUrl.searchParams.get("missing")),
    matches: request.nextUrl.searchParams
      .get("matches")
      ?.split(" ")
      .filter(Boolean)
      .map(parseMatch),
  }),
);
