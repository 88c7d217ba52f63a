export const dynamic = "force-dynamic";

/** Does nothing: the deadline benchmark measures the site against this route. */
export function POST(): Response {
  return Response.json({});
}
