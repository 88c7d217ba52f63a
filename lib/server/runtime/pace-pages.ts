import type { IncomingMessage, RequestListener } from "node:http";

const AT_ONCE = 2;
/** A page that takes longer is waiting for the database, or for a slow reader. */
export const LONGEST_TURN_MS = 150;

function isPage({ method, url = "" }: IncomingMessage): boolean {
  return method === "GET" && !/^\/(api|_next)\//.test(url);
}

/**
 * A page costs as much processor time as four submissions. Pages take turns, so that when a whole
 * class reloads, it is pages that wait and not answers or drafts.
 */
export function pacePages(handler: RequestListener): RequestListener {
  const waiting: Parameters<RequestListener>[] = [];
  let rendering = 0;

  function admit(): void {
    while (rendering < AT_ONCE) {
      const next = waiting.shift();
      if (!next) return;
      if (!next[1].destroyed) render(...next);
    }
  }

  const render: RequestListener = (request, response) => {
    const endTurn = (): void => {
      clearTimeout(timer);
      response.off("close", endTurn);
      rendering--;
      admit();
    };
    rendering++;
    const timer = setTimeout(endTurn, LONGEST_TURN_MS);
    response.once("close", endTurn);
    handler(request, response);
  };

  return (request, response) => {
    if (!isPage(request)) return handler(request, response);
    waiting.push([request, response]);
    admit();
  };
}
