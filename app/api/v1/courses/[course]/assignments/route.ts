import { authenticate } from "@/app/_http/authenticate";
import { route } from "@/app/_http/json-route";
import { listAssignments } from "@/lib/server/grades/gradebook/list-assignments";

export const GET = route<{ course: string }>(async (request, { course }) =>
  listAssignments(await authenticate(request), course),
);
