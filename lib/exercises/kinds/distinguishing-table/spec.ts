import * as z from "zod";
import { dfaDefects } from "../../../automata/determinism";
import type { SpecIssue } from "../../contract";
import { isEmptyWordSign } from "../../language/words";
import { givenFields, givenIssues, issueIf, VARIANTS_HELP } from "../../worksheet/given";
import { machineRecipeSchema } from "../../variants/machines";
import { quote } from "../../../text/wording";
import { ANSWER_TYPES, EQUIVALENT } from "./form";

export const specSchema = z.strictObject({
  ...givenFields,
  answer: z
    .enum(ANSWER_TYPES)
    .default("words")
    .describe("A separating word for each pair, or the classes of equivalent states."),
  variants: machineRecipeSchema
    .pick({ states: true, minimal: true })
    .optional()
    .describe(VARIANTS_HELP),
});

export type DistinguishingSpec = z.infer<typeof specSchema>;

export function checkDistinguishing(spec: DistinguishingSpec): SpecIssue[] {
  const symbols = spec.given?.machine.alphabet ?? spec.alphabet ?? [];
  const untypable = symbols.filter(
    (symbol) =>
      spec.answer === "words" &&
      (symbol === EQUIVALENT || /\s/.test(symbol) || isEmptyWordSign(symbol, [])),
  );
  return [
    ...untypable.map((symbol) => ({
      path: [spec.given ? "given" : "alphabet"],
      message: `${quote(symbol)} cannot be a symbol here, since it means something else in a cell.`,
    })),
    ...givenIssues(spec, 12, (machine) => [
      ...issueIf(machine.states.length < 2, ["given"], "The machine needs at least two states."),
      ...dfaDefects(machine, { complete: true }).map(({ message }) => ({
        path: ["given", "machine"],
        message: `The given automaton must be a complete DFA. ${message}`,
      })),
    ]),
  ];
}
