import type { Defect } from "../../automata/defect";
import { ACCEPT_BY_WORDS, type Pda } from "../../context-free/pda";
import { cleanPda, pdaDefects } from "../../context-free/validate-pda";
import { readJflapPda } from "../jflap/read-pda";
import type { Remarks } from "../remarks";
import type { FileType } from "./contract";
import { lineInJson, refuseDefects } from "./defects";

export const PDA_FILES: FileType<Pda> = {
  type: "pda",
  jflapTypes: ["pda"],
  readJson(root, { options, remarks }) {
    const pda = checked(root.value, remarks, lineInJson(root, "transitions"));
    if (pda.start.length === 0)
      remarks.unfinished("The machine has no start state.", root.at("start").line());
    if (options.acceptBy && options.acceptBy !== pda.acceptBy) {
      const way = ACCEPT_BY_WORDS[pda.acceptBy];
      remarks.warn(
        `This file says that it accepts by ${way}, and is read so.`,
        root.at("acceptBy").line(),
      );
    }
    return pda;
  },
  readJflap: (file, { options, remarks }) => checked(readJflapPda(file, options, remarks), remarks),
};

/** A missing start state is left to the caller, since an editor opens such a file. */
function checked(
  json: unknown,
  remarks: Remarks,
  lineOf?: (defect: Defect) => number | undefined,
): Pda {
  remarks.settle();
  const defects = pdaDefects(json).filter(({ code }) => code !== "no-start");
  return defects.length > 0 ? refuseDefects(defects, lineOf) : cleanPda(json as Pda);
}
