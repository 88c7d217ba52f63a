import { authenticate } from "@/app/_http/authenticate";
import { route } from "@/app/_http/json-route";
import { saveProblem } from "@/lib/server/assignments/save-problem";
import { readWork } from "../request";

export const PUT = route<{ course: string; problem: string }>(
  async (request, { course, problem }) =>
    saveProblem(await authenticate(request), course, problem, await readWork(request)),
);
