import { authenticate } from "@/app/_http/authenticate";
import { route } from "@/app/_http/json-route";
import { getTrial } from "@/lib/server/work/practice/trial";
import { trialIn } from "../request";

export const GET = route<{ course: string }>(async (request, { course }) =>
  getTrial(await authenticate(request), course, trialIn(request)),
);
