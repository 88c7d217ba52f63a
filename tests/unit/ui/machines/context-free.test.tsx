import fc from "fast-check";
import { renderToStaticMarkup } from "react-dom/server";
import { describe, expect, it } from "vitest";
import { Budget } from "@/lib/automata/budget";
import { BOOKS, DEFAULT_NOTATION as notation } from "@/lib/automata/notation";
import type { ParseTree } from "@/lib/context-free/grammar";
import type { Pda } from "@/lib/context-free/pda";
import { successors } from "@/lib/context-free/pushdown/configuration";
import { runPda } from "@/lib/context-free/pushdown/run";
import { readPdaText } from "@/lib/formats/typed/pda-text";
import { GrammarField } from "@/lib/ui/machines/grammar/grammar-field";
import { bracketed, layOutTree } from "@/lib/ui/machines/grammar/tree-layout";
import { tryWord } from "@/lib/ui/machines/grammar/word-trial";
import { blankPda } from "@/lib/ui/machines/pushdown/blank";
import { pdaEditorSort } from "@/lib/ui/machines/pushdown/editor-sort";
import { pdaFiles } from "@/lib/ui/machines/pushdown/files";
import { fitted } from "@/lib/ui/machines/pushdown/fixed";
import { pdaTextFormat } from "@/lib/ui/machines/pushdown/text-view";
import { traceOf, traceThrough } from "@/lib/ui/machines/pushdown/trace";
import { anyPda, brutePdaAccepts, grammar } from "@/tests/support/context-free";

const WORDS = ["", "a", "b", "aa", "ab", "ba", "aab", "abb"];
const FIXED = { fixedStack: true, fixedAcceptBy: true };
const pda = (text: string): Pda => readPdaText(text.replaceAll(";", "\n"));
const settingOf = (machine: Pda) => ({
  machine,
  notation,
  fixedAlphabet: true,
  deterministic: false,
});
const names = { textOf: (name: string) => name, isVariable: () => false, emptyWord: "ε" };

describe("the pushdown simulator", () => {
  it("follows a real run, and agrees with brute force", () => {
    const property = fc.property(anyPda, fc.constantFrom(...WORDS), (machine, word) => {
      const { path, accepted } = traceOf(machine, word, new Budget());
      expect(accepted).toBe(brutePdaAccepts(machine, word) ?? runPda(machine, word).accepted);
      path.slice(1).forEach((at, step) => {
        expect(at).toMatchObject(
          successors(machine, [...word], path[step]!).find(
            ({ transition }) => transition === at.transition,
          )!,
        );
      });
    });
    fc.assert(property, { seed: 1, numRuns: 100 });
  });

  it("follows any listed branch on to its end, and keeps the word's verdict", () => {
    const property = fc.property(
      anyPda,
      fc.constantFrom(...WORDS),
      fc.nat(),
      (machine, word, n) => {
        const trace = traceOf(machine, word, new Budget());
        const { steps } = trace.all;
        const branch = steps.flat()[n % steps.flat().length]!;
        const { path, accepted, fate } = traceThrough(trace, branch);
        expect(path).toContain(branch);
        expect(accepted).toBe(trace.accepted);
        expect(fate).not.toBe("goes-on");
        for (const [step, { state, read, stack }] of path.slice(1).entries()) {
          expect(successors(machine, [...word], path[step]!)).toContainEqual(
            expect.objectContaining({ state, read, stack }),
          );
        }
      },
    );
    fc.assert(property, { seed: 1, numRuns: 25 });
  });

  it("decides where empty moves push for ever, and gives no verdict past its budget", () => {
    const endless = pda(
      "start: p; accept: q; p -> p: , -> A | , -> B; p -> q: a, AAAAAAAAAAAAAA ->",
    );
    expect(traceOf(endless, "a", new Budget()).accepted).toBe(true);
    expect(traceOf(endless, "aa", new Budget()).accepted).toBe(false);
    expect(traceOf(endless, "a", new Budget(10)).accepted).toBeUndefined();
  });
});

describe("the pushdown editor", () => {
  it("warns once of a label that may not be read as it was meant", () => {
    const reading = pdaEditorSort({}).label.read(
      "a, Z0 -> | b, Z0 ->",
      blankPda([], notation),
      notation,
    );
    expect(reading).toMatchObject({
      warnings: ["Z0 is read as Z and then 0. For one symbol, write Z_0."],
    });
  });

  it.each(BOOKS)("reads back the labels that it writes for %s", (book) => {
    const { label } = pdaEditorSort({});
    const labels = [
      { read: "|", pop: ["A", "B"], push: ["AB", "Z0"] },
      { read: "", pop: [], push: ["|", ","] },
    ];
    const transitions = labels.map((one) => ({ from: "q0", to: "q0", ...one }));
    const [machine, own] = [
      { ...blankPda([], notation), transitions },
      { ...notation, book },
    ];
    expect(label.read(label.write(labels, own, machine), machine, own)).toHaveProperty(
      "labels",
      labels,
    );
  });

  it("keeps a file's language when the problem has another first stack", () => {
    const stacks = fc.constantFrom([], ["Z0"], ["A"], ["A", "Z"]);
    const property = fc.property(anyPda, stacks, (found, stackStart) => {
      fc.pre(stackStart.length > 0 || found.acceptBy !== "empty");
      const { machine } = fitted(found, { ...found, stackStart }, FIXED);
      const verdicts = (one: Pda) => WORDS.map((word) => runPda(one, word).accepted);
      expect([machine.stackStart, verdicts(machine)]).toEqual([stackStart, verdicts(found)]);
    });
    fc.assert(property, { seed: 2, numRuns: 60 });
  });

  it("opens a JFLAP file with the problem's conventions", async () => {
    const own = pda("start: p; stack: Z0; accept by: empty; p -> p: a, Z0 -> ");
    const files = pdaFiles(FIXED);
    const jflap = (await files.write(own, "jff", notation)).replace(/<!--Accept.*-->/, "");
    expect(files.read(jflap, settingOf(own))).toMatchObject({
      machine: own,
      warnings: [/renamed Z0/].map((said) => expect.stringMatching(said)),
    });
  });

  it("takes what a text leaves out from the controls, and refuses to change what is fixed", () => {
    const setting = settingOf(pda("start: p; stack: Z0; accept by: empty"));
    expect(pdaTextFormat(FIXED).read("start: p\np -> p: a, Z0 -> AZ0", setting)).toMatchObject({
      machine: { stackStart: ["Z0"], acceptBy: "empty", transitions: [{ push: ["A", "Z0"] }] },
    });
    expect(pdaTextFormat(FIXED).read("start: p\nstack: Z", setting).ok).toBe(false);
    expect(pdaTextFormat({}).read("start: p\nstack: Z", setting)).toMatchObject({
      machine: { stackStart: ["Z"] },
    });
  });
});

describe("parse trees", () => {
  const { tree: anyTree } = fc.letrec<{ tree: ParseTree }>((tie) => ({
    tree: fc.oneof(
      { maxDepth: 4 },
      fc.record({ symbol: fc.constant("a") }),
      fc.record({
        symbol: fc.constantFrom("S", "<a long name>"),
        children: fc.array(tie("tree"), { maxLength: 3 }),
      }),
    ),
  }));

  it("keeps the nodes of a level in order, apart and inside the picture", () => {
    const property = fc.property(anyTree, (tree) => {
      const { nodes, width } = layOutTree(tree, names);
      const edges = new Map<number, number>();
      for (const node of nodes) {
        expect(node.x - node.width / 2).toBeGreaterThan(edges.get(node.depth) ?? 0);
        expect(node.x + node.width / 2).toBeLessThan(width);
        edges.set(node.depth, node.x + node.width / 2);
      }
    });
    fc.assert(property, { seed: 3 });
  });

  it("describes a word's tree, or says how far the word gets", () => {
    const given = grammar("S -> aSb | ε");
    const trial = tryWord(given, "ab", notation);
    expect("trees" in trial && bracketed(layOutTree(trial.trees[0]!, names).nodes)).toBe(
      "S(a S(ε) b)",
    );
    expect(tryWord(given, "aaba", notation)).toEqual({
      said: "The grammar does not give `aaba`. After `aab`, it can only go on with `b`.",
      trees: [],
    });
  });
});

it.each([
  ["S -> a | b", "All its words"],
  ["S -> aS", "no word at all"],
  ["S -> a\nS b", "Line 2: "],
  ["S -> AAAAAAAA\nA -> BBBBBBBB\nB -> CCCCCCCC\nC -> aaaaaaaa", "no short word"],
])("the grammar field tells what it makes of %j", (value, said) => {
  const field = <GrammarField label="Grammar" {...{ value, notation }} onChange={() => {}} />;
  expect(renderToStaticMarkup(field)).toContain(said);
});
