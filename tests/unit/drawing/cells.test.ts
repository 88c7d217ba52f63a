import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { cellText, readCell } from "@/lib/drawing/cells";
import { seeded } from "../../support/random-machines";

const PLAIN = ["q0", "q1"];
const SETS = ["{q0}", "{q0,q1}"];

describe("a cell of an NFA", () => {
  it.each([
    ["q0, q1", PLAIN],
    ["{q0,q1}", PLAIN],
    ["[q1, q2]", ["q1", "q2"]],
    ["{q0,", ["q0"]],
    ["q0,q0,", ["q0"]],
    ["∅", []],
    ["{}", []],
    [" - ", []],
  ])("reads %j", (text, targets) => {
    expect(readCell(text, PLAIN, false)).toEqual(targets);
  });

  it("takes a set for one state where sets are names", () => {
    expect(readCell("{q1,q0}, {q2}", SETS, false)).toEqual(["{q0,q1}", "{q2}"]);
  });

  it("reads back what it shows, whatever the names", () => {
    const states = [
      "1",
      "2",
      "1,2",
      "{1,2}",
      "∅",
      "__proto__",
      "even 0s",
      "(a,b)",
      "-",
      "a)",
      "(",
      "[x",
    ];
    fc.assert(
      fc.property(fc.shuffledSubarray(states), (targets) => {
        expect(readCell(cellText(targets), states, false)).toEqual(targets);
      }),
      seeded(300),
    );
  });
});

describe("a cell of a DFA", () => {
  it.each([
    ["{q0,q1}", SETS, ["{q0,q1}"]],
    ["[ q1 , q0 ]", SETS, ["{q0,q1}"]],
    ["{q0, q2}", SETS, ["{q0,q2}"]],
    ["{q0,q2", SETS, ["{q0,q2}"]],
    ["{}", SETS, ["∅"]],
    ["{}", [...SETS, "∅"], ["∅"]],
    ["-", SETS, []],
    ["{q0,q1}", PLAIN, ["{q0,q1}"]],
    ["{q1}", PLAIN, ["q1"]],
    ["∅", PLAIN, []],
    ["q0,q1", PLAIN, PLAIN],
  ])("reads %j among %j", (text, states, targets) => {
    expect(readCell(text, states, true)).toEqual(targets);
  });
});
