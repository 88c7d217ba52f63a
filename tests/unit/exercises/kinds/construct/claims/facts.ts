// What a note is held against. Languages are judged word by word, with no code of the grader's.
import { expect } from "vitest";
import type { Machine } from "@/lib/automata/machine";
import type { Regex } from "@/lib/automata/regex/syntax";
import type { Note } from "@/lib/exercises/feedback";
import type { ConstructSpec } from "@/lib/exercises/kinds/construct/spec";
import { parsed } from "@/lib/exercises/language/source";
import { bruteAccepts, wordsUpTo } from "@/tests/support/brute-force";
import { bruteMatches } from "@/tests/support/brute-force-regex";

export type Language = (word: string) => boolean;
export type Written = { regex?: string; machine?: Machine };

export interface Facts {
  readonly spec: ConstructSpec;
  readonly mine: Language;
  readonly wanted: Language;
  readonly answer: Written;
  readonly given?: Written;
  readonly repair: readonly Note[];
}

export type Claims = Record<string, (note: Note, facts: Facts) => void>;

export const alphabet = ["a", "b"];
export const WORDS = wordsUpTo(alphabet, 6);

export const treeOf = (regex: string) => parsed(regex, { alphabet, dialect: "textbook" });

export function matching(tree: Regex): Language {
  return (word) => bruteMatches(tree, word);
}

export function languageOf({ regex, machine }: Written): Language {
  const has = regex === undefined ? undefined : matching(treeOf(regex));
  const known = new Map<string, boolean>();
  return (word) => {
    if (!known.has(word)) known.set(word, has ? has(word) : bruteAccepts(machine!, word));
    return known.get(word)!;
  };
}

export const quoted = ({ message }: Pick<Note, "message">) =>
  [...message.matchAll(/`([^`]+)`/g)].map(([, text]) => text!);
export const word = (text: string) => text.replace(/^ε$/, "");
export const same = (one: Language, other: Language, words = WORDS) =>
  expect(words.filter(one)).toEqual(words.filter(other));
export const isSame = (one: Language, other: Language) => WORDS.every((w) => one(w) === other(w));

/** The tree with the innermost part at the span replaced. */
export function replaced(node: Regex, span: Note["span"], to: (part: Regex) => Regex): Regex {
  if (String(node.span) === String(span)) return to(node);
  if (node.kind === "repeat") return { ...node, body: replaced(node.body, span, to) };
  return "parts" in node ? { ...node, parts: node.parts.map((p) => replaced(p, span, to)) } : node;
}
