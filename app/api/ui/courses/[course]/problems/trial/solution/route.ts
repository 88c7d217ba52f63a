import { authenticate } from "@/app/_http/authenticate";
import { route } from "@/app/_http/json-route";
import { solveTrial } from "@/lib/server/work/practice/trial";
import { trialIn } from "../../request";

export const GET = route<{ course: string }>(async (request, { course }) =>
  solveTrial(await authenticate(request), course, trialIn(request)),
);
