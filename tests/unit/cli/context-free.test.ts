import { expect, test } from "vitest";
import { commandIn, jsonLines } from "./support";

const move = (from, read, pop, push, to) =>
  `<transition><from>${from}</from><to>${to}</to><read>${read}</read><pop>${pop}</pop><push>${push}</push></transition>`;

/** aⁿbⁿ by empty stack. */
const EMPTYING = `<structure><type>pda</type><automaton>
  <state id="0" name="p"><initial/></state><state id="1" name="q"/>
  ${move(0, "a", "", "A", 0)}${move(0, "", "", "", 1)}${move(1, "b", "A", "", 1)}${move(1, "", "Z", "", 1)}
</automaton></structure>`;

const { run } = commandIn({
  "key.txt": "S -> aSb | ε\n",
  "linear.txt": "S -> abS | ε\n",
  "in/1-same.txt": "T → λ | aTb\n",
  "in/2-other.txt": "S -> aT | ε\nT -> aTb | b\n",
  "in/3-wrong.txt": "S -> aSb | ab\n",
  "in/4-everything.txt": "S -> aS | bS | ε\n",
  "in/5-pda.jff": EMPTYING,
  "in/6-broken.txt": "S -> aSb\naS -> b\n",
  "in/7-huge.txt": `S -> ${"a".repeat(1001)}\n`,
  "problem.yaml": `format: 1\ntitle: T\nstatement: S\nkind: context-free\nalphabet: [a, b]\nexamples: { accept: [ab], reject: [a] }\nkey: { grammar: "S -> aSb | ε" }\n`,
  "wrong/1-list.txt": "S -> ε | ab | aabb | aaabbb | aaaabbbb | aaaaabbbbb | aaaaaabbbbbb\n",
  "wrong/2-loose.txt": "S -> AB\nA -> aA | ε\nB -> bB | ε\n",
  "wrong/3-slip.txt": "S -> aSb | ab\n",
});

test.concurrent.each([
  ["key.txt in/1-same.txt", 0, { equal: true }],
  ["key.txt in/5-pda.jff --accept-by empty --up-to 29", 0, { equal: true, upTo: 29 }],
  ["key.txt re:(ab)*", 1, { equal: false, witness: "aabb", acceptedBy: "left" }],
])("equiv %s", async (line, code, json) => {
  const ran = await run("equiv", ...line.split(" "), "--json");
  expect([ran.code, JSON.parse(ran.stdout), ran.stderr]).toEqual([code, json, ""]);
});

test.concurrent.each([
  ["equiv key.txt in/2-other.txt", 0, /up to 40 symbols\. This is not a proof/],
  ["equiv key.txt in/2-other.txt --up-to 500 --budget 9000", 3, /budget of 9,000 steps/],
  ["run key.txt ab aab ba", 0, /⇒ +aSb\n +⇒ +ab\n[^]*"b" must follow[^]*begins with "b"/],
  ["run in/5-pda.jff ab", 0, /Rejects "ab"[^]*meant to accept by empty stack/],
  ["convert key.txt --to cnf --steps", 0, /new start variable S_0[^]*Result:\n\nS_0 → /],
  ["convert key.txt --to pda --format dot", 0, /ε, S; aSb\\nε, S; ε/],
  ["convert linear.txt --to regex", 0, /^\(ab\)\*\n$/],
  ["convert key.txt --to dfa", 2, /need not be regular/],
])("%s", async (line, code, output) => {
  const ran = await run(...line.split(" "));
  expect([ran.code, ran.stdout + ran.stderr]).toEqual([code, expect.stringMatching(output)]);
});

test.concurrent("grade tells proved from checked, and a limit from a zero", async () => {
  const { code, stdout } = await run(
    "grade",
    "--key",
    "key.txt",
    "--as",
    "grammar",
    "in",
    "--json",
  );
  const lines = jsonLines(stdout);
  const problem = (pattern) => [{ message: expect.stringMatching(pattern) }];
  expect(lines).toMatchObject([
    { status: "graded", correct: true, score: 1 },
    { status: "graded", correct: true, score: 1, upTo: 40 },
    { correct: false, score: 0.75, witness: "", shouldAccept: true },
    { correct: false, score: 0, witness: "a", shouldAccept: false },
    { status: "invalid", problems: problem(/pushdown automaton, but a grammar was asked/) },
    { status: "invalid", problems: problem(/^Line 2: The left side "aS"/) },
    { status: "limit", score: null, problems: problem(/limit of 1,000/) },
  ]);
  expect([code, "upTo" in lines[0]]).toEqual([3, false]);
});

test.concurrent("a bare key gives the partial credit that a problem gives", async () => {
  const scores = async (key) =>
    jsonLines((await run("grade", "--key", key, "wrong", "--json")).stdout).map(
      ({ score }) => score,
    );
  const [bare, posed] = await Promise.all([scores("key.txt"), scores("problem.yaml")]);
  expect(bare).toEqual(posed);
  expect(bare[0]).toBeGreaterThan(0);
  expect(bare[0]).toBeLessThanOrEqual(0.3);
});
