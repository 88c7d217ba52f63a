import { expect, it } from "vitest";
import {
  cancelTyping,
  finishTyping,
  record,
  recordTyping,
  redo,
  replace,
  startHistory,
  undo,
  type History,
} from "@/lib/drawing/history";

const typed = (history: History<string>, field: string, ...texts: string[]) =>
  texts.reduce((now, text) => recordTyping(now, { field, text }, text), history);

it("undoes and redoes step by step, and stops at the ends", () => {
  const history = record(record(startHistory("a"), "b"), "c");
  expect(undo(history).value).toBe("b");
  expect(undo(undo(undo(history))).value).toBe("a");
  expect(redo(redo(undo(history))).value).toBe("c");
  expect(record(undo(history), "d").future).toEqual([]);
});

it("makes no step of an edit that changes nothing", () => {
  expect(record(startHistory("a"), "a").past).toEqual([]);
  expect(typed(startHistory("a"), "name", "ab", "a").past).toEqual([]);
});

it("makes one step of the keystrokes in one visit to a field", () => {
  const once = typed(startHistory(""), "name", "q", "q1");
  expect(undo(once).value).toBe("");
  expect(undo(typed(once, "cell", "x", "xy")).value).toBe("q1");
  expect(undo(typed(finishTyping(once), "name", "q12")).value).toBe("q1");
});

it("leaves no trace of cancelled typing, not even on what can be redone", () => {
  const before = undo(record(startHistory("a"), "b"));
  expect(cancelTyping(typed(before, "name", "x", "xy"))).toBe(before);
});

it("changes edition on a replacement, and back on undoing it", () => {
  const history = replace(record(startHistory("a"), "b"), "c");
  expect([history.edition, undo(history).edition, undo(undo(history)).edition]).toEqual([1, 0, 0]);
});
