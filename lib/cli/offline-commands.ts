import { Option, type Command } from "commander";
import { OUTPUT_FORMATS } from "../formats/output-formats";
import type { ConvertOptions } from "./convert";
import type { GradeOptions } from "./grade";
import { budgetOption, languageOptions, upToOption, type MachineOptions } from "./options";

const OPERAND = "a file in any format, or re:EXPRESSION";

/** The commands that need no database. Each loads its code only when it runs. */
export function addOfflineCommands(program: Command): void {
  program.commandsGroup("On files, with no server:");

  languageOptions(program.command("equiv"))
    .description("compare two languages, and give a shortest word that only one has")
    .argument("<A>", OPERAND)
    .argument("<B>", OPERAND)
    .addOption(upToOption())
    .addOption(budgetOption())
    .option("--json", "print the result as JSON")
    .action(async (left: string, right: string, options: MachineOptions) => {
      await (await import("./equiv")).equiv(left, right, options);
    });

  languageOptions(program.command("run"))
    .description("run words, and show the run or the derivation")
    .argument("<A>", OPERAND)
    .argument("<WORD...>", 'the empty word is "" or ε')
    .addOption(budgetOption())
    .option("--json", "print a line of JSON for each word")
    // A word may begin with a minus sign.
    .allowUnknownOption()
    .action(async (operand: string, words: string[], options: MachineOptions) => {
      await (await import("./run")).runWords(operand, words, options);
    });

  languageOptions(program.command("convert"))
    .description("turn machines, regexes and grammars into another form or file format")
    .argument("<A...>", `${OPERAND}; or a folder`)
    .addOption(
      new Option("--to <form>", "what to make").choices([
        "dfa",
        "minimal",
        "nfa",
        "regex",
        "grammar",
        "pda",
        "cnf",
      ]),
    )
    .addOption(
      new Option("--format <format>", "how to write it").choices([
        ...Object.keys(OUTPUT_FORMATS),
        "text",
      ]),
    )
    .option("--steps", "show the working")
    .option("--out-dir <dir>", "write DIR/NAME.EXT for each operand")
    .addOption(budgetOption())
    .action(async (operands: string[], options: ConvertOptions) => {
      await (await import("./convert")).convert(operands, options);
    });

  languageOptions(program.command("grade"))
    .description("grade hand-ins as the site does")
    .argument("<HAND-IN...>", "files, folders, or the ZIP that an LMS gives")
    .requiredOption(
      "--key <key>",
      "a machine, a grammar, a regex file, re:EXPRESSION or a problem file",
    )
    .addOption(
      new Option("--as <form>", "what was asked for").choices([
        "dfa",
        "nfa",
        "regex",
        "grammar",
        "pda",
        "turing",
      ]),
    )
    .addOption(upToOption())
    .addOption(new Option("--json", "print a line of JSON for each file").conflicts("csv"))
    .option("--csv", "print a spreadsheet")
    .action(async (paths: string[], options: GradeOptions) => {
      await (await import("./grade")).grade(paths, options);
    });

  program
    .command("check")
    .description("check problem files as publishing does")
    .argument("<PATH...>", "YAML files, or folders of them")
    .option("--json", "print a line of JSON for each problem")
    .action(async (paths: string[], options: { json?: boolean }) => {
      await (await import("./check")).check(paths, options);
    });
}
