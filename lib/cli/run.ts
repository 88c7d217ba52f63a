import { EPSILON, type Machine } from "../automata/machine";
import { showSet } from "../automata/notation";
import { run, type Run } from "../automata/run";
import { alignColumns } from "../formats/columns";
import { spellsEmptyWord } from "../formats/signs";
import { CommandError } from "./exit";
import { loadMachine, quoteWord } from "./operand";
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
  const machine = await loadMachine(operand, options, budgetWithProgress(options.budget));
  if (!machine) return;
  for (const typed of words) {
    const word = readWord(typed, machine);
    const result = run(machine, word, budgetWithProgress(options.budget));
    await printLines(options.json ? [JSON.stringify({ word, ...result })] : trace(word, result));
  }
}

function readWord(typed: string, { alphabet }: Machine): string {
  if (spellsEmptyWord(typed) && !alphabet.includes(typed)) return EPSILON;
  const foreign = [...typed].find((symbol) => !alphabet.includes(symbol));
  if (foreign) warn(`warning: "${typed}" has "${foreign}", which is not in the alphabet.`);
  return typed;
}

function trace(word: string, { accepted, afterEachPrefix }: Run): string[] {
  const steps = ["start", ...word].map((step, index) =>
    ["", step, showSet(afterEachPrefix[index]!)].map(visible),
  );
  const verdict = `${accepted ? "Accepts" : "Rejects"} ${quoteWord(word)}`;
  return [verdict, ...alignColumns(steps).trimEnd().split("\n")];
}
