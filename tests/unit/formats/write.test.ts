import { parseXml, type XmlElement } from "@rgrove/parse-xml";
import { instance } from "@viz-js/viz";
import fc from "fast-check";
import { expect, test } from "vitest";
import { thompson } from "@/lib/automata/regex/thompson";
import { withPositions } from "@/lib/drawing/placement";
import { writeJflapRegex } from "@/lib/formats/jflap/write";
import { printable } from "@/lib/formats/pictures/printable";
import { texText } from "@/lib/formats/pictures/tex-text";
import { readContent } from "@/lib/formats/read";
import { writeMachine } from "@/lib/formats/write";
import { readMachine } from "@/lib/index";
import { bruteDifference } from "@/tests/support/brute-force";
import { textbookMachine } from "@/tests/support/cases";
import { seeded } from "@/tests/support/random-machines";
import { arbitraryRegex } from "@/tests/support/random-regexes";
import { essence, hostileMachines, machineOf } from "./support";

const placedMachines = hostileMachines().map((machine) => withPositions(machine));

test.each(["json", "jff", "table"] as const)("%s comes back as it was written", async (format) => {
  await fc.assert(
    fc.asyncProperty(placedMachines, async (machine) => {
      const reading = readContent(Buffer.from(await writeMachine(machine, format)));
      expect(reading).toMatchObject({ format });
      expect(essence(machineOf(reading))).toEqual(essence(machine));
      if (format === "json") expect(machineOf(reading).layout).toEqual(machine.layout);
    }),
    seeded(100),
  );
});

test("JFLAP gets one start state, and the same language", async () => {
  await fc.assert(
    fc.asyncProperty(hostileMachines({ starts: [1, 3] }), async (machine) => {
      const back = machineOf(readContent(await writeMachine(machine, "jff")));
      expect(back.start).toHaveLength(1);
      expect(bruteDifference(back, machine, 2)).toBeUndefined();
    }),
    seeded(15),
  );
});

test("JFLAP's states are in its window, and apart", async () => {
  const written = await writeMachine(textbookMachine("decimals"), "jff");
  const { states } = machineOf(readContent(written)).layout;
  expect(states).toHaveLength(6);
  for (const [index, { x, y }] of states.entries()) {
    expect(Math.min(x, y)).toBeGreaterThanOrEqual(40);
    for (const other of states.slice(index + 1)) {
      expect(Math.hypot(x - other.x, y - other.y)).toBeGreaterThan(60);
    }
  }
});

test("a regex comes back from JFLAP's syntax", () => {
  fc.assert(
    fc.property(arbitraryRegex({ alphabet: ["<", "|", " "], depth: 3 }), (regex) => {
      const back = readMachine(writeJflapRegex(regex));
      expect(bruteDifference(back, thompson(regex), 3)).toBeUndefined();
    }),
    seeded(150),
  );
});

test("what JFLAP cannot hold is refused", async () => {
  expect(() => writeJflapRegex({ kind: "symbol", symbol: "+" })).toThrow(/no way to write/);
  const bell = thompson({ kind: "symbol", symbol: "\x07" });
  await expect(writeMachine(bell, "jff")).rejects.toThrow(/cannot hold/);
});

function textsOf(element: XmlElement): string[] {
  if (element.name === "text") return [element.text];
  return element.children.flatMap((child) =>
    "children" in child ? textsOf(child as XmlElement) : [],
  );
}

test("names stay text in SVG", async () => {
  await fc.assert(
    fc.asyncProperty(placedMachines, async (machine) => {
      const texts = textsOf(parseXml(await writeMachine(machine, "svg")).root).join("");
      for (const name of machine.states) expect(texts).toContain(printable(name));
    }),
    seeded(40),
  );
});

test("Graphviz parses the DOT, and draws each name as it is", async () => {
  const viz = await instance();
  await fc.assert(
    fc.asyncProperty(hostileMachines(), async (machine) => {
      const svg = viz.renderString(await writeMachine(machine, "dot"), { format: "svg" });
      const drawn = textsOf(parseXml(svg).root).map((text) => text.replaceAll("\u00a0", " "));
      for (const name of machine.states) expect(drawn).toContain(printable(name));
      const pairs = new Set(machine.transitions.map(([from, , to]) => `${from}\0${to}`));
      expect(svg.match(/class="edge"/g)).toHaveLength(pairs.size + 1);
    }),
    seeded(40),
  );
});

test("TikZ uses the automata library's styles", async () => {
  const tikz = await writeMachine(textbookMachine("ends-with-01"), "tikz");
  expect(tikz).toMatch(/\\node\[state, initial left.*\{\$q_\{0\}\$\};/);
  expect(tikz).toMatch(/\\node\[state, accepting.*\{\$q_\{2\}\$\};/);
  expect(tikz).toMatch(/\\draw \(s0\) \.\. controls .* \(s0\) node .* \{0,1\};/);
});

test("no name can be a command, a comment or an open brace in TeX", () => {
  expect(texText("\\input{x}%")).toBe("${\\backslash}$input$\\{$x$\\}$\\%");
  expect(texText("{q0,é状}")).toBe("$\\{q_{0}$,\\'{e}{\\tiny U+72B6}$\\}$");
  fc.assert(
    fc.property(fc.string({ unit: "grapheme-ascii" }), (name) => {
      const unescaped = texText(name).replace(
        /\\(?:[#%&_{} ]|backslash|vert|texttt\{\\char\d+\})/g,
        "",
      );
      expect(unescaped).not.toMatch(/[\\%#&~^]/);
      expect(unescaped.split("{")).toHaveLength(unescaped.split("}").length);
      expect(unescaped.split("$").length % 2).toBe(1);
    }),
    seeded(500),
  );
});
