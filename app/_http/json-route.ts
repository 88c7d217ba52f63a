import type { NextRequest } from "next/server";
import { problemResponse } from "./problem-response";

type Handler<Params> = (
  request: NextRequest,
  context: { params: Promise<Params> },
) => Promise<Response>;

/** A route that replies with the JSON of what `handle` returns, or with the problem it throws. */
export function route<Params>(
  handle: (request: NextRequest, params: Params) => Promise<unknown>,
): Handler<Params> {
  return async (request, context) => {
    const response = await handle(request, await context.params).then(
      (reply) => (reply instanceof Response ? reply : Response.json(reply)),
      problemResponse,
    );
    response.headers.set("Cache-Control", "no-store");
    return response;
  };
}
