import { renderToStaticMarkup } from "react-dom/server";
import { describe, expect, it } from "vitest";
import { Budget } from "@/lib/automata/budget";
import { DEFAULT_NOTATION as notation } from "@/lib/automata/notation";
import { autoLayout } from "@/lib/drawing/auto-layout";
import { copyStates, pasteStates } from "@/lib/drawing/fragments";
import { LINE_HEIGHT } from "@/lib/drawing/metrics";
import { buildScene } from "@/lib/drawing/scene";
import { removeStates, renameState, setRole } from "@/lib/drawing/state-edits";
import { addToEdge, redirectEdge, withUsedSymbols } from "@/lib/drawing/transition-edits";
import type { Box } from "@/lib/drawing/vector";
import { writePicture } from "@/lib/formats/pictures/write";
import { MachineDiagram } from "@/lib/ui/machines/diagram/machine-diagram";
import { MachineEditor } from "@/lib/ui/machines/editor/machine-editor";
import { sameValue } from "@/lib/ui/machines/editor/value";
import { Simulator } from "@/lib/ui/machines/simulator/simulator";
import { tryWords } from "@/lib/ui/machines/simulator/try-words";
import { TALKER, talkerRunner, type Talker } from "./toy-sort";

const machine: Talker = {
  greeting: "Well",
  alphabet: ["a", "b", "c"],
  states: ["p", "yes", "no"],
  start: ["p"],
  accept: ["yes"],
  reject: ["no"],
  transitions: [
    { from: "p", read: "a", say: ["good", "morning", "all"], to: "yes" },
    { from: "p", read: "b", say: ["good", "evening", "all"], to: "yes" },
    { from: "p", read: "c", say: ["bye"], to: "no" },
  ],
};
const edge = { from: "p", to: "yes" };
const defects = [{ code: "rude", message: "That is rude.", state: "p", symbol: "c" }];
const ignore = (): void => {};

describe("edits of another sort", () => {
  it("follow a state into its moves and marks, and keep the machine's own fields", () => {
    const renamed = renameState(machine, "no", "never", TALKER);
    expect(renamed).toMatchObject({ greeting: "Well", reject: ["never"] });
    expect(renamed.transitions[2]).toEqual({ from: "p", read: "c", say: ["bye"], to: "never" });
    expect(removeStates(machine, ["no"], TALKER)).toMatchObject({
      reject: [],
      transitions: machine.transitions.slice(0, 2),
    });
    expect(pasteStates(machine, copyStates(machine, ["no"], TALKER), TALKER)).toMatchObject({
      machine: { greeting: "Well", reject: ["no", expect.stringMatching(/^no.$/)] },
    });
    const targets = redirectEdge(machine, edge, "no", TALKER).transitions.map(({ to }) => to);
    expect(targets).toEqual(["no", "no", "no"]);
  });

  it("never let a state both accept and reject", () => {
    expect(setRole(machine, "accept", ["no"], true).reject).toEqual([]);
    expect(setRole(machine, "reject", ["yes"], true).accept).toEqual([]);
  });

  it("compare labels by content, whatever the order of their keys", () => {
    const labels = [
      { say: ["good", "morning", "all"], read: "a" },
      { read: "d", say: ["hi"] },
    ];
    const added = withUsedSymbols(addToEdge(machine, edge, labels, TALKER), TALKER);
    expect(added.transitions).toEqual([...machine.transitions, { ...edge, ...labels[1] }]);
    expect(added.alphabet).toEqual(["a", "b", "c", "d"]);
  });

  it("count a change to the machine's own field as a change", () => {
    const greeting = (text: string) => ({ machine: { ...machine, greeting: text } });
    expect(sameValue({ machine }, greeting("Well"))).toBe(true);
    expect(sameValue({ machine }, greeting("So"))).toBe(false);
  });
});

describe("pictures of another sort", () => {
  const apart = (a: Box, b: Box): boolean =>
    a.x + a.width <= b.x || b.x + b.width <= a.x || a.y + a.height <= b.y || b.y + b.height <= a.y;

  it("stack long labels on one arrow, clear of the states and of each other", async () => {
    const scene = buildScene(await autoLayout(machine, notation, TALKER), notation, TALKER);
    const [stacked, single] = scene.edges;
    expect(stacked!.lines).toEqual(["a / good morning all", "b / good evening all"]);
    expect(stacked!.label.height - single!.label.height).toBe(LINE_HEIGHT);
    expect(apart(stacked!.label, single!.label)).toBe(true);
    for (const { x, y, rx, ry } of scene.states) {
      const state = { x: x - rx, y: y - ry, width: 2 * rx, height: 2 * ry };
      expect(apart(stacked!.label, state)).toBe(true);
    }
  });

  it.each([
    ["svg", /morning all<\/text>\s*<text[^>]*>b \/ good/, ">×</text>"],
    ["dot", /morning all\\nb \/ good/, 'xlabel="×"'],
    ["tikz", /all\}\\\\\{b\\ \/\\ good/, "\\times"],
  ] as const)("have every line and sign in %s", async (format, lines, sign) => {
    const text = await writePicture(machine, format, notation, TALKER);
    expect(text).toMatch(lines);
    expect(text).toContain(sign);
  });
});

it("draws the labels, marks and defects of another sort", () => {
  const html = renderToStaticMarkup(
    <MachineDiagram machine={machine} sort={TALKER} label="Talker" defects={defects} />,
  );
  expect(html).toContain(">b / good evening all</text>");
  expect(html).toContain("State no, rejecting");
  expect(html).toContain("on c / bye to no, at fault");
});

it("opens the editor on another sort, with only the views that it has", () => {
  const html = renderToStaticMarkup(
    <MachineEditor
      sort={TALKER}
      label="Talker"
      value={{ machine }}
      onChange={ignore}
      notation={notation}
      defects={defects}
      fixedAlphabet
      deterministic
    />,
  );
  expect(html).toContain("That is rude.");
  expect(html.match(/role="tab"/g)).toHaveLength(1);
});

it("shows a run of another sort in its own way", () => {
  const runner = talkerRunner(machine);
  const run = runner.run("b", new Budget());
  const playback = { at: 1, last: 1, playing: false, go: ignore, play: ignore };
  const played = { run, playback, view: run.view(playback, ignore) };
  const html = renderToStaticMarkup(
    <>
      <MachineDiagram machine={machine} sort={TALKER} label="Talker" highlight={run.lights(1)} />
      <Simulator simulation={{ notation, runner, ...played, text: "b", setText: ignore }} />
    </>,
  );
  expect(html).toContain("<output>Well good evening all</output>");
  expect(html).toContain("It is in yes.");
  expect(html).toContain("good evening all to yes, active");
  expect(tryWords(runner, "a\nc")).toEqual([
    { text: "a", accepted: true },
    { text: "c", accepted: false },
  ]);
});
