import type { Pda } from "../../../context-free/pda";
import { showRemark } from "../../../formats/reading";
import { PDA_FILES } from "../../../formats/typed/pda-files";
import { readTyped } from "../../../formats/typed/read";
import { writePda } from "../../../formats/typed/write-context-free";
import type { SortFiles } from "../editor/editor-sort";
import { fitted, type Fixed } from "./fixed";

export function pdaFiles(fixed: Fixed): SortFiles<Pda> {
  return {
    // With no book, the editor shows Sipser's labels, and a picture should look the same.
    write: (machine, format, notation) =>
      writePda(machine, format, { ...notation, book: notation.book ?? "sipser" }),
    read(content, { machine, fixedAlphabet }) {
      const options = { alphabet: fixedAlphabet ? machine.alphabet : undefined, unfinished: true };
      let reading = readTyped(content, [PDA_FILES], options);
      // JFLAP's files do not say how they accept.
      if (fixed.fixedAcceptBy && reading?.ok && reading.format === "jff") {
        reading = readTyped(content, [PDA_FILES], { ...options, acceptBy: machine.acceptBy });
      }
      if (!reading)
        return { errors: ["It is not a pushdown automaton from JFLAP, in JSON or as text."] };
      if (!reading.ok) return { errors: reading.errors.map(showRemark) };
      const opened = fitted(reading.typed, machine, fixed);
      return { ...opened, warnings: [...reading.warnings.map(showRemark), ...opened.warnings] };
    },
  };
}
