import { LimitError } from "../../../../automata/budget";
import type { Machine } from "../../../../automata/machine";
import { fromRegex, RegexError } from "../../../../automata/regex/from-regex";
import { autoLayout } from "../../../../drawing/auto-layout";
import { counted } from "../../../../text/wording";
import { readContent } from "../../../../formats/read";
import { showRemark } from "../../../../formats/reading";
import type { Editor } from "../use-editor";
import { adopt } from "./adopt";

const MOST_BYTES = 20_000_000;

type Outcome = { machine: Machine; warnings: string[] } | { errors: string[] };

function read(content: Uint8Array | string, editor: Editor): Outcome {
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

/** If Graphviz cannot be fetched, the states are placed the plain way when they are drawn. */
async function laidOut(machine: Machine, { notation }: Editor): Promise<Machine> {
  return machine.layout?.states.length
    ? machine
    : autoLayout(machine, notation).catch(() => machine);
}

/** Replaces the drawing with a file or pasted text, in one undo step. A bad one changes nothing. */
export async function openContent(source: File | string, editor: Editor): Promise<void> {
  const name = typeof source === "string" ? "the pasted text" : source.name;
  const refuse = (details: string[]): void =>
    editor.notify({
      tone: "danger",
      title: `Could not open ${name}. Your drawing is unchanged.`,
      details,
    });

  if ((typeof source === "string" ? source.length : source.size) > MOST_BYTES) {
    return refuse([`It is larger than ${MOST_BYTES / 1_000_000} MB.`]);
  }
  const content =
    typeof source === "string"
      ? source
      : await source.arrayBuffer().then(
          (bytes) => new Uint8Array(bytes),
          () => undefined,
        );
  if (content === undefined) return refuse(["It could not be read. Is it a folder?"]);
  const outcome = read(content, editor);
  if ("errors" in outcome) return refuse(outcome.errors);
  const adopted = adopt(outcome.machine, editor);
  if ("error" in adopted) return refuse([adopted.error]);

  const machine = await laidOut(adopted.machine, editor);
  editor.overhaul(() => machine, "");
  const undo = editor.machine.states.length > 0 ? " Undo brings back your drawing." : "";
  editor.notify({
    tone: outcome.warnings.length > 0 ? "warning" : "success",
    title: `Opened ${name}: ${counted(adopted.machine.states.length, "state")}.${undo}`,
    details: outcome.warnings,
  });
}
