import { mkdir, writeFile } from "node:fs/promises";
import { DEFAULT_NOTATION } from "../automata/notation";
import { printGrammar } from "../context-free/text/print";
import type { Step } from "../context-free/working";
import { alignColumns } from "../formats/columns";
import { writeJflapRegex } from "../formats/jflap/write";
import { OUTPUT_FORMATS, type OutputFormat } from "../formats/output-formats";
import { writeTable } from "../formats/table/write";
import { listMoves } from "../formats/typed/write-context-free";
import { writeMachine } from "../formats/write";
import { outputOf } from "../languages/outputs";
import { treeOf, type Setting } from "./conversion";
import { CommandError, orReport, reportError } from "./exit";
import { filesAt, type Listed } from "./files";
import { isExpression, operandName, readOperand } from "./operand";
import type { MachineOptions } from "./options";
import { convertAny, type AnyForm, type Converted } from "./typed-conversion";
import { print, printLines, visible, warn } from "./output";
import { outputPaths } from "./output-paths";
import { budgetWithProgress, showProgress } from "./progress";

export interface ConvertOptions extends MachineOptions {
  readonly to?: AnyForm;
  readonly format?: Format;
  readonly steps?: boolean;
  readonly outDir?: string;
}

/** `text` is a regex or a grammar as it is typed. */
type Format = OutputFormat | "text";

export async function convert(operands: readonly string[], options: ConvertOptions): Promise<void> {
  const { outDir } = options;
  const format = formatOf(options);
  const inputs = await inputsOf(operands);
  if (outDir !== undefined) await mkdir(outDir, { recursive: true });
  const extension = format === "text" ? "txt" : OUTPUT_FORMATS[format].extension;
  const pathFor = outDir === undefined ? undefined : await outputPaths(inputs, outDir, extension);
  // What another program will parse has standard output to itself.
  const isForPeople = outDir !== undefined || format === "table" || format === "text";
  const tell = async (lines: string[]): Promise<void> =>
    isForPeople ? printLines(lines) : lines.forEach((line) => warn(line));

  for (const [index, input] of inputs.entries()) {
    const name = operandName(input);
    showProgress(`Converting ${index + 1} of ${inputs.length}: ${name}`);
    await orReport(name, async () => {
      const { text, steps } = await convertOne(input, format, options);
      if (inputs.length > 1 && (!pathFor || options.steps)) await tell([`# ${name}`]);
      if (options.steps) await tell([...showSteps(steps), ...(pathFor ? [] : ["Result:", ""])]);
      await (pathFor ? writeFile(await pathFor(input), text) : print(text));
    });
  }
}

function formatOf({ to, format, steps, outDir }: ConvertOptions): Format {
  if (to !== "regex") return format ?? (steps && outDir === undefined ? "table" : "json");
  if (format === undefined || format === "json" || format === "jff" || format === "text")
    return format ?? "text";
  throw new CommandError(`A regex has no ${format} form. Leave out --format, or give json or jff.`);
}

async function inputsOf(operands: readonly string[]): Promise<string[]> {
  const listed = await Promise.all(
    operands.map(async (path): Promise<Listed[]> =>
      isExpression(path) ? [{ path }] : filesAt(path),
    ),
  );
  const paths = new Set<string>();
  for (const { path, error } of listed.flat()) {
    if (error === undefined) paths.add(path);
    else reportError(error, path);
  }
  return [...paths];
}

async function convertOne(
  input: string,
  format: Format,
  options: ConvertOptions,
): Promise<{ text: string; steps: readonly Step[] }> {
  const { alphabet, dialect = DEFAULT_NOTATION.dialect } = options;
  const notation = { ...DEFAULT_NOTATION, dialect };
  const setting = { alphabet, notation, budget: budgetWithProgress(options.budget) };
  const found = await readOperand(input, options);
  const { answer, steps } = convertAny(found, options, setting);
  return { text: await written(answer, format, setting), steps };
}

async function written(
  answer: Converted["answer"],
  format: Format,
  setting: Setting,
): Promise<string> {
  const { alphabet, notation } = setting;
  if ("typed" in answer) return outputOf(answer.typed.type).write(answer.typed, format, notation);
  if ("machine" in answer) {
    return writeMachine(answer.machine, format === "text" ? "table" : format, notation);
  }
  if (format === "jff") return writeJflapRegex(treeOf(answer.regex, { alphabet, ...notation }));
  return `${format === "json" ? JSON.stringify(answer) : answer.regex}\n`;
}

function showSteps(steps: readonly Step[]): string[] {
  if (steps.length === 0) return ["There is no working: only the format changes.", ""];
  return steps.flatMap(({ text, table, machine, grammar, pda }, index) => {
    const rows = table ? [table.head, ...table.rows].map((row) => row.map(visible)) : [];
    const figure =
      alignColumns(rows) +
      (machine ? writeTable(machine) : "") +
      (grammar ? printGrammar(grammar) : "") +
      (pda ? listMoves(pda) : "");
    const lines = figure === "" ? [] : ["", ...figure.trimEnd().split("\n")];
    return [`${index + 1}. ${text}`, ...lines.map((line) => `   ${line}`.trimEnd()), ""];
  });
}
