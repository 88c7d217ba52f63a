import type { Grammar } from "../../context-free/grammar";
import { beginsWithRule } from "../../context-free/text/lines";
import { readGrammar } from "../../context-free/text/read";
import { validateGrammar } from "../../context-free/validate-grammar";
import { isArrowText } from "../arrow-text";
import { readJflapGrammar } from "../jflap/read-grammar";
import { readTable } from "../table/read";
import { lineFinder } from "../text";
import type { FileType, Source } from "./contract";
import { lineInJson, refuseDefects } from "./defects";

export const GRAMMAR_FILES: FileType<Grammar> = {
  type: "grammar",
  jflapTypes: ["grammar"],
  readJson(root) {
    const checked = validateGrammar(root.value);
    return checked.ok ? checked.grammar : refuseDefects(checked.defects, lineInJson(root, "rules"));
  },
  readJflap(file, { options, remarks }) {
    const read = readJflapGrammar(file, options.alphabet ?? file.own, remarks);
    remarks.settle();
    const checked = validateGrammar(read);
    return checked.ok ? checked.grammar : refuseDefects(checked.defects);
  },
  readText(text, source) {
    // A machine's arrow from a state named by a capital begins as a rule does.
    if (isArrowText(text) || !isGrammarText(text)) return undefined;
    return readGrammarText(text, source);
  },
};

/** A table may have `A → B C` for a row, with the mark of the start after the name. */
function isGrammarText(text: string): boolean {
  const lines = text.split("\n", 200).filter((line) => !/^\s*(?:$|#|\/\/)/.test(line));
  if (beginsWithRule(lines[0] ?? "")) return true;
  const rules = lines.filter(beginsWithRule).length;
  return rules > 0 && 2 * rules >= lines.length && !readTable(text, {}).ok;
}

function readGrammarText(text: string, { options, remarks }: Source): Grammar {
  const lineAt = lineFinder(text);
  const lineOf = ({ position }: { position?: number }): number | undefined =>
    position === undefined ? undefined : lineAt(position);
  const reading = readGrammar(text, { alphabet: options.alphabet });
  if (!reading.ok) refuseDefects(reading.defects, lineOf);
  for (const warning of reading.warnings) remarks.warn(warning.message, lineOf(warning));
  return reading.grammar;
}
