import { AsyncResource } from "node:async_hooks";
import type { RequestListener } from "node:http";

/** A request that takes longer is waiting for the database, or for a slow reader. */
export const LONGEST_TURN_MS = 250;

/** The empty route is among them, since the benchmark compares submissions with it. */
const NEVER_WAITS =
  /^\/(_next\/|api\/(health|ui\/ping)|api\/auth\/|api\/v1\/items\/[^/]+\/submissions)/;
const DRAFT = /^\/api\/ui\/items\/[^/]+\/draft/;

function takingTurns(atOnce: number, handler: RequestListener): RequestListener {
  const waiting: (() => void)[] = [];
  let running = 0;

  function admit(): void {
    while (running < atOnce && waiting.length > 0) waiting.shift()!();
  }

  const run: RequestListener = (request, response) => {
    if (response.destroyed) return;
    const endTurn = (): void => {
      clearTimeout(timer);
      response.off("close", endTurn);
      running--;
      admit();
    };
    running++;
    const timer = setTimeout(endTurn, LONGEST_TURN_MS);
    response.once("close", endTurn);
    handler(request, response);
  };

  return (...exchange) => {
    // Its turn comes as another request ends. Unbound, it would inherit that request's context,
    // and with it whatever React has cached there for somebody else.
    waiting.push(AsyncResource.bind(() => run(...exchange)));
    admit();
  };
}

/**
 * Requests share one thread, and a page costs as much of it as several submissions. Pages take
 * turns, and so do the other routes, so that on a busy site they wait and an answer does not.
 * Saves of drafts hold a student's work too, so they have a wider queue of their own.
 */
export function submissionsFirst(handler: RequestListener): RequestListener {
  // Two, so that one is rendered while the other waits for the database.
  const pages = takingTurns(2, handler);
  const routes = takingTurns(3, handler);
  const saves = takingTurns(6, handler);
  return (request, response) => {
    const { url = "", method } = request;
    if (method === "PUT" && DRAFT.test(url)) return saves(request, response);
    const lane = NEVER_WAITS.test(url) ? handler : url.startsWith("/api/") ? routes : pages;
    lane(request, response);
  };
}
