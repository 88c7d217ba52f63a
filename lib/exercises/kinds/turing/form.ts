import * as z from "zod";
import type { Defect } from "../../../automata/defect";
import { turingDefects } from "../../../turing/defects";
import { emptyMachine, LEFT_EDGES, moveKey, type TuringMachine } from "../../../turing/machine";
import { OUTPUT_RULES } from "../../../turing/run";
import { turingSchema } from "../../../formats/typed/turing-schema";
import type { Form } from "../../contract";
import { UNREAD_TEXT } from "../../unread-text";

const words = z.array(z.string());

const viewSchema = z.object({
  task: z.string(),
  instructions: words,
  alphabet: words,
  tapes: z.int(),
  /** The problem's if it is `fixedEdge`, and otherwise the one that an answer starts with. */
  leftEdge: z.enum(LEFT_EDGES),
  fixedEdge: z.boolean(),
  stepLimit: z.int(),
  /** The ways in which an output may be read. There are none if the machine only decides. */
  outputRules: z.array(z.enum(OUTPUT_RULES)),
  given: turingSchema.optional(),
  examples: z.object({
    accept: words,
    reject: words,
    outputs: z.array(z.tuple([z.string(), z.string()])),
  }),
});

const answerSchema = z.object({ machine: turingSchema, unreadText: z.string().optional() });

export type TuringView = z.infer<typeof viewSchema>;
export type TuringAnswer = z.infer<typeof answerSchema>;

export const publicAnswerSchema = answerSchema.pick({ machine: true });

export const turingForm: Form<TuringView, TuringAnswer> = {
  viewSchema,
  answerSchema,
  blank: ({ given, alphabet, leftEdge }) => ({
    machine: given ?? emptyMachine(alphabet, leftEdge),
  }),
  validate({ alphabet, tapes, given }, { machine, unreadText }) {
    const defects: Defect[] = turingDefects({ ...machine, alphabet }, tapes);
    if (unreadText !== undefined) defects.unshift(UNREAD_TEXT);
    if (given && rulesOf(given) === rulesOf(machine)) {
      const message = "This is the machine that the problem gives you. It is not an answer yet.";
      defects.unshift({ code: "given", message });
    }
    return defects;
  },
};

function rulesOf({ start, accept, reject, transitions }: TuringMachine): string {
  return JSON.stringify(
    [start, accept, reject, transitions.map(moveKey)].map((all) => all.toSorted()),
  );
}
