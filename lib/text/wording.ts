import { showWord, type Notation } from "../automata/notation";

const LONGEST_QUOTE = 200;

/** Marks a name or an expression in a message. A backtick inside would end the mark early. */
export function quote(text: string): string {
  const characters = [...text.replaceAll("`", "ˋ")];
  const cut = characters.length > LONGEST_QUOTE ? "…" : "";
  return `\`${characters.slice(0, LONGEST_QUOTE).join("")}${cut}\``;
}

export function quoteWord(word: string, notation: Notation): string {
  return quote(showWord(word, notation));
}

/** "a", "a and b", "a, b and c". */
export function listed(items: readonly string[], joiner: "and" | "or" = "and"): string {
  if (items.length <= 1) return items.join("");
  return `${items.slice(0, -1).join(", ")} ${joiner} ${items.at(-1)}`;
}

/** "1 state", "2,000 states". */
export function counted(count: number, noun: string): string {
  return `${count.toLocaleString("en-US")} ${noun}${count === 1 ? "" : "s"}`;
}

export function percent(share: number): string {
  return `${Number((share * 100).toFixed(1))}%`;
}

/** Rounded down, so that a wrong answer never shows 100%. */
export function scorePercent(score: number): string {
  return `${Math.floor(score * 100 + 1e-9)}%`;
}

/** The start of a long text, cut between characters. */
export function shortened(text: string, most: number): string {
  const characters = [...text];
  return characters.length > most ? `${characters.slice(0, most).join("").trimEnd()}…` : text;
}
