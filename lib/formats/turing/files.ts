import type { Defect } from "../../automata/defect";
import { turingDefects } from "../../turing/defects";
import type { TuringMachine } from "../../turing/machine";
import { cleanTuring, parseTuring } from "../../turing/validate";
import { isArrowText, warnOfLoneAccepting } from "../arrow-text";
import { readJflapTuring } from "../jflap/read-turing";
import type { FileType, Source } from "../typed/contract";
import { lineInJson, refuseDefects } from "../typed/defects";
import { readTuringText } from "./text";

/** An editor can hold a machine with these, and show where they are. */
const UNFINISHED = ["no-start", "several-starts", "two-moves", "mixed-tapes"];

export const TURING_FILES: FileType<TuringMachine> = {
  type: "turing",
  jflapTypes: ["turing", "turingbb"],
  readJson(root, source) {
    const lineOf = lineInJson(root, "transitions");
    const parsed = parseTuring(root.value);
    return "defects" in parsed
      ? refuseDefects(parsed.defects, lineOf)
      : checked(parsed.machine, source, lineOf);
  },
  readJflap(file, source) {
    const machine = readJflapTuring(file, source.options, source.remarks);
    source.remarks.settle();
    return checked(cleanTuring(machine), source);
  },
  readText(text, source) {
    if (!isArrowText(text)) return undefined;
    const machine = readTuringText(text);
    warnOfLoneAccepting(machine, source.remarks);
    const alphabet = machine.alphabet.length > 0 ? machine.alphabet : source.options.alphabet;
    if (!alphabet)
      source.remarks.unfinished('Name the input symbols in a line such as "alphabet: a b".');
    return checked({ ...machine, alphabet: alphabet ?? [] }, source);
  },
};

function checked(
  machine: TuringMachine,
  { options }: Source,
  lineOf?: (defect: Defect) => number | undefined,
): TuringMachine {
  const defects = turingDefects(machine).filter(
    ({ code }) => !options.unfinished || !UNFINISHED.includes(code),
  );
  return defects.length > 0 ? refuseDefects(defects, lineOf) : machine;
}
