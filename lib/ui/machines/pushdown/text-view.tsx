import { ACCEPT_BY_WORDS, type Pda } from "../../../context-free/pda";
import { attempt } from "../../../formats/reading";
import { readPdaText, writePdaText } from "../../../formats/typed/pda-text";
import type { TextModule } from "../editor/editor-sort";
import { arrowRowOf, TextSheet, type TextFormat } from "../editor/text/text-sheet";
import { labelSigns } from "./label-signs";
import type { Fixed } from "./fixed";

/** A line that the text leaves out is taken from the editor's controls. */
function completed(text: string, { stackStart, acceptBy }: Pda): string {
  const stack = stackStart.map((symbol) => `"${symbol.replace(/["\\]/g, "\\$&")}"`).join(" ");
  return [
    text,
    /^\s*stack\s*:/im.test(text) ? "" : `stack: ${stack}`,
    /^\s*accept by\s*:/im.test(text) ? "" : `accept by: ${acceptBy}`,
  ].join("\n");
}

function breach(read: Pda, { stackStart, acceptBy }: Pda, fixed: Fixed): string | undefined {
  if (fixed.fixedAcceptBy && read.acceptBy !== acceptBy) {
    return `Here a machine accepts by ${ACCEPT_BY_WORDS[acceptBy]}. Take out the line "accept by:".`;
  }
  if (fixed.fixedStack && read.stackStart.join("\0") !== stackStart.join("\0")) {
    const start = stackStart.length > 0 ? `with ${stackStart.join(" ")}` : "empty";
    return `Here the stack starts ${start}. Take out the line "stack:".`;
  }
  return undefined;
}

export function pdaTextFormat(fixed: Fixed): TextFormat<Pda> {
  return {
    write: (machine, notation) => writePdaText({ ...machine, alphabet: [] }, notation),
    read(text, { machine, notation }) {
      const reading = attempt(() => ({ read: readPdaText(completed(text, machine), notation) }));
      if (!reading.ok) return reading;
      const { read } = reading;
      const message = breach(read, machine, fixed);
      if (message) return { ok: false, errors: [{ message }] };
      const { alphabet } = /^\s*alphabet\s*:/im.test(text) ? read : machine;
      return { ok: true, machine: { ...read, alphabet }, warnings: [] };
    },
    rowOf: arrowRowOf,
    signs: labelSigns,
    hint: (
      <>
        Each arrow has a line: <code>{"q0 -> q1: a, X -> YX | b, Y -> ε"}</code>. Name the other
        states in lines such as <code>start: q0</code> and <code>accept: q1</code>.
      </>
    ),
  };
}

export function pdaText(fixed: Fixed): TextModule {
  const format = pdaTextFormat(fixed);
  return { TextView: ({ ref }) => <TextSheet ref={ref} format={format} /> };
}
