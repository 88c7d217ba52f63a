import { describe, expect, test } from "vitest";
import { readTable } from "@/lib/formats/table/read";
import { textbookMachine } from "@/tests/support/cases";
import { errorsOf, essence, machineOf, warningsOf } from "../support";

const read = (text: string, options = {}) => machineOf(readTable(text, options));

test.each([
  ["spaces", "δ 0 1\n→q0 {q0,q1} {q0}\nq1 ∅ {q2}\n*q2 ∅ ∅"],
  ["no corner", "   0  1\n->q0  [q0,q1]  q0\nq1  -  q2\n★q2  -  -"],
  ["marks after the name", "0 1\nq0→ {q0, q1} q0\nq1 {} q2\nq2 ⋆ - -"],
  ["marks apart", "State 0 1\n-> q0 q0, q1 q0\n q1 – q2\n * q2 — ø"],
  ["a corner of words", "State / Input  0  1\n→q0 { q0, q1 } q0\nq1 ∅ q2\n*q2 ∅ ∅"],
  ["ruled lines", "  δ || 0  1\n----++------\n→q0 || {q0,q1} q0\n q1 || ∅ q2\n*q2 || ∅ ∅"],
  ["tabs with blank cells", "\t0\t1\n→q0\tq0,q1\tq0\nq1\t\tq2\n*q2\t\t"],
  ["tabs stripped at line ends", "\t0\t1\n→q0\tq0,q1\tq0\nq1\t\tq2\n*q2"],
  ["tabs that only align", "\t\t0\t\t1\n→q0\t\t{q0,q1}\tq0\nq1\t\t∅\t\tq2\n*q2\t\t∅\t\t∅"],
  ["CSV", 'state,0,1\r\n->q0,"{q0,q1}",q0\r\nq1,,q2\r\n*q2,,\r\n'],
  ["CSV without quotes", ",0,1\n->q0,{q0,q1},q0\nq1,-,q2\n*q2,-,-"],
  ["CSV, all quoted", '"","0","1"\n"->q0","q0,q1","q0"\n"q1","","q2"\n"*q2","",""'],
  ["semicolons", "sep=;\n;0;1\n->q0;{q0,q1};q0\nq1;;q2\n*q2;;"],
  [
    "spare rows and columns",
    "Homework 1,,,,\n,,,,\n,δ,0,1,\n,→q0,{q0,q1},q0,\n,,,,\n,q1,,q2,\n,*q2,,,",
  ],
  ["marks in a column", ",State,0,1\n->,q0,{q0,q1},q0\n,q1,,q2\n*,q2,,"],
  ["marks in the last column", "State;0;1;Final\n->q0;{q0,q1};q0;\nq1;;q2;\nq2;;;*"],
  [
    "Markdown",
    "# NFA\n\n| | 0 | 1 |\n|---|:-:|---|\n| →q0 | {q0,q1} | q0 |\n| q1 | | q2 |\n| \\*q2 | | |",
  ],
  [
    "Markdown with style",
    "$\\delta$ | `0` | `1`\n-|-|-\n$\\to q0$ | $\\{q0,q1\\}$ | q0\n**q1** | $\\emptyset$ | q2\n*q2 | - | -",
  ],
  [
    "a box",
    "┌───┬───┐\n│ δ │ 0 │ 1 │\n├───┼───┤\n│→q0│{q0,q1}│q0│\n│q1│∅│q2│\n│*q2│∅│∅│\n└───┴───┘",
  ],
  ["a title as wide as the table", "Problem 1 a\nδ 0 1\n→q0 {q0,q1} q0\nq1 ∅ q2\n*q2 ∅ ∅"],
  ["a title with a star", "(0+1)* ending 01\n0 1\n→q0 {q0,q1} q0\nq1 ∅ q2\n*q2 ∅ ∅"],
  [
    "two rows of headings",
    "State\tNext state\t\n\tδ(q,0)\tδ(q,1)\n→q0\t{q0,q1}\tq0\nq1\t∅\tq2\n*q2\t∅\t∅",
  ],
  ["the start row last", "δ 0 1\nq1 ∅ q2\n*q2 ∅ ∅\n→q0 {q0,q1} q0"],
  ["pasted spaces", "\ufeffδ\u00a00\u00a01\n→q0\u200b {q0,q1} q0 \nq1 ∅ q2\n*q2 ∅ ∅"],
])("reads a table with %s", (_, text) => {
  expect(essence(read(text))).toEqual(essence(textbookMachine("ends-with-01")));
});

describe("headings", () => {
  test.each(["0,1,…,9", "0,...,9", "0, …, 9", "0-9", "[0-9]"])("%s is ten digits", (digits) => {
    const text = `ε +,- . ${digits}
      →q0 {q1} {q1} ∅ ∅
       q1 ∅ ∅ {q2} {q1,q4}
       q2 ∅ ∅ ∅ {q3}
       q3 {q5} ∅ ∅ {q3}
       q4 ∅ ∅ {q3} ∅
      *q5 ∅ ∅ ∅ ∅`;
    expect(essence(read(text))).toEqual(essence(textbookMachine("decimals")));
  });

  test("λ is the empty word unless the alphabet has it, and e is a letter", () => {
    const text = "δ λ e\n→*p p -";
    expect(read(text)).toMatchObject({ alphabet: ["e"], transitions: [["p", "", "p"]] });
    expect(read(text, { alphabet: ["λ", "e"] }).transitions).toEqual([["p", "λ", "p"]]);
  });

  test.each(["δ ( )\n→*p p -", "δ,(,)\n→*p,p,-"])("brackets may be symbols: %j", (text) => {
    expect(read(text).alphabet).toEqual(["(", ")"]);
  });

  test("states may be named like symbols", () => {
    expect(read("0 1\n→0 1 0\n*1 1 0")).toMatchObject({ alphabet: ["0", "1"], states: ["0", "1"] });
  });

  test("blank cells keep their column when a symbol could be the corner", () => {
    expect(read("\ts\tt\n→p\tq\t\n*q\t\tp").transitions).toEqual([
      ["p", "s", "q"],
      ["q", "t", "p"],
    ]);
  });

  test("a question mark may be a lost ε", () => {
    expect(warningsOf(readTable(",a,?\n->*p,p,p"))).toMatch(/^Line 1: .*read as a symbol/);
  });
});

test("a set names one state if a row has that name", () => {
  expect(read("δ a b\n→[1] [2, 1] {}\n*[1,2] {1} ∅\n∅ ∅ -").transitions).toEqual([
    ["[1]", "a", "[1,2]"],
    ["[1]", "b", "∅"],
    ["[1,2]", "a", "[1]"],
    ["[1,2]", "b", "∅"],
    ["∅", "a", "∅"],
  ]);
});

test.each([
  ["δ 0 1\n→p p\n*q p q", /^Line 2: .*1 cell .*2 headings/],
  ["δ,0,1\n→p,p,q,p\n*q,p,q", /^Line 2: .*3 cells/],
  ["a b\n→p q\n*q p", /^Line 2: .*1 cell .*2 headings/],
  ["δ 0 1\n→p p r\n*q p q", /^Line 2: State "p" moves to "r", which has no row/],
  ["δ 0 1\n→p p p\n\n*p p p", /^Line 4: .*already has a row, on line 2/],
  ["δ 0 0\n→p p p", /^Line 1: "0" heads more than one column/],
  ["δ 0 10\n→p p p", /^Line 1: The heading "10"/],
  ["δ 0 9-0\n→p p p", /^Line 1: The heading "9-0"/],
  ["δ,0,\n→p,p,p", /^Line 1: .*no symbol above it/],
  ["δ 0 10\nS A B\n→A A B\n*B A B", /^Line 1: The heading "10"/],
  ["S A B\n→A A B\n*B A B", /^Line 1: A table starts with a row of headings/],
  ["→A A B\n*B A B", /^Line 1: A table starts with a row of headings/],
  ["δ 0\np p\n*q q", /^Line 2: No state is marked as the start/],
  ["|δ|0|\n|→p|q|\n|*q*|q|", /^Line 3: .*more than one star/],
  ["δ,0\n→p,p\n,p", /^Line 3: .*name/],
  [" \n", /empty/],
])("refuses %j with the line and the cause", (text, expected) => {
  expect(errorsOf(readTable(text))).toMatch(expected);
});

test("an editor may open a table with no start state, or no text", () => {
  expect(warningsOf(readTable("δ 0\n*p p", { unfinished: true }))).toMatch(/start/);
  expect(read("", { unfinished: true }).states).toEqual([]);
});
