import { execFileSync } from "node:child_process";

/** Starts the built command line, which prints its commands instead of running one. */
const PRINT_COMMANDS = `
  import { Command } from "commander";
  const plain = (command) => ({
    names: [command.name(), ...command.aliases()],
    options: command.options,
    operands: command.registeredArguments,
    commands: command.commands.map(plain),
  });
  Command.prototype.parseAsync = async function () { console.log(JSON.stringify(plain(this))); };
  await import("./dist/cli.js");`;

function valueOf({ argChoices, variadic, defaultValue }) {
  const one = { type: "string", enum: argChoices, default: defaultValue };
  return variadic ? { anyOf: [one, { type: "array", items: one }] } : one;
}

function describe({ options, operands }) {
  const [properties, required] = [{}, []];
  for (const [at, operand] of operands.entries()) {
    properties[`argument ${at + 1}`] = valueOf(operand);
    if (operand.required) required.push(`argument ${at + 1}`);
  }
  for (const option of options) {
    const forms = [
      ...(option.required ? [] : [{ type: "switch" }]),
      ...(option.required || option.optional ? [valueOf(option)] : []),
    ];
    const conflicts = option.conflictsWith.map(
      (name) => `--${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`,
    );
    for (const flag of [option.long, option.short].filter(Boolean)) {
      properties[flag] = { anyOf: forms, conflicts };
    }
    if (option.mandatory) required.push(option.long);
  }
  return { type: "object", properties, required };
}

function flatten(command, before) {
  return command.names.flatMap((name) => [
    [before + name, describe(command)],
    ...command.commands.flatMap((inner) => flatten(inner, `${before}${name} `)),
  ]);
}

export function describeCommands(root) {
  const args = ["--input-type=module", "--eval", PRINT_COMMANDS];
  const printed = execFileSync(process.execPath, args, { cwd: root, encoding: "utf8" });
  return Object.fromEntries(flatten(JSON.parse(printed), ""));
}
