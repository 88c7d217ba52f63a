import * as z from "zod";
import { quote } from "../../../text/wording";
import { configurationsOf, following, moveAt } from "../../../turing/configuration";
import type { Configuration } from "../../../turing/configuration";
import { turingDefects } from "../../../turing/defects";
import { tapeSymbols } from "../../../turing/machine";
import { turingSchema } from "../../../formats/typed/turing-schema";
import type { SpecIssue } from "../../contract";
import { readWord } from "../../language/words";

const MOST_STEPS = 40;
const LONGEST_WORD = 20;

export const specSchema = z.strictObject({
  given: z.strictObject({ turing: turingSchema }).describe("A machine with one tape."),
  word: z.string().describe("The input."),
});

export type ConfigurationsSpec = z.infer<typeof specSchema>;

export function wordOf({ given, word }: ConfigurationsSpec): string {
  return readWord(word, tapeSymbols(given.turing));
}

export function runOf(spec: ConfigurationsSpec): Configuration[] {
  return configurationsOf(spec.given.turing, wordOf(spec), MOST_STEPS);
}

export function checkConfigurations(spec: ConfigurationsSpec): SpecIssue[] {
  const machine = spec.given.turing;
  const symbols = tapeSymbols(machine);
  const faults = turingDefects(machine, 1).map(({ message }) => message);
  const unfit = [...machine.states, ...symbols].find((name) => /\s/.test(name));
  const twice = machine.states.find((state) => symbols.includes(state));
  if (unfit) faults.push(`${quote(unfit)} has a space, so it cannot stand in a configuration.`);
  if (twice)
    faults.push(
      `${quote(twice)} is both a state and a symbol, so a configuration would be unclear.`,
    );
  if (faults.length > 0) return faults.map((message) => ({ path: ["given", "turing"], message }));
  const message = wordFault(spec, symbols);
  return message ? [{ path: ["word"], message }] : [];
}

function wordFault(spec: ConfigurationsSpec, symbols: readonly string[]): string | undefined {
  const word = [...wordOf(spec)];
  if (word.length > LONGEST_WORD) return `The word may have at most ${LONGEST_WORD} symbols.`;
  const foreign = word.find((symbol) => !symbols.includes(symbol));
  if (foreign) return `The machine has no symbol ${quote(foreign)}.`;
  const run = runOf(spec);
  const machine = spec.given.turing;
  if (run.length < 3) return "The machine must take at least 2 steps on this word.";
  if (following(machine, run.at(-1)!))
    return `The machine must halt on this word within ${MOST_STEPS} steps.`;
  if (moveAt(machine, run.at(-1)!))
    return "The head falls off the tape, which no configuration can show.";
  return undefined;
}
