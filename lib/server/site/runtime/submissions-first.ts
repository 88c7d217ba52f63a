import { AsyncResource } from "node:async_hooks";
import type { RequestListener, ServerResponse } from "node:http";

/** A request that takes longer is waiting for the database, or for a slow reader. */
export const LONGEST_TURN_MS = 250;
/** A submission that takes longer is a hard one, and is no longer using this thread. */
export const LONGEST_HOLD_MS = 100;
/** Pages that are held back still start this often, or a run of submissions would stop them. */
export const HELD_GAP_MS = 50;

const SUBMISSION = /^\/api\/v1\/items\/[^/]+\/submissions/;
/** The empty route is among them, since the benchmark compares submissions with it. */
const NEVER_WAITS = /^\/(_next\/|api\/(health|ui\/ping)|api\/auth\/)/;
const DRAFT = /^\/api\/ui\/items\/[^/]+\/draft/;

/** Calls `done` once, when the reply has been sent or the time is up. */
function whenOver(response: ServerResponse, ms: number, done: () => void): void {
  const end = (): void => {
    clearTimeout(timer);
    response.off("close", end);
    done();
  };
  const timer = setTimeout(end, ms);
  response.once("close", end);
}

interface Queue {
  readonly join: RequestListener;
  /** Starts those whose turn it is. */
  readonly admit: () => void;
}

function takingTurns(atOnce: number, handler: RequestListener, isHeld = () => false): Queue {
  const waiting: (() => void)[] = [];
  let running = 0;
  /** Set for a short time after each start. While the queue `isHeld`, nothing starts in it. */
  let gap: NodeJS.Timeout | undefined;

  function admit(): void {
    while (running < atOnce && waiting.length > 0 && !(gap && isHeld())) waiting.shift()!();
  }

  function endGap(): void {
    gap = undefined;
    admit();
  }

  const run: RequestListener = (request, response) => {
    if (response.destroyed) return;
    running++;
    clearTimeout(gap);
    gap = setTimeout(endGap, HELD_GAP_MS);
    whenOver(response, LONGEST_TURN_MS, () => {
      running--;
      // Not at once, so that a submission which has just arrived is read first.
      setImmediate(admit);
    });
    handler(request, response);
  };

  const join: RequestListener = (...exchange) => {
    // Its turn comes as another request ends. Unbound, it would inherit that request's context,
    // and with it whatever React has cached there for somebody else.
    waiting.push(AsyncResource.bind(() => run(...exchange)));
    admit();
  };
  return { join, admit };
}

/**
 * Requests share one thread, and a page costs as much of it as several submissions. Pages take
 * turns, and so do the other routes, so that on a busy site they wait and an answer does not.
 * Saves of drafts hold a student's work too, so they have a wider queue of their own.
 */
export function submissionsFirst(handler: RequestListener): RequestListener {
  let answering = 0;
  // Two, so that one is rendered while the other waits for the database. They are held back for
  // submissions, each of whose queries would otherwise wait for a page.
  const pages = takingTurns(2, handler, () => answering > 0);
  const routes = takingTurns(3, handler);
  const saves = takingTurns(6, handler);

  const answer: RequestListener = (request, response) => {
    answering++;
    whenOver(response, LONGEST_HOLD_MS, () => {
      answering--;
      pages.admit();
    });
    handler(request, response);
  };

  return (request, response) => {
    const { url = "", method } = request;
    if (SUBMISSION.test(url)) return answer(request, response);
    if (NEVER_WAITS.test(url)) return handler(request, response);
    if (method === "PUT" && DRAFT.test(url)) return saves.join(request, response);
    (url.startsWith("/api/") ? routes : pages).join(request, response);
  };
}
