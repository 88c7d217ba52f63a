import { EMPTY_WORD_LETTERS } from "../../automata/notation";

/** Sources of patterns, for use with the flag `u`. */
export const EMPTY_SIGN = `[${EMPTY_WORD_LETTERS}ɛ𝜀𝜖𝜆]|\\\\(?:var)?epsilon|\\\\[lL]ambda`;
export const ARROW = "→|⟶|⇒|-{1,2}>|[–—=]>|::=|\\\\to\\b|\\\\rightarrow";
export const BRACKETED = "<[^<>\\n]{1,200}>|⟨[^⟨⟩\\n]{1,200}⟩";
export const VARIABLE = `[A-Z](?:\\d+|[₀-₉]+|_[A-Za-z\\d]+|_\\{[^{}\\s|]+\\})?['′’]*|${BRACKETED}`;

const WHOLE_EMPTY_SIGN = new RegExp(`^(?:${EMPTY_SIGN})$`, "u");
const WHOLE_VARIABLE = new RegExp(`^(?:${VARIABLE})$`, "u");

export function isEmptySign(text: string): boolean {
  return WHOLE_EMPTY_SIGN.test(text);
}

export function isVariableName(text: string): boolean {
  return WHOLE_VARIABLE.test(text);
}

/** The name itself if text can hold it, and else the name in angle brackets. */
export function asVariable(name: string): string {
  const isPlain = isVariableName(name) && !/[\p{Cc}\u2028\u2029]/u.test(name);
  return isPlain
    ? name
    : `<${[...name.replace(/[<>\s\p{Cc}]+/gu, " ").trim()].slice(0, 180).join("") || "_"}>`;
}
