import * as z from "zod";
import type { SpecIssue } from "../../contract";
import { givenFields, givenIssues, givenOf, hasEpsilonMoves } from "../../worksheet/given";
import { issueIf, VARIANTS_HELP } from "../../worksheet/given";
import { unionOf, type StateSet } from "../../worksheet/set-text";
import { quote } from "../../../text/wording";

const recipeSchema = z.strictObject({
  states: z.int().min(3).max(12).describe("How many states the generated machine has."),
  epsilonMoves: z.int().min(2).max(12).describe("How many ε-moves it has."),
  sets: z.int().min(0).max(3).optional().describe("How many sets of two are asked about too."),
});

export const specSchema = z.strictObject({
  ...givenFields,
  of: z
    .array(z.array(z.string()).min(1))
    .min(1)
    .max(40)
    .optional()
    .describe("The states and sets to take the closure of. By default, each state."),
  variants: recipeSchema.optional().describe(VARIANTS_HELP),
});

export type ClosureSpec = z.infer<typeof specSchema>;

export function askedSets(spec: ClosureSpec): StateSet[] {
  const { states } = givenOf(spec);
  return spec.of?.map((set) => unionOf([set], states)) ?? states.map((state) => [state]);
}

export function checkClosure(spec: ClosureSpec): SpecIssue[] {
  const { of = [], variants } = spec;
  return [
    ...issueIf(!!variants && of.length > 0, ["of"], 'Variants choose their own sets. Use "sets".'),
    ...issueIf(
      !!variants && variants.epsilonMoves > variants.states,
      ["variants", "epsilonMoves"],
      "Ask for no more ε-moves than states, or nearly every closure is the whole machine.",
    ),
    ...givenIssues(spec, 30, (machine) => {
      const keys = askedSets(spec).map((set) => JSON.stringify(set));
      return [
        ...issueIf(!hasEpsilonMoves(machine), ["given"], "The machine has no ε-moves to follow."),
        ...of.flatMap((set, i) => {
          const unknown = set.find((state) => !machine.states.includes(state));
          return unknown === undefined
            ? issueIf(keys.indexOf(keys[i]!) < i, ["of", i], "This is asked for twice.")
            : [{ path: ["of", i], message: `${quote(unknown)} is not a state of the machine.` }];
        }),
      ];
    }),
  ];
}
