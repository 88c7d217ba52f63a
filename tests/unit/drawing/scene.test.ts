import fc from "fast-check";
import { describe, expect, it } from "vitest";
import type { Machine, Transition } from "@/lib/automata/machine";
import { pointOn } from "@/lib/drawing/arrow";
import { ACCEPT_INSET, contains, stateSize, textWidth } from "@/lib/drawing/metrics";
import { positionsOf } from "@/lib/drawing/placement";
import { buildScene } from "@/lib/drawing/scene";
import { addState } from "@/lib/drawing/state-edits";
import { setBend } from "@/lib/drawing/transition-edits";
import { arbitraryNfa, seeded } from "../../support/random-machines";
import { pictureFaults } from "./picture-faults";

function drawing(at: Record<string, [number, number]>, ...moves: string[]): Machine {
  return {
    alphabet: ["0", "1"],
    states: Object.keys(at),
    start: [],
    accept: [],
    transitions: moves.map((move) => move.split(" ") as unknown as Transition),
    layout: { states: Object.entries(at).map(([name, [x, y]]) => ({ name, x, y })) },
  };
}

const ROW = { a: [0, 0], b: [140, 0], c: [280, 0] } satisfies Record<string, [number, number]>;

describe("edges", () => {
  it("merges parallel transitions into one straight arrow that ends on the rim", () => {
    const { edges } = buildScene(drawing(ROW, "a 1 b", "a 0 b", "a 0 b"));
    expect(edges).toMatchObject([{ text: "0,1", bend: 0 }]);
    expect(edges[0].head[0].x).toBeCloseTo(140 - 25, 0);
  });

  it.each([
    ["bends opposite ones apart", ["a 0 b", "b 1 a"]],
    ["goes round a state in the way", ["a 0 c"]],
    ["does both at once", ["a 0 c", "c 1 a", "a 1 b", "b 0 c"]],
  ])("%s", (_, moves) => {
    expect(pictureFaults(buildScene(drawing(ROW, ...moves)))).toEqual([]);
  });

  it("keeps a bend set by hand, to the left, and moves the opposite edge out of its way", () => {
    const machine = drawing(ROW, "a 0 b", "b 1 a");
    const { curve } = buildScene(setBend(machine, { from: "a", to: "b" }, 50)).edges[0];
    expect(pointOn(curve, 0.5).y).toBeCloseTo(-50, 0);
    expect(pictureFaults(buildScene(setBend(machine, { from: "a", to: "b" }, -18)))).toEqual([]);
  });

  it("puts a loop on top, or else on the side that is free", () => {
    expect(buildScene(drawing(ROW, "b 0 b", "a 0 b")).edges[0].bend).toBe(0);
    const hemmed = drawing(
      { ...ROW, up: [140, -140], down: [140, 140] },
      "b 0 b",
      "b 0 up",
      "b 0 down",
      "b 1 c",
    );
    expect(buildScene(hemmed).edges[0].bend).toBe(270);
  });

  it("brings the start arrow in from a free side", () => {
    const [, b] = buildScene({ ...drawing(ROW, "a 0 b"), start: ["b"] }).states;
    expect(Math.abs(b.startArrow.curve[0].y)).toBeGreaterThan(20);
  });
});

describe("states", () => {
  it.each(["q0", "{q0}", "{q0,q1,q2}", "{q0,q1,q2,q3,q4,q5,q6,q7}", "状態その一", "x".repeat(200)])(
    "grow to hold %s inside the inner ring",
    (name) => {
      const { rx, ry, lines } = stateSize(name);
      expect(lines.join("")).toBe(name);
      const corner = { x: Math.max(...lines.map(textWidth)) / 2, y: lines.length * 9 - 3 };
      expect(contains({ x: 0, y: 0, rx, ry }, corner, -ACCEPT_INSET)).toBe(true);
    },
  );

  it("are placed apart, and a newcomer moves nobody", () => {
    fc.assert(
      fc.property(arbitraryNfa({ maxStates: 8 }), (nfa) => {
        const placed = addState(nfa, "pinned", { x: -300, y: 0 });
        const grown = addState(addState(placed, "{a,long,name}"), "__proto__");
        expect([...positionsOf(grown)].slice(0, -2)).toEqual([...positionsOf(placed)]);
        expect(pictureFaults({ ...buildScene(grown), edges: [] })).toEqual([]);
      }),
      seeded(60),
    );
  });
});

it.each<[string, Machine]>([
  ["no states", drawing({})],
  ["states on one spot", drawing({ a: [0, 0], b: [0, 0] }, "a 0 b", "b 0 a", "a 1 a")],
  ["states absurdly far apart", drawing({ a: [-1e15, 0], b: [1e300, 1e15] }, "a 0 b", "b 1 b")],
  ["an absurd bend", setBend(drawing(ROW, "a 0 b"), { from: "a", to: "b" }, 1e300)],
  ["a move to a missing state", { ...drawing(ROW, "a 0 z"), start: ["z"] }],
])("draws %s with finite numbers", (_, machine) => {
  expect(JSON.stringify(buildScene(machine))).not.toContain("null");
});
