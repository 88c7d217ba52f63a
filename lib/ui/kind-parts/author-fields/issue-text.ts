import type { SpecIssue } from "../../../exercises/contract";

const FIELD_NAMES: Readonly<Record<string, string>> = {
  answer: "Type of answer",
  cap: "Partial credit",
  dialect: "Notation",
  find: "Words to find",
  modelAnswer: "Model answer",
  of: "Sets",
  secondKey: "Second key",
};

/** The checks speak of a file's fields, which the form calls by other names. */
const REWORDINGS: readonly (readonly [RegExp, string])[] = [
  [/^There is no field ".*unreadText"\.$/, "The Text view cannot be read as a machine yet."],
  [/^"[\w.[\]]+" must have at least 1 (character|item)\.$/, "This cannot be empty."],
  [/^"[\w.[\]]+" (?=is |must |needs )/, "This "],
  [/"cap: 0"/, "the partial credit to 0"],
  [/"alphabet: (\[0, 1\])"|\[0, 1\]/, "0, 1"],
  [/"epsilonMoves" to remove/, "some ε-moves to remove"],
  [/ as "states"/, ""],
  [/is \[least, most\], with/, "has"],
];

/** A field's name in the form, from its name in a problem file. */
export function fieldName(field: string): string {
  return FIELD_NAMES[field] ?? field.charAt(0).toUpperCase() + field.slice(1);
}

export function issueText({ message }: SpecIssue): string {
  return REWORDINGS.reduce((text, [said, plain]) => text.replace(said, plain), message);
}
