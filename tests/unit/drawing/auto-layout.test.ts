import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { determinize } from "@/lib/automata/determinize";
import { fromRegex } from "@/lib/automata/regex/from-regex";
import { autoLayout } from "@/lib/drawing/auto-layout";
import { buildScene } from "@/lib/drawing/scene";
import { turned } from "@/lib/drawing/turn";
import { textbookMachine } from "../../support/cases";
import { arbitraryNfa, seeded } from "../../support/random-machines";
import { pictureFaults } from "./picture-faults";

describe.each(["decimals", "lambda-abc", "ends-with-01", "3rd-from-end", "lambda-2"])(
  "%s",
  (name) => {
    const nfa = textbookMachine(name);
    it.each([
      ["itself", nfa],
      ["its subset DFA", determinize(nfa)],
    ])("%s has no crossing and no clash, and starts on the left", async (_, machine) => {
      const scene = buildScene(await autoLayout(machine));
      expect(pictureFaults(scene)).toEqual([]);
      const start = scene.states.find(({ startArrow }) => startArrow);
      expect(start?.x).toBe(Math.min(...scene.states.map(({ x }) => x)));
    });
  },
);

it.each([
  ["decimals", textbookMachine("decimals")],
  ["its DFA", determinize(textbookMachine("decimals"))],
])("turns %s for a phone without a clash", async (_, machine) => {
  const laidOut = await autoLayout(machine);
  const scene = turned(laidOut, buildScene(laidOut));
  expect(pictureFaults(scene)).toEqual([]);
  expect(scene.bounds.width).toBeLessThan(590);
});

it("untangles a machine too large for the grid search", async () => {
  expect(pictureFaults(buildScene(await autoLayout(fromRegex("(0+1)*1(0+1)"))))).toEqual([]);
});

it("changes nothing but the layout, and gives the same one each time", async () => {
  await fc.assert(
    fc.asyncProperty(arbitraryNfa(), async (nfa) => {
      const laidOut = await autoLayout(nfa);
      expect({ ...laidOut, layout: undefined }).toEqual(nfa);
      expect(pictureFaults({ ...buildScene(laidOut), edges: [] })).toEqual([]);
      expect(await autoLayout(laidOut)).toEqual(laidOut);
    }),
    seeded(15),
  );
});

it("places every state of a large machine, and none of an empty one", async () => {
  const large = await autoLayout(determinize(textbookMachine("8th-from-end")));
  expect(large.layout?.states).toHaveLength(256);
  expect(pictureFaults({ ...buildScene(large), edges: [] })).toEqual([]);
  const empty = { alphabet: [], states: [], start: [], accept: [], transitions: [] };
  expect((await autoLayout(empty)).layout?.states).toEqual([]);
});
