import { AsyncLocalStorage } from "node:async_hooks";
import { EventEmitter } from "node:events";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import {
  HELD_GAP_MS,
  LONGEST_HOLD_MS,
  LONGEST_TURN_MS,
  submissionsFirst,
} from "@/lib/server/site/runtime/submissions-first";

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const SUBMISSION = "/api/v1/items/x/submissions";
const nextTurn = () => vi.advanceTimersByTime(1);

function site() {
  const handled = [];
  const listener = submissionsFirst(({ url }) => handled.push(url));
  function ask(url) {
    const response = new EventEmitter();
    listener({ url }, response);
    return () => Object.assign(response, { destroyed: true }).emit("close");
  }
  return { handled, ask };
}

test("pages and routes wait their turns, and a submission waits for neither", () => {
  const { handled, ask } = site();
  const [closePage] = ["/1", "/2", "/3", "/4"].map(ask);
  const [closeRoute] = ["/api/1", "/api/2", "/api/3", "/api/4", "/api/5"].map(ask);
  expect(handled.splice(0)).toEqual(["/1", "/2", "/api/1", "/api/2", "/api/3"]);
  const urgent = [SUBMISSION, "/api/health", "/_next/static/x.js"];
  urgent.map(ask).forEach((close) => close());
  expect(handled.splice(0)).toEqual(urgent);
  closePage();
  closeRoute();
  nextTurn();
  expect(handled).toEqual(["/3", "/api/4"]);
});

test("a slow page gives up its turn once, and a reader who has left gets none", () => {
  const { handled, ask } = site();
  const close = ["/1", "/2", "/3", "/4", "/5", "/6"].map(ask);
  close[2]();
  vi.advanceTimersByTime(LONGEST_TURN_MS);
  close[0]();
  nextTurn();
  expect(handled).toEqual(["/1", "/2", "/4", "/5"]);
});

test("pages are held back for a submission, until it is answered or proves slow", () => {
  const { handled, ask } = site();
  ask("/1")();
  const answer = ask(SUBMISSION);
  const closePage = ask("/2");
  nextTurn();
  expect(handled.splice(0)).toEqual(["/1", SUBMISSION]);
  answer();
  expect(handled.splice(0)).toEqual(["/2"]);

  closePage();
  ask(SUBMISSION);
  vi.advanceTimersByTime(LONGEST_HOLD_MS - 1);
  ["/3", "/4"].forEach(ask);
  expect(handled.splice(0)).toEqual([SUBMISSION, "/3"]);
  nextTurn();
  expect(handled).toEqual(["/4"]);
});

test("pages still get through an unbroken run of submissions", () => {
  const started = [];
  const listener = submissionsFirst(({ url }, response) => {
    if (url === SUBMISSION) return;
    started.push(performance.now());
    response.emit("close");
  });
  const ask = (url) => listener({ url }, new EventEmitter());
  [SUBMISSION, "/1", "/2", "/3", "/4"].forEach(ask);
  for (let step = 0; step < 3; step++) {
    ask(SUBMISSION);
    vi.advanceTimersByTime(HELD_GAP_MS);
  }
  expect(started.map((at) => (at - started[0]) / HELD_GAP_MS)).toEqual([0, 1, 2, 3]);
});

test("a draft is saved ahead of the routes that only read", () => {
  const handled = [];
  const listener = submissionsFirst(({ method }) => handled.push(method));
  for (const method of ["GET", "GET", "GET", "GET", "PUT"]) {
    listener({ url: "/api/ui/items/x/draft", method }, new EventEmitter());
  }
  expect(handled).toEqual(["GET", "GET", "GET", "PUT"]);
});

test("a request does not inherit the context of the one that it waited for", () => {
  const storage = new AsyncLocalStorage();
  const contexts = [];
  const listener = submissionsFirst(() => contexts.push(storage.getStore()));
  const first = new EventEmitter();
  storage.run("first", listener, { url: "/1" }, first);
  storage.run("second", listener, { url: "/2" }, new EventEmitter());
  storage.run("third", listener, { url: "/3" }, new EventEmitter());
  expect(contexts).toEqual(["first", "second"]);
  storage.run("first", () => {
    first.emit("close");
    nextTurn();
  });
  expect(contexts).toEqual(["first", "second", "third"]);
});
