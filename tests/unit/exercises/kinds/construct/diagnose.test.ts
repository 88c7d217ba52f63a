import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { isDeterministic } from "@/lib/automata/determinism";
import type { Machine } from "@/lib/automata/machine";
import { minimize } from "@/lib/automata/minimize";
import { printRegex } from "@/lib/automata/regex/print";
import type { Regex } from "@/lib/automata/regex/syntax";
import type { Note } from "@/lib/exercises/feedback";
import { parsed } from "@/lib/exercises/language/source";
import { bruteAccepts, bruteDifference, wordsUpTo } from "@/tests/support/brute-force";
import { bruteMatches } from "@/tests/support/brute-force-regex";
import { arbitraryDfa, arbitraryNfa, seeded } from "@/tests/support/random-machines";
import { arbitraryRegex } from "@/tests/support/random-regexes";
import { CLAIMS } from "./claims/all";
import { codes, defectsOf, drawn, markOf } from "./helpers";

const alphabet = ["a", "b"];
const WORDS = wordsUpTo(alphabet, 6);
const keys = arbitraryDfa({ maxStates: 4 });

const canEndIn = (machine: Machine, word: string, state: string) =>
  bruteAccepts({ ...machine, accept: [state] }, word);
const reached = (machine: Machine, word: string) =>
  machine.states.filter((state) => canEndIn(machine, word, state));

/** What a message quotes, with the empty word as "". */
const quoted = ({ message }: Note) =>
  [...message.matchAll(/`([^`]+)`/g)].map(([, text]) => (text === "ε" ? "" : text!));

type Claim = (note: Note, machine: Machine, key: Machine, witness: string) => void;

const MACHINE_CLAIMS: Record<string, Claim> = {
  "confused-state": (note, machine, key) => {
    const [u, v, state, ...rest] = quoted(note);
    expect([reached(machine, u!), reached(machine, v!)]).toEqual([[state], [state]]);
    expect(note).toMatchObject({ states: [state], words: [u, v] });
    const [ending, good] = rest.length === 1 ? ["", rest[0]] : rest;
    const bad = [u! + ending, v! + ending].filter((word) => word !== good);
    expect(bad).toEqual([rest[2] ?? expect.any(String)]);
    expect([bruteAccepts(key, good!), bruteAccepts(key, bad[0]!)]).toEqual([true, false]);
  },
  "wrong-flag": (note, machine, key, witness) => {
    const state = note.states![0]!;
    const wanted = note.message.includes("should be accepted");
    expect(reached(machine, witness)).toEqual([state]);
    expect(machine.accept.includes(state)).toBe(!wanted);
    const ending = WORDS.filter((word) => canEndIn(machine, word, state));
    expect(ending.filter((word) => bruteAccepts(key, word) !== wanted)).toEqual([]);
  },
  "missing-move": (note, machine, key, witness) => {
    const [state, symbol] = quoted(note);
    const read = [...witness].findIndex((_, i) => !reached(machine, witness.slice(0, i + 1))[0]);
    expect([reached(machine, witness.slice(0, read)), witness[read]]).toEqual([[state], symbol]);
    expect(bruteAccepts(key, witness)).toBe(true);
  },
  "accepting-run": (note, machine, _, witness) => {
    const path = quoted(note)[1]!.split(" → ");
    expect(machine.start).toContain(path[0]);
    expect(machine.accept).toContain(path.at(-1));
    expect(machine.transitions).toEqual(expect.arrayContaining([...note.transitions!]));
    expect(note.transitions!.map(([p, , q]) => [p, q])).toEqual(
      path.slice(1).map((q, i) => [path[i], q]),
    );
    expect(note.transitions!.map(([, symbol]) => symbol).join("")).toBe(witness);
  },
  "no-accepting-run": (note, machine, _, witness) => {
    expect(note.states).toEqual(reached(machine, witness));
    expect(bruteAccepts(machine, witness)).toBe(false);
  },
  "runs-stuck": (note, machine, _, witness) => {
    const prefix = note.message.includes("At the start") ? "" : quoted(note)[1]!;
    const longer = prefix + quoted(note).at(-1);
    expect(note.states).toEqual(reached(machine, prefix));
    expect([witness.startsWith(longer), reached(machine, longer)]).toEqual([true, []]);
  },
  "right-except-empty-word": (_, machine, key) => {
    expect(WORDS.filter((w) => bruteAccepts(machine, w) !== bruteAccepts(key, w))).toEqual([""]);
  },
};

it("says only true things about a machine, and always names a place", () => {
  const seen = new Set<string>();
  fc.assert(
    fc.property(fc.oneof(arbitraryDfa(), arbitraryNfa()), keys, (machine, key) => {
      const answer = isDeterministic(machine) ? "dfa" : "nfa";
      const spec = { preset: "describe", answer, key: { machine: key } };
      const { correct, feedback } = markOf(spec, { machine });
      if (correct) return;
      expect(feedback.diagnosis!.at(-1)!.states).not.toEqual([]);
      // The notes on languages and edits are held to account in true-notes.test.ts.
      for (const note of feedback.diagnosis!.filter(({ code }) => !(code in CLAIMS))) {
        seen.add(note.code);
        MACHINE_CLAIMS[note.code]!(note, machine, key, feedback.witness!);
      }
    }),
    seeded(500),
  );
  expect(seen).toEqual(new Set(Object.keys(MACHINE_CLAIMS)));
});

describe("the part of a regex at fault", () => {
  const NARROWED: Record<string, (part: Regex) => Regex> = {
    "needs-alternative": () => ({ kind: "empty-set" }),
    "needs-skipping": (part) => ({ ...part, min: 1 }),
    "needs-repeating": (part) => ({ ...part, max: 1 }),
  };
  const changed = (node: Regex, note: Note): Regex => {
    if (String(node.span) === String(note.span)) return NARROWED[note.code]!(node);
    if (node.kind === "repeat") return { ...node, body: changed(node.body, note) };
    return "parts" in node ? { ...node, parts: node.parts.map((p) => changed(p, note)) } : node;
  };
  const read = (text: string) => parsed(text, { alphabet, dialect: "textbook" });

  it("is always true", () => {
    const seen = new Set<string>();
    fc.assert(
      fc.property(arbitraryRegex(), keys, (tree, key) => {
        const regex = printRegex(tree);
        const spec = { preset: "describe", answer: "regex", key: { machine: key } };
        const { witness, diagnosis } = markOf(spec, { regex }).feedback;
        const note = diagnosis?.at(-1);
        if (!note) return;
        seen.add(note.code);
        // With # standing for any symbol, a few words try every ending.
        const loose = JSON.parse(JSON.stringify(tree), (_, node) =>
          node?.symbol || node?.symbols
            ? { kind: "class", symbols: [node.symbol ?? node.symbols, "#"].flat() }
            : node,
        );
        const matched = (prefix: string) =>
          Array.from({ length: 30 }).some((_, n) => bruteMatches(loose, prefix + "#".repeat(n)));
        if (note.span) expect(quoted(note)).toContain(regex.slice(...note.span).replace(/^ε$/, ""));
        if (note.code in NARROWED) {
          expect(bruteMatches(changed(read(regex), note), witness!)).toBe(false);
        } else if (note.code === "matching-part") {
          const [, , ...pieces] = quoted(note);
          const taken = pieces.filter((_, i) => i % 2 === 1);
          expect(bruteMatches(read(regex.slice(...note.span!)), witness!)).toBe(true);
          if (taken.length > 0) expect(taken.join("")).toBe(witness);
          taken.forEach((w, i) => expect(bruteMatches(read(pieces[2 * i] || "ε"), w)).toBe(true));
        } else if (note.code === "cannot-stop") {
          expect(bruteMatches(tree, witness!)).toBe(false);
          expect(matched(witness!)).toBe(true);
        } else {
          expect(matched(quoted(note)[0] ?? "")).toBe(false);
        }
      }),
      seeded(500),
    );
    const others = ["matching-part", "cannot-stop", "no-such-prefix", "matches-nothing"];
    expect(seen).toEqual(new Set([...Object.keys(NARROWED), ...others]));
  });

  it("is the part that the language misses least", () => {
    const spec = { preset: "describe", answer: "regex", key: { regex: "(0+1)*01" } };
    expect(markOf(spec, { regex: "(0+1)*(01 + 11)" }).feedback.diagnosis!.slice(-1)).toMatchObject([
      { message: "`11` gets through only by the alternative `11`.", span: [12, 14] },
    ]);
  });

  it("is placed when the expression has another like it", () => {
    const spec = { preset: "describe", answer: "regex", key: { regex: "0+1(0+1)*" } };
    expect(markOf(spec, { regex: "(0+1)(0+1)*" }).feedback.diagnosis!.slice(-1)).toMatchObject([
      { message: "`00` gets through only by the alternative `0` at character 2.", span: [1, 2] },
    ]);
  });
});

describe("minimising", () => {
  it("gives full marks to just the minimal DFAs, and names states that truly merge", () => {
    const seen = new Set<string>();
    fc.assert(
      fc.property(arbitraryDfa({ maxStates: 4 }), (machine) => {
        const minimal = minimize(machine);
        const spare = ["v", "w", "x", "y", "z"];
        const given = { ...minimal, states: [...minimal.states, ...spare] };
        const spec = { preset: "minimize", given: [{ machine: given }] };
        const from = (state: string) => ({ ...machine, start: [state] });
        const alike = (p: string, q: string) => !bruteDifference(from(p), from(q), 4);
        const isReached = (q: string) => WORDS.slice(0, 15).some((w) => canEndIn(machine, w, q));
        const isDead = (q: string) => !WORDS.slice(0, 15).some((w) => bruteAccepts(from(q), w));
        const stuck = WORDS.slice(0, 31).some((word) => reached(machine, word).length === 0);
        const expected = machine.states.every(
          (p, i) =>
            (isReached(p) || (stuck && isDead(p))) &&
            !machine.states.slice(0, i).some((q) => alike(p, q)),
        );

        const { score, feedback } = markOf(spec, { machine });
        expect(score).toBe(expected ? 1 : 0);
        const futures = WORDS.slice(0, 31).map((u) =>
          WORDS.slice(0, 15)
            .map((v) => +bruteAccepts(machine, u + v))
            .join(""),
        );
        if (!expected)
          expect(feedback.repair![0]!.message).toContain(` ${new Set(futures).size} state`);
        expect(codes(feedback.diagnosis).length > 0).toBe(!expected);
        for (const { code, states: [p, q] = [] } of feedback.diagnosis ?? []) {
          seen.add(code);
          expect(code === "can-merge" ? p !== q && alike(p!, q!) : !isReached(p!)).toBe(true);
        }
      }),
      seeded(200),
    );
    expect(seen).toEqual(new Set(["can-merge", "unreachable-state"]));
  });

  it("takes a DFA with its dead state or without, also when that is all that was to do", () => {
    const spec = { preset: "minimize", given: [{ machine: drawn("p", "q", "p0q u1p") }] };
    for (const moves of ["p0q", "p0q p1d q0d q1d d0d d1d", "p0q p1d"]) {
      expect(defectsOf(spec, { machine: drawn("p", "q", moves) })).toEqual([]);
      expect(markOf(spec, { machine: drawn("p", "q", moves) }).score).toBe(1);
    }
  });
});
