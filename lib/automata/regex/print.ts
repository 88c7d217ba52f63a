import { DEFAULT_NOTATION, unionSignOf, type Dialect, type Notation } from "../notation";
import { escapeSymbol, isSpace, SIGNS } from "./signs";
import { type Bounds, foldRegex, type Regex } from "./syntax";

export type PrintOptions = Partial<Pick<Notation, "dialect" | "emptyWord" | "unionSign">>;

/** From the loosest to the tightest. */
const UNION = 0;
const CONCAT = 1;
const REPEAT = 2;
const ATOM = 3;

interface Printed {
  readonly text: string;
  readonly binding: number;
  readonly startsWithDigit?: boolean;
  /** A bare exponent at the end, not yet in `text`. It needs braces if a digit comes next. */
  readonly exponent?: number;
}

/** With only the parentheses and escapes that are needed to read it back. */
export function printRegex(regex: Regex, options: PrintOptions = {}): string {
  const { dialect = DEFAULT_NOTATION.dialect, emptyWord = DEFAULT_NOTATION.emptyWord } = options;
  const sign = unionSignOf({ ...options, dialect });
  const empty: Printed = { text: emptyWord, binding: ATOM };
  const printed = foldRegex<Printed>(regex, (node, parts) => {
    switch (node.kind) {
      case "empty-set":
        return { text: "∅", binding: ATOM };
      case "empty-word":
        return empty;
      case "symbol":
        return symbol(node.symbol, dialect);
      case "class": {
        if (node.any) return { text: dialect === "posix" ? "." : "Σ", binding: ATOM };
        if (dialect === "posix") return { text: posixClass(node.symbols), binding: ATOM };
        const members = node.symbols.map((member) => symbol(member, dialect));
        return union(members, sign);
      }
      case "union":
        return union(parts, sign);
      case "concat":
        return concat(parts);
      case "repeat":
        if (dialect === "textbook") return textbookRepeat(parts[0]!, node, empty, sign);
        return suffixed(parts[0]!, posixSuffix(node));
    }
  });
  return finished(printed);
}

function finished({ text, exponent }: Printed, beforeDigit = false): string {
  if (exponent === undefined) return text;
  return beforeDigit ? `${text}^{${exponent}}` : `${text}^${exponent}`;
}

function atLeast(binding: number, part: Printed): Printed {
  return part.binding >= binding ? part : { text: `(${finished(part)})`, binding: ATOM };
}

function symbol(character: string, dialect: Dialect): Printed {
  const text = escapeSymbol(character, dialect);
  return { text, binding: ATOM, startsWithDigit: /[0-9]/.test(character) };
}

// Texts are added rather than joined: engines then link them, and deep trees print in linear time.
function union(parts: Printed[], sign: string): Printed {
  return parts.reduce((left, right) => ({
    text: finished(left) + sign + finished(right),
    binding: UNION,
  }));
}

function concat(parts: Printed[]): Printed {
  return parts
    .map((part) => atLeast(CONCAT, part))
    .reduce((left, right) => ({
      text: finished(left, right.startsWithDigit) + right.text,
      binding: CONCAT,
      startsWithDigit: left.startsWithDigit,
      exponent: right.exponent,
    }));
}

/** A repetition of a repetition keeps its parentheses: `a^2^3` and `a+?` are easily misread. */
function suffixed(body: Printed, suffix: string): Printed {
  const { text, startsWithDigit } = atLeast(ATOM, body);
  return { text: text + suffix, binding: REPEAT, startsWithDigit };
}

/** The dialect has no ranges of counts, so `a{2,5}` becomes `a^2(ε+a)^3`. */
function textbookRepeat(
  body: Printed,
  { min, max }: Bounds,
  empty: Printed,
  sign: string,
): Printed {
  const power = (base: Printed, exponent: number): Printed => ({ ...suffixed(base, ""), exponent });
  const times = (base: Printed, count: number): Printed => (count > 1 ? power(base, count) : base);
  if (min === max) return power(body, min);
  const rest =
    max === null
      ? suffixed(body, min === 0 ? "*" : "^+")
      : times(union([empty, body], sign), max - min);
  const required = max === null ? min - 1 : min;
  return required > 0 ? concat([times(body, required), rest]) : rest;
}

function posixSuffix({ min, max }: Bounds): string {
  if (max === null) return ["*", "+"][min] ?? `{${min},}`;
  if (min === max) return `{${min}}`;
  return max === 1 ? "?" : `{${min},${max}}`;
}

function posixClass(symbols: readonly string[]): string {
  const runs: string[][] = [];
  for (const member of symbols) {
    const run = runs.at(-1);
    if (run?.at(-1)!.codePointAt(0) === member.codePointAt(0)! - 1) run.push(member);
    else runs.push([member]);
  }
  const items = runs.map((run) => {
    const members = run.map(classMember);
    return run.length > 3 ? `${members[0]}-${members.at(-1)}` : members.join("");
  });
  return `[${items.join("")}]`;
}

function classMember(member: string): string {
  const isConstant = SIGNS.posix.get(member)?.startsWith("empty");
  return isConstant || isSpace(member) || "[]\\^-".includes(member) ? `\\${member}` : member;
}
