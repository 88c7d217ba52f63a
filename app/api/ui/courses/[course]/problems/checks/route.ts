import { authenticate } from "@/app/_http/authenticate";
import { route } from "@/app/_http/json-route";
import { inspectWork } from "@/lib/server/problems/inspect-work";
import { readWork } from "../request";

export const POST = route<{ course: string }>(async (request, { course }) =>
  inspectWork(await authenticate(request), course, await readWork(request)),
);
