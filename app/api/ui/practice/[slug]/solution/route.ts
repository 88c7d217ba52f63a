import { route } from "@/app/_http/json-route";
import { seedFrom, visitorOf } from "@/app/_http/practice-request";
import { solvePractice } from "@/lib/server/work/practice/practice";

export const GET = route<{ slug: string }>(async (request, { slug }) => {
  const seed = seedFrom(request.nextUrl.searchParams.get("variant"));
  return solvePractice(await visitorOf(request), { slug, seed });
});
