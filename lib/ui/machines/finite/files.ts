import { LimitError } from "../../../automata/budget";
import type { Machine } from "../../../automata/machine";
import { fromRegex, RegexError } from "../../../automata/regex/from-regex";
import { readContent } from "../../../formats/read";
import { showRemark } from "../../../formats/reading";
import { writeMachine } from "../../../formats/write";
import type { Opened, Setting, SortFiles } from "../editor/editor-sort";

function read(content: Uint8Array | string, editor: Setting<Machine>): Opened<Machine> {
  const alphabet = editor.fixedAlphabet ? editor.machine.alphabet : undefined;
  const reading = readContent(content, {
    alphabet,
    dialect: editor.notation.dialect,
    unfinished: true,
  });
  if (!reading.ok) return { errors: reading.errors.map(showRemark) };
  const warnings = reading.warnings.map(showRemark);
  if ("machine" in reading) return { machine: reading.machine, warnings };
  // In an exercise, converting the expression may be the very task.
  if (editor.fixedAlphabet)
    return { errors: ["It reads as a regular expression, but an automaton is wanted here."] };
  try {
    const machine = fromRegex(reading.regex, { dialect: reading.dialect });
    return {
      machine,
      warnings: [...warnings, "It is a regular expression, so this is an NFA for it."],
    };
  } catch (error) {
    if (error instanceof RegexError || error instanceof LimitError)
      return { errors: [error.message] };
    throw error;
  }
}

export const FINITE_FILES: SortFiles<Machine> = { read, write: writeMachine };
