import * as z from "zod";
import type { Machine } from "../../../automata/machine";
import type { Context, Variant } from "../../contract";
import { givenFields, variantOf, VARIANTS_HELP } from "../../worksheet/given";
import { machineRecipeSchema, randomDfa } from "../../variants/machines";

/** Four states already make 80 cells. */
export const MOST_STATES = 4;

export const specSchema = z.strictObject({
  ...givenFields,
  variants: machineRecipeSchema.pick({ states: true }).optional().describe(VARIANTS_HELP),
});

export type KleeneSpec = z.infer<typeof specSchema>;

export function generateKleene(
  template: KleeneSpec,
  seed: number,
  { budget }: Context,
): Variant<KleeneSpec> | undefined {
  return variantOf(template, seed, (recipe, alphabet, random) => ({
    given: { machine: numbered(randomDfa(recipe, alphabet, random, budget)) },
  }));
}

function numbered({ alphabet, states, start, accept, transitions }: Machine): Machine {
  const number = (state: string): string => String(states.indexOf(state) + 1);
  return {
    alphabet,
    states: states.map(number),
    start: start.map(number),
    accept: accept.map(number),
    transitions: transitions.map(([from, symbol, to]) => [number(from), symbol, number(to)]),
  };
}
