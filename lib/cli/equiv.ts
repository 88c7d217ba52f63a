import { compare } from "../automata/compare";
import { EXIT, raiseExitCode } from "./exit";
import { loadMachine, operandName, quoteWord } from "./operand";
import type { MachineOptions } from "./options";
import { printLines } from "./output";
import { budgetWithProgress } from "./progress";

export async function equiv(a: string, b: string, options: MachineOptions): Promise<void> {
  const budget = budgetWithProgress(options.budget);
  const left = await loadMachine(a, options, budget);
  const right = await loadMachine(b, options, budget);
  if (!left || !right) return;

  const result = compare(left, right, budget);
  if (!result.equal) raiseExitCode(EXIT.failed);
  if (options.json) return printLines([JSON.stringify(result)]);
  if (result.equal) return printLines(["Equal: they accept the same words."]);
  const [accepting, rejecting] = (result.acceptedBy === "left" ? [a, b] : [b, a]).map(operandName);
  const word = quoteWord(result.witness);
  return printLines([`Different: ${accepting} accepts ${word}, and ${rejecting} rejects it.`]);
}
