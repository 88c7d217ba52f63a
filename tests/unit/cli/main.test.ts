import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdir, readFile } from "node:fs/promises";
import { text } from "node:stream/consumers";
import { describe, expect, test } from "vitest";
import { compare, readMachine } from "@/lib/index";
import { textbookMachine } from "@/tests/support/cases";
import { arrow, jflap, TWO_STATES } from "../formats/samples";
import { commandIn, jsonLines } from "./support";

const nfa = textbookMachine("ends-with-01");
const { run, argv, path } = commandIn({
  "nfa.json": nfa,
  "slip.json": textbookMachine("ends-with-01-dfa-one-slip"),
  "decimals.json": textbookMachine("decimals"),
  "has-a-0.json": textbookMachine("has-a-0"),
  "or.jff": jflap(TWO_STATES + arrow(0, "0,1", 1)),
  "many/a/q1.txt": "a*",
  "many/b/Q1.txt": "b*",
  "many/broken.txt": "δ 0\n→p q",
  "many/q1-2.txt": "c*",
});

describe("equiv", () => {
  test("different languages give the witness, and exit code 1", async () => {
    expect(await run("equiv", "nfa.json", "slip.json", "--json")).toEqual({
      code: 1,
      stdout: '{"equal":false,"witness":"011","acceptedBy":"right"}\n',
      stderr: "",
    });
  });

  test("warnings go to standard error", async () => {
    const options = ["--dialect", "posix", "--alphabet", "0,1", "--json"];
    expect(await run("equiv", "or.jff", "re:.", ...options)).toEqual({
      code: 0,
      stdout: '{"equal":true}\n',
      stderr: expect.stringMatching(/^or\.jff: warning: Line 5: The label "0,1"/),
    });
  });

  test("the empty word is never a blank", async () => {
    expect((await run("equiv", "re:aa*", "re:a*")).stdout).toContain(
      "re:a* accepts the empty word ε",
    );
  });
});

test.each([
  [2, /^re:\(a: At character 1: .*\nnone: There is no such file/, "equiv re:(a none"],
  [2, /missing required argument/, "equiv nfa.json"],
  [2, /Allowed choices/, "convert nfa.json --to mealy"],
  [2, /A regex has no svg form/, "convert nfa.json --to regex --format svg"],
  [2, /unknown option '--jsno'/, "run nfa.json 01 --jsno"],
  [3, /budget of 5 steps/, "equiv nfa.json slip.json --budget 5"],
])("exit code %i with %s", async (code, stderr, line) => {
  expect(await run(...line.split(" "))).toEqual({
    code,
    stdout: "",
    stderr: expect.stringMatching(stderr),
  });
});

test("run gives the states after each symbol, also for words that look like options", async () => {
  const { code, stdout } = await run("run", "decimals.json", "-5.", "ε", "--json");
  expect(code).toBe(0);
  expect(jsonLines(stdout)).toEqual([
    {
      word: "-5.",
      accepted: true,
      afterEachPrefix: [["q0", "q1"], ["q1"], ["q1", "q4"], ["q2", "q3", "q5"]],
    },
    { word: "", accepted: false, afterEachPrefix: [["q0", "q1"]] },
  ]);
});

describe("convert", () => {
  test("prints a regex as text", async () => {
    expect((await run("convert", "has-a-0.json", "--to", "regex")).stdout).toBe("1*0(0+1)*\n");
  });

  test("shows the working before the result", async () => {
    const { stdout } = await run("convert", "re:(0+1)*01", "--to", "minimal", "--steps");
    const [working, result] = stdout.split("Result:");
    expect(working).toMatch(/ε-closure[^]*Round +Classes/);
    expect(readMachine(result).states).toHaveLength(3);
    expect(compare(readMachine(result), nfa)).toEqual({ equal: true });
  });

  test("keeps the working out of what a program will parse", async () => {
    const ran = await run("convert", "decimals.json", "--to", "nfa", "--steps", "--format", "json");
    expect(JSON.parse(ran.stdout).transitions.map(([, on]) => on)).not.toContain("");
    expect(ran.stderr).toContain("ε-closure");
  });

  test("names a bad file, goes on, and gives every result its own file", async () => {
    const { code, stderr } = await run("convert", "many", "--to", "regex", "--out-dir", "out/new");
    expect(code).toBe(2);
    expect(stderr).toMatch(/broken\.txt: Line 2: /);
    expect(stderr).toMatch(/Q1\.txt: warning: .*Q1-3\.txt/);
    const names = (await readdir(path("out/new"))).sort();
    const texts = await Promise.all(names.map((name) => readFile(path(`out/new/${name}`), "utf8")));
    expect(names).toEqual(["Q1-3.txt", "q1-2.txt", "q1.txt"]);
    expect(texts).toEqual(["b*\n", "c*\n", "a*\n"]);
  });

  test("never writes over an input", async () => {
    const ran = await run("convert", "nfa.json", "--to", "dfa", "--out-dir", ".");
    expect(ran).toMatchObject({ code: 2, stderr: expect.stringMatching(/would replace/) });
    expect(JSON.parse(await readFile(path("nfa.json"), "utf8"))).toEqual(nfa);
  });
});

describe("output far larger than a pipe holds", () => {
  const start = () =>
    spawn(process.execPath, argv(["convert", "re:(0+1)*1(0+1)^9", "--to", "dfa"]));

  test("all reaches a reader that starts late", async () => {
    const { stdout } = start();
    await once(stdout, "readable");
    await new Promise((resolve) => setTimeout(resolve, 200));
    const json = await text(stdout);
    expect(json.length).toBeGreaterThan(300_000);
    expect(JSON.parse(json).states.length).toBeGreaterThanOrEqual(1024);
  });

  test("is no fault when the reader leaves", async () => {
    const child = start();
    child.stdout.destroy();
    expect(await Promise.all([text(child.stderr), once(child, "close")])).toEqual(["", [0, null]]);
  });
});
