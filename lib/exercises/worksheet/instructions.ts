import type { Machine } from "../../automata/machine";
import type { Notation } from "../../automata/notation";
import { quote } from "../../text/wording";
import { writeSet } from "./set-text";

export function setInstruction({ states }: Machine, notation: Notation): string {
  const example = quote(writeSet(states.slice(0, 2), states, notation));
  return `Write a set like ${example}, in any order, with or without the brackets. Write \`∅\` or \`-\` for the empty set: a blank is no answer.`;
}

export function regexInstruction({ dialect, emptyWord }: Notation): string {
  const union = dialect === "posix" ? "|" : "+";
  return `Any expression with the right language counts, so you need not simplify. Write \`${union}\` for union, \`${emptyWord}\` for the empty word and \`∅\` where there is no path.`;
}
