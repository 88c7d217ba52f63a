import * as z from "zod";
import { ReadError } from "../formats/reading";
import { decodeText } from "../formats/text";
import type { AnswerFile } from "./contract";

const fileSchema = z.object({ answer: z.unknown().refine((answer) => answer !== undefined) });

/** For answers that have no format of their own: the body that the API takes. */
export const jsonAnswerFile: AnswerFile<unknown, unknown> = {
  write: (answer) => ({ extension: "json", text: `${JSON.stringify({ answer }, null, 2)}\n` }),

  read(bytes, _spec, dialect) {
    const file = fileSchema.safeParse(parsedJson(decodeText(bytes)));
    if (file.success) return { answer: file.data.answer, dialect, warnings: [] };
    throw new ReadError([{ message: 'The file must be a JSON object with the field "answer".' }]);
  },
};

/** Whether a file is such a body, whatever other formats its kind has. */
export function isAnswerBody(bytes: Uint8Array): boolean {
  const text = decodeText(bytes);
  if (!/^\s*\{/.test(text) || !text.includes('"answer"')) return false;
  try {
    return fileSchema.safeParse(JSON.parse(text)).success;
  } catch (error) {
    if (error instanceof SyntaxError) return true;
    throw error;
  }
}

function parsedJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    throw new ReadError([{ message: `The file is not valid JSON. ${error.message}` }]);
  }
}
