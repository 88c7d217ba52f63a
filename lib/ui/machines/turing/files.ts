import { showRemark } from "../../../formats/reading";
import { TURING_FILES as FILE_TYPE } from "../../../formats/turing/files";
import { writeTuring } from "../../../formats/turing/write";
import { readTyped } from "../../../formats/typed/read";
import type { TuringMachine } from "../../../turing/machine";
import type { SortFiles } from "../editor/editor-sort";

export const TURING_FILES: SortFiles<TuringMachine> = {
  write: writeTuring,
  read(content, { machine, fixedAlphabet }) {
    const alphabet = fixedAlphabet ? machine.alphabet : undefined;
    const reading = readTyped(content, [FILE_TYPE], { alphabet, unfinished: true });
    if (!reading) return { errors: ["It is not a Turing machine from JFLAP, in JSON or as text."] };
    if (!reading.ok) return { errors: reading.errors.map(showRemark) };
    return { machine: reading.typed, warnings: reading.warnings.map(showRemark) };
  },
};
