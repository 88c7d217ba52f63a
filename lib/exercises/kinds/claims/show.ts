import { subsetName } from "../../../automata/names";
import { showWord, type Notation } from "../../../automata/notation";
import type { Claim, Language, Scope, States } from "./claim";
import { showExpression } from "./expression";

/** The claim in the course's notation. */
export function showClaim(claim: Claim, scope: Scope, notation: Notation): string {
  const language = (side: Language): string =>
    side
      .map((operand) => {
        if (operand === "machine") return "L(M)";
        const text = showExpression(operand, scope, notation);
        const bare =
          side.length > 1 && operand.regex.kind === "union" && !/^[({].*[)}]$/.test(text);
        return bare ? `(${text})` : text;
      })
      .join(" ∩ ");
  const states = (side: States): string => showStates(side, notation);
  switch (claim.sort) {
    case "languages":
      return `${language(claim.left)} ${claim.relation} ${language(claim.right)}`;
    case "sets":
      return `${states(claim.left)} ${claim.relation} ${states(claim.right)}`;
    case "word":
      return `${showWord(claim.element, notation)} ${claim.negated ? "∉" : "∈"} ${language(claim.set)}`;
    case "state":
      return `${claim.element} ${claim.negated ? "∉" : "∈"} ${states(claim.set)}`;
    case "property":
      return `${language(claim.set)} is ${claim.property}`;
  }
}

export function showStates(term: States, notation: Notation): string {
  const set = subsetName(term.states, notation);
  const from = term.states.length === 1 ? term.states[0]! : set;
  if ("word" in term) {
    return `δ${term.of === "run" ? "*" : ""}(${from}, ${showWord(term.word, notation)})`;
  }
  return term.of === "list" ? set : `closure(${from})`;
}
