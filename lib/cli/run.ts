import type { Budget } from "../automata/budget";
import { EPSILON } from "../automata/machine";
import { showSet } from "../automata/notation";
import { run } from "../automata/run";
import { alignColumns } from "../formats/columns";
import { spellsEmptyWord } from "../formats/signs";
import type { Language, Trace } from "../languages/contract";
import { isTyped, typeNamed } from "../languages/registry";
import { CommandError, EXIT, raiseExitCode } from "./exit";
import { loadLanguage, quoteWord } from "./operand";
import type { MachineOptions } from "./options";
import { printLines, visible, warn } from "./output";
import { budgetWithProgress } from "./progress";

export async function runWords(
  operand: string,
  words: readonly string[],
  options: MachineOptions,
): Promise<void> {
  const mistyped = [operand, ...words].find((word) => /^--[a-z]{3}/.test(word));
  if (mistyped && !process.argv.includes("--")) {
    throw new CommandError(`error: unknown option '${mistyped}'. If it is a word, put -- first.`);
  }
  const language = await loadLanguage(operand, options, budgetWithProgress(options.budget));
  if (!language) return;
  for (const typed of words) {
    const word = readWord(typed, language);
    const trace = traceOf(language, word, budgetWithProgress(options.budget));
    const { accepted, details } = trace;
    if (accepted === null) raiseExitCode(EXIT.overLimit);
    await printLines(
      options.json ? [JSON.stringify({ word, accepted, ...details })] : shown(word, trace),
    );
  }
}

function readWord(typed: string, { alphabet }: Language): string {
  if (spellsEmptyWord(typed) && !alphabet.includes(typed)) return EPSILON;
  const foreign = [...typed].find((symbol) => !alphabet.includes(symbol));
  if (foreign) warn(`warning: "${typed}" has "${foreign}", which is not in the alphabet.`);
  return typed;
}

function traceOf(language: Language, word: string, budget: Budget): Trace {
  if (isTyped(language)) return typeNamed(language.type).trace(language, word, budget);
  const { accepted, afterEachPrefix } = run(language, word, budget);
  const rows = ["start", ...word].map((step, index) => [step, showSet(afterEachPrefix[index]!)]);
  return { accepted, details: { afterEachPrefix }, rows };
}

function shown(word: string, { accepted, remark, rows }: Trace): string[] {
  const verdict = accepted === null ? "Gives no verdict on" : accepted ? "Accepts" : "Rejects";
  const table = alignColumns(rows.map((row) => ["", ...row].map(visible))).trimEnd();
  return [
    `${verdict} ${quoteWord(word)}`,
    ...(remark === undefined ? [] : [`  ${remark}`]),
    ...(table === "" ? [] : table.split("\n")),
  ];
}
