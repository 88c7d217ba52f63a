import { authenticate } from "@/app/_http/authenticate";
import { download, streamOf } from "@/app/_http/download";
import { route } from "@/app/_http/json-route";
import { exportSubmissions } from "@/lib/server/grades/exports/export-submissions";

export const GET = route<{ course: string }>(async (request, { course }) => {
  const assignment = request.nextUrl.searchParams.get("assignment") || undefined;
  const { name, pieces } = await exportSubmissions(await authenticate(request), course, assignment);
  return download(name, "application/zip", streamOf(pieces));
});
