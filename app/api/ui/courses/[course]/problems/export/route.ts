import { authenticate } from "@/app/_http/authenticate";
import { download } from "@/app/_http/download";
import { route } from "@/app/_http/json-route";
import { exportProblems } from "@/lib/server/problems/export-problems";

export const GET = route<{ course: string }>(async (request, { course }) => {
  const addresses = request.nextUrl.searchParams.getAll("problem");
  const { name, type, bytes } = await exportProblems(
    await authenticate(request),
    course,
    addresses,
  );
  return download(name, type, bytes);
});
