import type * as z from "zod";
import { PDA_TITLE, pdaSchema } from "../../formats/typed/pda-schema";
import { readTuringText, writeTuringText } from "../../formats/turing/text";
import { readPdaText, writePdaText } from "../../formats/typed/pda-text";
import { TURING_TITLE, turingSchema } from "../../formats/typed/turing-schema";
import type { Shape } from "./shape";

/** A sort of machine that a problem file may give as a block with a line for each arrow. */
export interface LineMachine {
  /** The field that holds it in a spec. */
  readonly field: string;
  readonly title: string;
  readonly schema: z.ZodType;
  /** Throws `ReadError`. */
  readonly read: (text: string) => unknown;
  readonly write: (machine: unknown) => string;
}

export const LINE_MACHINES: readonly LineMachine[] = [
  {
    ...{ field: "turing", title: TURING_TITLE, schema: turingSchema, read: readTuringText },
    write: (machine) => writeTuringText(turingSchema.parse(machine)),
  },
  {
    ...{ field: "pda", title: PDA_TITLE, schema: pdaSchema, read: readPdaText },
    write: (machine) => writePdaText(pdaSchema.parse(machine)),
  },
];

export function lineMachineOf(shape: Shape): LineMachine | undefined {
  return LINE_MACHINES.find(({ title }) => title === shape.title);
}
