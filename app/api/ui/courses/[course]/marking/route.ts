import { authenticate } from "@/app/_http/authenticate";
import { route } from "@/app/_http/json-route";
import { takeNextAnswer } from "@/lib/server/work/marking/claims";

export const POST = route<{ course: string }>(async (request, { course }) => {
  const where = Object.fromEntries(request.nextUrl.searchParams);
  return { id: await takeNextAnswer(await authenticate(request), course, where) };
});
