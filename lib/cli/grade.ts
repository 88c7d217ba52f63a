import { orReport } from "./exit";
import { handInsAt } from "./hand-ins/collect";
import { readKey, type KeyOptions } from "./hand-ins/key";
import { resultOf, type Result } from "./hand-ins/mark";
import { csvReport, tableReport } from "./hand-ins/report";
import { operandName } from "./operand";
import { print, printLines, warn } from "./output";
import { showProgress } from "./progress";

export interface GradeOptions extends KeyOptions {
  readonly key: string;
  readonly json?: boolean;
  readonly csv?: boolean;
}

export async function grade(operands: readonly string[], options: GradeOptions): Promise<void> {
  const key = await orReport(operandName(options.key), () => readKey(options.key, options));
  if (!key) return;

  const results: Result[] = [];
  for (const operand of operands) {
    for await (const handIn of handInsAt(operand, operands)) {
      showProgress(`Grading file ${results.length + 1}: ${handIn.file}`);
      const result = resultOf(handIn, key);
      results.push(result);
      if (options.json) await printLines([JSON.stringify(result)]);
    }
  }
  if (!options.json) await print(options.csv ? csvReport(results) : tableReport(results));
  if ("language" in key) return;

  const symbols = key.alphabet?.join(" ");
  const problems = results.flatMap((result) => result.problems);
  if (key.guessedAlphabet && problems.some(({ code }) => code === "foreign-symbol")) {
    const used = `Some files use symbols besides the key's (${symbols}).`;
    warn(`warning: ${used} If the problem allows them, give --alphabet.`);
  }
  const witnesses = results.flatMap((result) =>
    result.status === "graded" ? [result.witness] : [],
  );
  if (key.guessedAlphabet && witnesses.length > 2 && witnesses.every((word) => word !== null)) {
    warn(`warning: No hand-in is right. Check the key, whose symbols are ${symbols}.`);
  }
}
