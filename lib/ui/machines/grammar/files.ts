import type { Notation } from "../../../automata/notation";
import { printGrammar } from "../../../context-free/text/print";
import { readGrammar } from "../../../context-free/text/read";
import { MOST_ANSWER_MEGABYTES, overSizeLimit } from "../../../formats/limits";
import { OUTPUT_FORMATS, WriteError } from "../../../formats/output-formats";
import { showRemark } from "../../../formats/reading";
import { GRAMMAR_FILES } from "../../../formats/typed/grammar-files";
import { readTyped } from "../../../formats/typed/read";
import { writeGrammar } from "../../../formats/typed/write-context-free";
import { saveFile } from "../../primitives/save-file";

/** With no `text`, the remarks say why the file could not be opened. */
export async function openGrammar(
  file: File,
  notation: Notation,
): Promise<{ text?: string; remarks: string[] }> {
  const tooLarge = overSizeLimit(file.size, MOST_ANSWER_MEGABYTES);
  if (tooLarge) return { remarks: [tooLarge] };
  const reading = readTyped(new Uint8Array(await file.arrayBuffer()), [GRAMMAR_FILES]);
  if (!reading) return { remarks: ["It is not a grammar from JFLAP, in JSON or as text."] };
  if (!reading.ok) return { remarks: reading.errors.map(showRemark) };
  return { text: printGrammar(reading.typed, notation), remarks: reading.warnings.map(showRemark) };
}

/** Downloads the grammar, or gives the reason why it cannot. */
export function exportGrammar(text: string, format: "jff" | "json"): string | undefined {
  const reading = readGrammar(text);
  if (!reading.ok) return reading.defects[0]!.message;
  const { extension, mediaType: type } = OUTPUT_FORMATS[format];
  try {
    saveFile(new File([writeGrammar(reading.grammar, format)], `grammar.${extension}`, { type }));
    return undefined;
  } catch (error) {
    if (error instanceof WriteError) return error.message;
    throw error;
  }
}
