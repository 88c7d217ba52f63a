import type { NextRequest } from "next/server";
import { jsonReply, toResponse, type PlainReply, type PlainRequest } from "./plain-exchange";
import { problemReply } from "./problem-response";

type Handler<Params> = (
  request: NextRequest,
  context: { params: Promise<Params> },
) => Promise<Response>;

/** A route that replies with the JSON of what `handle` returns, or with the problem it throws. */
export function route<Params>(
  handle: (request: NextRequest, params: Params) => Promise<unknown>,
): Handler<Params> {
  return async (request, context) => {
    try {
      const reply = await handle(request, await context.params);
      if (!(reply instanceof Response)) return toResponse(jsonReply(reply));
      reply.headers.append("Cache-Control", "no-store");
      return reply;
    } catch (error) {
      return toResponse(problemReply(error));
    }
  };
}

export type PlainHandler<Params> = (request: PlainRequest, params: Params) => Promise<PlainReply>;

/** A route that needs nothing of Next, so that `direct-routes.ts` can answer it too. */
export function plainRoute<Params>(
  handle: PlainHandler<Params>,
): Handler<Params> & { readonly reply: PlainHandler<Params> } {
  const reply: PlainHandler<Params> = (...asked) => handle(...asked).catch(problemReply);
  const forNext: Handler<Params> = async (request, { params }) =>
    toResponse(await reply(request, await params));
  return Object.assign(forNext, { reply });
}
