import { compareLanguages } from "../languages/registry";
import { counted } from "../text/wording";
import { EXIT, raiseExitCode } from "./exit";
import { loadLanguage, operandName, quoteWord } from "./operand";
import type { MachineOptions } from "./options";
import { printLines } from "./output";
import { budgetWithProgress } from "./progress";

export async function equiv(a: string, b: string, options: MachineOptions): Promise<void> {
  const budget = budgetWithProgress(options.budget);
  const left = await loadLanguage(a, options, budget);
  const right = await loadLanguage(b, options, budget);
  if (!left || !right) return;

  const result = compareLanguages(left, right, { budget, upTo: options.upTo });
  if (!result.equal) raiseExitCode(EXIT.failed);
  if (options.json) return printLines([JSON.stringify(result)]);
  if (result.upTo !== undefined) {
    const words = `every word of up to ${counted(result.upTo, "symbol")}`;
    return printLines([`Equal as far as checked: they agree on ${words}. This is not a proof.`]);
  }
  if (result.equal) return printLines(["Equal: they accept the same words."]);
  const [accepting, rejecting] = (result.acceptedBy === "left" ? [a, b] : [b, a]).map(operandName);
  const word = quoteWord(result.witness);
  return printLines([`Different: ${accepting} accepts ${word}, and ${rejecting} rejects it.`]);
}
