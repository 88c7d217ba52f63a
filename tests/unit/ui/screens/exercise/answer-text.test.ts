import { expect, test } from "vitest";
import { answerText } from "@/lib/ui/screens/exercise/answer-text";

test("the order of keys and the positions of states make no other answer", () => {
  const text = answerText({ machine: { states: ["A", "B"], start: ["A"] } });
  const layout = { states: [{ x: 1, y: 2 }] };
  expect(answerText({ machine: { layout, start: ["A"], states: ["A", "B"] } })).toBe(text);
  expect(answerText({ machine: { states: ["A", "B"], start: ["B"] } })).not.toBe(text);
  expect(answerText({ cells: { layout: "a" } })).not.toBe(answerText({ cells: { layout: "b" } }));
});
