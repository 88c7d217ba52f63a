import * as z from "zod";
import { authenticate } from "@/app/_http/authenticate";
import { route } from "@/app/_http/json-route";
import { parseJson, readAnswerBody } from "@/app/_http/request-body";
import { parseInput } from "@/lib/server/base/service-error";
import { startQuiz } from "@/lib/server/work/quizzes/sittings";

const bodySchema = z.object({ accessCode: z.string().nullish() });

/** Not a server action: those take turns with pages, and a whole class starts at once. */
export const POST = route<{ course: string; assignment: string }>(async (request, params) => {
  const body = await readAnswerBody(request);
  const actor = await authenticate(request);
  const { accessCode } = parseInput(bodySchema, parseJson(body));
  return startQuiz(actor, params.course, params.assignment, accessCode);
});
