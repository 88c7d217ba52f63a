import type { Defect } from "../../automata/defect";
import { toStorable } from "../../automata/symbols";

const MOST_NOTES = 50;

/** Gathers what the reader has to say about a text: each thing once, where it first applies. */
export class Notes {
  readonly defects: Defect[] = [];
  readonly warnings: Defect[] = [];

  readonly fault = adder(this.defects);
  readonly warn = adder(this.warnings);
}

function adder(list: Defect[]): (code: string, message: string, position: number) => void {
  return (code, message, position) => {
    if (list.length >= MOST_NOTES || list.some((note) => note.message === message)) return;
    list.push({ code, message: toStorable(message), position });
  };
}
