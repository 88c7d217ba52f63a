import { quote } from "../../automata/defect-list";
import type { Span } from "./lines";
import { ARROW, BRACKETED, EMPTY_SIGN } from "./signs";

export interface Token {
  /** `nothing` is a sign for the empty word, `bar` separates right sides, and `none` is ∅. */
  readonly kind: "variable" | "terminal" | "nothing" | "bar" | "none" | "arrow";
  readonly text: string;
  readonly position: number;
}

export interface Vocabulary {
  /** The variables that have a rule. */
  readonly defined: ReadonlySet<string>;
  readonly alphabet?: ReadonlySet<string>;
  readonly warn: (code: string, message: string, position: number) => void;
}

const sticky = (source: string): RegExp => new RegExp(source, "uy");
const CAPITAL = sticky(
  "[A-Z](?:\\d{1,80}|[₀-₉]{1,80}|_[A-Za-z\\d]{1,80}|_\\{[^{}\\s|]{1,80}\\})?['′’]{0,80}",
);
const MARKED_CAPITAL = /^[A-Z](?:[₀-₉]+|_\d+|_[A-Za-z]|_\{.+\})?['′’]*/u;
const IN_BRACKETS = sticky(BRACKETED);
const QUOTED = sticky(`"[^"]{0,80}"|'[^']{0,80}'|“[^”]{0,80}”|‘[^’]{0,80}’`);
const EMPTY = sticky(EMPTY_SIGN);
const AN_ARROW = sticky(ARROW);
const TEX_BAR = sticky("\\\\mid\\b");
const INVISIBLE = /[\s\u200b\ufeff]/;

/** The symbols of a right side. Spaces only keep symbols apart. */
export function tokensOf({ text, position }: Span, vocabulary: Vocabulary): Token[] {
  const tokens: Token[] = [];
  const isOwn = (sign: string): boolean => vocabulary.alphabet?.has(sign) ?? false;
  for (let at = 0; at < text.length;) {
    const match = (pattern: RegExp): string | undefined => {
      pattern.lastIndex = at;
      return pattern.exec(text)?.[0];
    };
    const take = (kind: Token["kind"], source: string, value = source): void => {
      tokens.push({ kind, text: value, position: position + at });
      at += source.length;
    };
    const sign = String.fromCodePoint(text.codePointAt(at)!);
    if (INVISIBLE.test(sign)) {
      at++;
      continue;
    }
    const variable = variableAt(match(CAPITAL) ?? match(IN_BRACKETS), position + at, vocabulary);
    const [empty, quoted, arrow] = [match(EMPTY), match(QUOTED), match(AN_ARROW)];
    const bar = /[|∣│]/.test(sign) ? sign : match(TEX_BAR);
    if (variable !== undefined) take("variable", variable);
    else if (bar !== undefined) take("bar", bar);
    else if (sign === "∅") take("none", sign);
    else if (sign !== "\\" && isOwn(sign)) take("terminal", sign);
    else if (empty !== undefined) take("nothing", empty);
    else if (arrow !== undefined) take("arrow", arrow);
    else if (sign === "\\" && at + 1 < text.length) {
      const literal = String.fromCodePoint(text.codePointAt(at + 1)!);
      take("terminal", sign + literal, literal);
    } else if (quoted === undefined) take("terminal", sign);
    else {
      take("nothing", sign);
      for (const literal of quoted.slice(1, -1)) take("terminal", literal);
      at++;
    }
  }
  return tokens;
}

/** The variable that the candidate begins with: the longest that has a rule, or else a guess. */
function variableAt(
  candidate: string | undefined,
  position: number,
  { defined, alphabet, warn }: Vocabulary,
): string | undefined {
  if (candidate === undefined) return undefined;
  const isOwn = (sign: string): boolean => alphabet?.has(sign) ?? false;
  if (!/^[A-Z]/.test(candidate)) {
    if (defined.has(candidate)) return candidate;
    if (isOwn(candidate[0]!)) return undefined;
    const inner = candidate.slice(1, -1);
    if (alphabet || (/^\p{L}[\p{L}\d_ -]+$/u.test(inner) && !defined.has(inner))) return candidate;
    const message = `${quote(candidate)} has no rule, so its brackets are read as terminals.`;
    warn("two-readings", message, position);
    return undefined;
  }
  const prefixes = Array.from(candidate, (_, cut) => candidate.slice(0, candidate.length - cut));
  const [longest, shorter] = prefixes.filter((prefix) => defined.has(prefix));
  const marked = MARKED_CAPITAL.exec(candidate)![0];
  // S' is a variable even with no rule, since few alphabets have a prime. S1 is not.
  const isLonger = marked.length > (longest?.length ?? 0);
  if (isLonger && !isOwn(marked[longest?.length ?? 1] ?? marked)) return marked;
  if (longest === undefined) return isOwn(candidate[0]!) ? undefined : candidate[0];
  const rest = shorter === undefined ? "" : longest.slice(shorter.length);
  if (rest !== "" && [...rest].every((sign) => alphabet?.has(sign) ?? /\d/.test(sign))) {
    const other = `For ${shorter} and then ${rest}, write ${shorter} ${rest}.`;
    warn("two-readings", `${longest} is read as one variable. ${other}`, position);
  }
  return longest;
}
