import { authenticate } from "@/app/_http/authenticate";
import { route } from "@/app/_http/json-route";
import {
  discardProblemDraft,
  getProblemDraft,
  saveProblemDraft,
} from "@/lib/server/problems/problem-drafts";
import { readWork } from "../../request";

interface Params {
  course: string;
  problem: string;
}

export const GET = route<Params>(async (request, { course, problem }) =>
  getProblemDraft(await authenticate(request), course, problem),
);

export const PUT = route<Params>(async (request, { course, problem }) =>
  saveProblemDraft(await authenticate(request), course, problem, await readWork(request)),
);

export const DELETE = route<Params>(async (request, { course, problem }) => {
  await discardProblemDraft(await authenticate(request), course, problem);
  return {};
});
