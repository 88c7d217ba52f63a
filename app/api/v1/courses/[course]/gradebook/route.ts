import { authenticate } from "@/app/_http/authenticate";
import { download } from "@/app/_http/download";
import { route } from "@/app/_http/json-route";
import { exportGrades } from "@/lib/server/grades/exports/export-grades";

export const GET = route<{ course: string }>(async (request, { course }) => {
  const format = request.nextUrl.searchParams.get("format") ?? "csv";
  const { name, type, bytes } = await exportGrades(await authenticate(request), course, format);
  return download(name, type, bytes);
});
