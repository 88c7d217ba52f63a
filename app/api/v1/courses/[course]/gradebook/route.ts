import { authenticate } from "@/app/_http/authenticate";
import { route } from "@/app/_http/json-route";
import { getGradebook } from "@/lib/server/gradebook/get-gradebook";
import { gradebookCsv } from "@/lib/server/gradebook/gradebook-csv";
import { ServiceError } from "@/lib/server/service-error";

/** Only ASCII letters and digits, so that a course's title cannot reach into the header. */
function fileName(title: string): string {
  const words = title
    .normalize("NFKD")
    .replace(/\p{Mark}/gu, "")
    .toLowerCase()
    .match(/[a-z0-9]+/g);
  return [...(words ?? []), "grades.csv"].join("-");
}

export const GET = route<{ course: string }>(async (request, { course }) => {
  const actor = await authenticate(request);
  const format = request.nextUrl.searchParams.get("format") ?? "csv";
  if (format !== "csv") {
    throw new ServiceError("bad-request", `The format "${format}" is not available. Use csv.`);
  }
  const gradebook = await getGradebook(actor, course);
  return new Response(gradebookCsv(gradebook), {
    headers: {
      "Content-Type": "text/csv; charset=utf-8",
      "Content-Disposition": `attachment; filename="${fileName(gradebook.courseTitle)}"`,
    },
  });
});
