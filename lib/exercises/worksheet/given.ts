import * as z from "zod";
import { EPSILON, type Machine } from "../../automata/machine";
import { machineDefects } from "../../automata/validate";
import type { SpecIssue, Variant } from "../contract";
import { machineSchema } from "../language/machine-schema";
import { alphabetSchema } from "../language/source";
import { seededRandom, type Random } from "../variants/random";

/** The fields of each of these kinds' specs, besides its own `variants`. */
export const givenFields = {
  given: z.strictObject({ machine: machineSchema }).optional().describe("The machine to work on."),
  alphabet: alphabetSchema.min(1).max(4).optional().describe("For variants. By default [0, 1]."),
};

export const VARIANTS_HELP =
  "Gives each student a different machine, instead of one given machine.";

interface Spec<Recipe = { states: number }> {
  readonly given?: { readonly machine: Machine };
  readonly alphabet?: readonly string[];
  readonly variants?: Recipe;
}

export function givenOf({ given, variants }: Spec): Machine {
  if (variants) throw new Error("This problem has variants. Generate one, and use that.");
  if (!given) throw new Error("The problem has no machine.");
  return given.machine;
}

export function hasEpsilonMoves(machine: Machine): boolean {
  return machine.transitions.some(([, symbol]) => symbol === EPSILON);
}

export function issueIf(condition: boolean, path: SpecIssue["path"], message: string): SpecIssue[] {
  return condition ? [{ path, message }] : [];
}

/** The checks that the kinds share. `more` is asked only about a sound machine. */
export function givenIssues(
  { given, alphabet, variants }: Spec,
  mostStates: number,
  more: (machine: Machine) => SpecIssue[] = () => [],
): SpecIssue[] {
  const tooMany = `This problem can have at most ${mostStates} states, or its table is too large.`;
  if (variants) {
    return [
      ...issueIf(!!given, ["given"], 'Give either "given" or "variants", not both.'),
      ...issueIf(variants.states > mostStates, ["variants", "states"], tooMany),
    ];
  }
  if (!given) return [{ path: [], message: 'Give a machine as "given", or ask for "variants".' }];
  const issues = [
    ...machineDefects(given.machine).map(({ message }) => ({
      path: ["given", "machine"],
      message,
    })),
    ...issueIf(given.machine.states.length > mostStates, ["given"], tooMany),
    ...issueIf(
      !!alphabet,
      ["alphabet"],
      "The given machine has its own alphabet. This is for variants.",
    ),
  ];
  return issues.length > 0 ? issues : more(given.machine);
}

/** The template with what `draw` gives in place of its recipe. */
export function variantOf<S extends Spec<unknown>>(
  template: S,
  seed: number,
  draw: (
    recipe: NonNullable<S["variants"]>,
    alphabet: readonly string[],
    random: Random,
  ) => Partial<S>,
): Variant<S> | undefined {
  const { variants, alphabet = ["0", "1"], ...rest } = template;
  if (!variants) return undefined;
  const spec = { ...rest, ...draw(variants, alphabet, seededRandom(seed)) } as S;
  return { spec, parameters: {} };
}
