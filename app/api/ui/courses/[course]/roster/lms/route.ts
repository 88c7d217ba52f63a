import { authenticate } from "@/app/_http/authenticate";
import { route } from "@/app/_http/json-route";
import { fetchRoster } from "@/lib/server/lms/people/lms-roster";

export const POST = route<{ course: string }>(async (request, { course }) =>
  fetchRoster(await authenticate(request), course),
);
