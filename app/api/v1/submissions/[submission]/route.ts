import { authenticate } from "@/app/_http/authenticate";
import { route } from "@/app/_http/json-route";
import { getSubmission } from "@/lib/server/work/submissions/get-submission";

export const GET = route<{ submission: string }>(async (request, { submission }) =>
  getSubmission(await authenticate(request), submission),
);
