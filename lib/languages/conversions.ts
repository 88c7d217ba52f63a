import type { Budget } from "../automata/budget";
import { MachineError } from "../automata/validate";
import type { Grammar } from "../context-free/grammar";
import type { Pda } from "../context-free/pda";
import { grammarToPda, pdaToGrammar } from "../context-free/pushdown/convert";
import { machineToGrammar } from "../context-free/regular";
import { toChomsky } from "../context-free/transforms/chomsky";
import type { Worked } from "../context-free/working";
import type { Language } from "./contract";
import { isTyped, nameOf } from "./registry";

export function asGrammar(language: Language, budget: Budget): Worked<Grammar> {
  if (!isTyped(language)) return machineToGrammar(language, budget);
  if (language.type === "grammar") return { result: language, steps: [] };
  if (language.type === "pda") return pdaToGrammar(language, budget);
  const message = `This is ${nameOf(language)}, whose language need not be context-free.`;
  throw new MachineError([{ code: "wrong-type", message }]);
}

export function asPda(language: Language, budget: Budget): Worked<Pda> {
  if (isTyped(language) && language.type === "pda") return { result: language, steps: [] };
  return then(asGrammar(language, budget), (grammar) => grammarToPda(grammar, {}, budget));
}

export function asChomsky(language: Language, budget: Budget): Worked<Grammar> {
  return then(asGrammar(language, budget), (grammar) => toChomsky(grammar, budget));
}

function then<A, B>(first: Worked<A>, next: (result: A) => Worked<B>): Worked<B> {
  const { result, steps } = next(first.result);
  return { result, steps: [...first.steps, ...steps] };
}
