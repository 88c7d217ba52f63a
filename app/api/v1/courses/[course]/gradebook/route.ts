import { authenticate } from "@/app/_http/authenticate";
import { download } from "@/app/_http/download";
import { route } from "@/app/_http/json-route";
import { exportGrades } from "@/lib/server/grades/exports/export-grades";
import { missingFrom } from "@/lib/server/grades/gradebook/get-gradebook";

export const GET = route<{ course: string }>(async (request, { course }) => {
  const actor = await authenticate(request);
  const query = request.nextUrl.searchParams;
  const [format, missing] = [query.get("format") ?? "csv", missingFrom(query.get("missing"))];
  const { name, type, bytes } = await exportGrades(actor, course, format, missing);
  return download(name, type, bytes);
});
