import { EventEmitter } from "node:events";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { LONGEST_TURN_MS, pacePages } from "@/lib/server/runtime/pace-pages";

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

function paced() {
  const handled = [];
  const listener = pacePages(({ url }) => handled.push(url));
  function ask(url, method = "GET") {
    const response = new EventEmitter();
    listener({ url, method }, response);
    return () => Object.assign(response, { destroyed: true }).emit("close");
  }
  return { handled, ask };
}

test("pages wait their turn, and nothing else waits for them", () => {
  const { handled, ask } = paced();
  const [closeFirst] = ["/1", "/2", "/3", "/4"].map((url) => ask(url));
  ask("/api/v1/items/x");
  ask("/_next/static/x.js");
  ask("/form", "POST");
  expect(handled.splice(0)).toEqual(["/1", "/2", "/api/v1/items/x", "/_next/static/x.js", "/form"]);
  closeFirst();
  expect(handled).toEqual(["/3"]);
});

test("a slow page gives up its turn once, and a reader who has left gets none", () => {
  const { handled, ask } = paced();
  const close = ["/1", "/2", "/3", "/4", "/5", "/6"].map((url) => ask(url));
  close[2]();
  vi.advanceTimersByTime(LONGEST_TURN_MS);
  close[0]();
  expect(handled).toEqual(["/1", "/2", "/4", "/5"]);
});
