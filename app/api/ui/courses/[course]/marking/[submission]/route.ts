import { authenticate } from "@/app/_http/authenticate";
import { route } from "@/app/_http/json-route";
import { holdAnswer, releaseAnswer } from "@/lib/server/work/marking/claims";

type Params = { course: string; submission: string };

export const PUT = route<Params>(async (request, { course, submission }) =>
  holdAnswer(await authenticate(request), course, submission),
);

export const DELETE = route<Params>(async (request, { course, submission }) => {
  await releaseAnswer(await authenticate(request), course, submission);
  return {};
});
