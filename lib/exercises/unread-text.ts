import type { Defect } from "../automata/defect";

/** A machine's text view has an edit that the drawing lacks, so the drawing is not what was meant. */
export const UNREAD_TEXT: Defect = {
  code: "unread-text",
  message: "The text view holds text that cannot be read yet. Correct it or discard it.",
};
