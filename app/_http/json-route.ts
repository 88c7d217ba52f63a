import type { NextRequest } from "next/server";
import { problemResponse } from "./problem-response";

type Handler<Params> = (
  request: NextRequest,
  context: { params: Promise<Params> },
) => Promise<Response>;

/** Below this, compressing a reply costs the server more than it saves the network. */
const WORTH_COMPRESSING = 8192;

export function jsonResponse(value: unknown, init?: ResponseInit): Response {
  const body = JSON.stringify(value);
  const response = new Response(body, init);
  response.headers.set("Content-Type", "application/json");
  if (body.length < WORTH_COMPRESSING) response.headers.set("Cache-Control", "no-transform");
  return response;
}

/** A route that replies with the JSON of what `handle` returns, or with the problem it throws. */
export function route<Params>(
  handle: (request: NextRequest, params: Params) => Promise<unknown>,
): Handler<Params> {
  return async (request, context) => {
    const response = await handle(request, await context.params).then(
      (reply) => (reply instanceof Response ? reply : jsonResponse(reply)),
      problemResponse,
    );
    response.headers.append("Cache-Control", "no-store");
    return response;
  };
}
