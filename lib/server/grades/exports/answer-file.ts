import { withPositions } from "../../../drawing/placement";
import type { ConstructAnswer } from "../../../exercises/kinds/construct/shapes";
import type { WrittenAnswer } from "../../../exercises/kinds/written/form";
import { withOneStart, writeJflap } from "../../../formats/jflap/write";
import { writeJson } from "../../../formats/json/write";
import { WriteError } from "../../../formats/output-formats";

interface AnswerFile {
  readonly extension: string;
  readonly text: string;
}

function constructFile(answer: ConstructAnswer): AnswerFile {
  if ("regex" in answer) {
    return { extension: "txt", text: `${answer.regex.replace(/[\r\n]+/g, " ")}\n` };
  }
  try {
    return { extension: "jff", text: writeJflap(withPositions(withOneStart(answer.machine))) };
  } catch (error) {
    if (!(error instanceof WriteError)) throw error;
    return { extension: "json", text: writeJson(answer.machine) };
  }
}

/** A stored answer has passed its kind's form check, so it has that kind's shape. */
export function answerFile(kind: string, answer: unknown): AnswerFile {
  if (kind === "construct") return constructFile(answer as ConstructAnswer);
  if (kind === "written") return { extension: "md", text: `${(answer as WrittenAnswer).text}\n` };
  return { extension: "json", text: `${JSON.stringify({ answer }, null, 2)}\n` };
}
