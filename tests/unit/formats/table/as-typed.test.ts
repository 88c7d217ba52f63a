import { expect, test } from "vitest";
import { readContent } from "@/lib/formats/read";
import { textbookMachine } from "@/tests/support/cases";
import { errorsOf, essence, machineOf, warningsOf } from "../support";

const ROWS = "q0 {q0,q1} q0\nq1 ∅ q2\nq2 ∅ ∅";
const MARKED = "δ 0 1\n→q0 {q0,q1} q0\nq1 ∅ q2\n*q2 ∅ ∅";
const BARRED = MARKED.replace(/^| |$/gm, "|");
const MOVES = "δ(q0,0) = {q0, q1}\nδ(q0, 1) = q0\nδ(q1,1) = {q2}";

test.each([
  ["words after names", "δ 0 1\nq0 (start) {q0,q1} q0\nq1 ∅ q2\nq2 [Accepting] ∅ ∅"],
  ["words and signs", ",0,1\n->q0 (initial state),{q0,q1},q0\nq1,,q2 (final)\n*q2 (final),,"],
  ["a column of words", "State,0,1,Type\nq0,{q0,q1},q0,start\nq1,,q2,-\nq2,,,final"],
  [
    "columns of yes and no",
    "Start?,State,0,1,Accepting\n*,q0,{q0,q1},q0,no\n,q1,,q2,no\n,q2,,,Yes",
  ],
  ["words in headings", "State  Input = 0  Input = 1\n→q0 {q0,q1} q0\nq1 ∅ q2\n*q2 ∅ ∅"],
  ["longer headings", "Q;Next state on input '0';x=1\n→q0;{q0,q1};q0\nq1;;q2\n*q2;;"],
  ["marks on targets", "δ 0 1\n→q0 {→q0,q1} →q0\nq1 ∅ {*q2}\n*q2 ∅ ∅"],
  ["a legend", `${MARKED}\n→ marks the start state, and * the accepting states.`],
  ["a legend under tabs", `${MARKED.replaceAll(" ", "\t")}\n-> = start\n* = final`],
  ["a legend as a list", `${BARRED}\n\n- \`->\` start\n- \`*\` accepting`],
  ["maths in Markdown", BARRED.replace("*q2", () => "$^*q2$")],
  ["sentences for its marks", `δ: Q × Σ → Q\n1. ${MOVES}\nq0 is the start state\nq2 is accepting.`],
  ["the start state before δ", `M = (Q, Σ, q0, δ, F)\nF = {q2}\n${MOVES}`],
  [
    "marks under LaTeX",
    String.raw`\begin{array}{c|cc} & 0 & 1 \\ q0 & q0,q1 & q0 \\ q1 & & q2 \\ q2 & & \end{array}
Start state: $q_0$, $F = \{q_2\}$`,
  ],
  ["its marks below", `δ 0 1\n${ROWS}\n\nStart state: q0\nF = {q2}`],
  ["its marks above", `The start state is q0; final states: q2.\nδ 0 1\n${ROWS}`],
  [
    "LaTeX",
    String.raw`\documentclass{article} \begin{document} % \begin{array}
\begin{tabular}[t]{r|p{2cm}|c} \toprule
\multirow{2}{*}{State} & \multicolumn{2}{c}{Input} \\ \cline{2-3}
$\delta$ & \texttt{0} & $1$ \\[2pt] \hline
$\rightarrow q_0$ & $\{q_0, q_{1}\}$ & $q_0$ \\ $\phantom{\to} q_1$ & $\emptyset$ & $q_2$ \\
${"${}"}^{\ast}\mathbf{q_2}$ & -- & $\varnothing$ \\ \bottomrule
\end{tabular} \end{document}`,
  ],
  ["a list of moves", `Q = {q0, q1, q2}, Σ = {0,1}\nStart: q0\nF = {q2}\n${MOVES}\nδ(q2,0) = ∅`],
  ["moves on one line", `M = ({q0,q1,q2}, {0,1}, δ, q0, {q2})\n${MOVES.replaceAll("\n", ", ")}.`],
  [
    "moves in LaTeX",
    String.raw`\begin{align*}
\delta(q_0, 0) &= \{q_0, q_1\} \\
\delta(q_0, 1) &= q_0 \\
\delta(q_1, 1) &= q_2 \\
F &= \{q_2\}, \quad s = q_0
\end{align*}`,
  ],
])("reads a machine with %s, and has nothing to warn of", (_, text) => {
  const reading = readContent(text);
  expect(essence(machineOf(reading))).toEqual(essence(textbookMachine("ends-with-01")));
  expect(warningsOf(reading)).toBe("");
});

test.each([
  ["δ,0,1,Why\n→q0,{q0,q1},q0,no idea yet\nq1,,q2\n*q2,,,saw 01", /column "Why" .* left out/],
  ["δ 0 1\n→q0 {q0,q1} q0\nq1 ∅ q2\n((q2)) ∅ ∅", /parentheses .* accepting/],
  [`${MARKED}\n\nHere q1 means that the last was 0.`, /^Line 6: This sentence is not read/],
  [`${BARRED}\nq1: saw 0`, /^Line 5: This sentence is not read/],
  ["δ 0 1 Notes\n→q0 {q0,q1} q0 no idea\nq1 ∅ q2 not final\nq2 ∅ ∅ final: saw 01", /"Notes"/],
  [`${MARKED}\nF = {q1}`, /^Line 5: This line differs from the marks/],
  [`F = {q2}\n${MOVES}`, /No start state is named, so it is "q0"/],
])("says how it reads %j", (text, warning) => {
  const reading = readContent(text);
  expect(essence(machineOf(reading))).toEqual(essence(textbookMachine("ends-with-01")));
  expect(warningsOf(reading)).toMatch(warning);
});

test("capitals in the headings are small letters if the alphabet has only those", () => {
  const reading = readContent("State\tInput\u00a0=\u00a0A\tB\n→*p\tp\tp", { alphabet: ["a", "b"] });
  expect(machineOf(reading).alphabet).toEqual(["a", "b"]);
  expect(warningsOf(reading)).toMatch(/"A" is read as "a"/);
  expect(machineOf(readContent("δ a A\n→*p p p", { alphabet: ["a"] })).alphabet).toEqual([
    "a",
    "A",
  ]);
});

test("states may still be named like marks", () => {
  const text = "State\ta\n→start\t(final)\n(final)\t(r)\n(r)\taccept\n* accept";
  expect(machineOf(readContent(text))).toMatchObject({
    states: ["start", "(final)", "(r)", "accept"],
    accept: ["accept"],
  });
});

test.each([
  ["δ a\n→p *q\nq q\n*r r", /^Line 2: State "q" is marked as accepting here, but not in its row/],
  ["δ,a,other\n→*p,p,p", /The heading "other"/],
  ["δ a\n→p p\nFinal states: r", /^Line 3: "r" is named here, but has no row/],
  ["Q = {p}\nδ(p,a) = r", /^Line 2: "r" is not among the states/],
  ["δ(p,a) = p\nδ(p,ab) = p", /^Line 2: .* not a state and a symbol/],
  ["δ(p,a) = p δ(p,b) = p", /^Line 1: .* not a state and a symbol/],
  ["δ(p,a) = p\nδ(p,b) = p\nE = {p}", /^Line 3: "E = {p}" is not a move/],
  ["\\begin{array}{c}\\end{array}\n\\begin{array}{c}\\end{array}", /^Line 2: .*more than one/],
  ["δ(p,a) = r*", /^Line 1: "r\*" has a mark/],
  ["flowchart LR\n p --> q", /Mermaid/],
  ["@startuml\n[*] --> p", /PlantUML/],
  ["% mine\n\\node[state, initial] (p) {};\n\\draw (p) edge (q);", /TikZ/],
  ["states: [p]\ntransitions:\n  p: {a: p}", /YAML/],
  ['{"cells": [], "nbformat": 4}', /Jupyter/],
])("refuses %j with the cause", (text, error) => {
  expect(errorsOf(readContent(text))).toMatch(error);
});
