import * as z from "zod";
import type { Defect } from "../../../automata/defect";
import type { Notation } from "../../../automata/notation";
import type { Form } from "../../contract";
import { defectAt, regexDefects, tableDefects } from "../../worksheet/cells";
import { methodViewSchema } from "../../worksheet/view";
import { quote } from "../../../text/wording";
import { labelCell, pairsOf, removalCell, stagesOf } from "./stages";

const labelsSchema = z.array(z.object({ from: z.string(), to: z.string(), label: z.string() }));

const viewSchema = methodViewSchema.extend({
  gnfa: z.object({
    start: z.string(),
    accept: z.string(),
    states: z.array(z.string()),
    edges: labelsSchema,
  }),
});

const answerSchema = z.object({
  steps: z.array(z.object({ remove: z.string(), labels: labelsSchema.max(200) })).max(100),
});

export type EliminationView = z.infer<typeof viewSchema>;
export type EliminationAnswer = z.infer<typeof answerSchema>;

/** A label on a state that is gone is kept but not read, so changing the order loses no typing. */
function validate(
  { machine, gnfa }: EliminationView,
  { steps }: EliminationAnswer,
  { dialect }: Notation,
): Defect[] {
  const stages = stagesOf(gnfa, steps);
  const setting = { alphabet: machine.alphabet, dialect };
  const typed = stages.flatMap((stage) => pairsOf(stage).map((pair) => stage.typed(...pair) ?? ""));
  const defects = tableDefects(true, typed);
  const stuck = steps[stages.length];
  if (stuck) {
    const message = `${quote(stuck.remove)} is not one of the states that are left to remove.`;
    defects.push(defectAt(removalCell(stages.length), "bad-removal", message));
  }
  for (const [step, stage] of stages.entries()) {
    const seen = new Set<string>();
    for (const { from, to } of steps[step]!.labels) {
      const edge = `from ${quote(from)} to ${quote(to)}`;
      const key = JSON.stringify([from, to]);
      if (
        ![gnfa.start, ...gnfa.states].includes(from) ||
        ![...gnfa.states, gnfa.accept].includes(to)
      ) {
        defects.push(defectAt(removalCell(step), "bad-edge", `There can be no edge ${edge}.`));
      } else if (seen.has(key)) {
        defects.push(defectAt(removalCell(step), "repeated-edge", `There are two labels ${edge}.`));
      }
      seen.add(key);
    }
    for (const [from, to] of pairsOf(stage)) {
      defects.push(
        ...regexDefects(labelCell(step, stage, from, to), stage.typed(from, to), setting),
      );
    }
  }
  return defects;
}

export const eliminationForm: Form<EliminationView, EliminationAnswer> = {
  viewSchema,
  answerSchema,
  blank: () => ({ steps: [] }),
  validate,
};
