import type { Notation } from "../../../automata/notation";
import { childrenOf, type Bounds, type ParsedRegex } from "../../../automata/regex/syntax";
import { showSymbol, symbolsText } from "../../../drawing/labels";
import { quote } from "../../../text/wording";
import { shortened } from "./shortened";

/** A parse tree for reading: runs of symbols are one word, and what is too much is left as text. */
export type Outline =
  | { readonly kind: "word" | "class" | "rest"; readonly text: string }
  | { readonly kind: "constant"; readonly text: string; readonly meaning: string }
  | { readonly kind: "union" | "concat"; readonly parts: readonly Outline[] }
  | { readonly kind: "repeat"; readonly count: string; readonly body: Outline };

const MOST_DEPTH = 7;
const MOST_BOXES = 80;
const LONGEST_TEXT = 24;

function countOf({ min, max }: Bounds): string {
  if (max === null) return `${["zero", "one"][min] ?? min} or more`;
  if (min === max) return `exactly ${min}`;
  return min === 0 && max === 1 ? "at most one" : `${min} to ${max}`;
}

function cut(text: string): string {
  return shortened(text, LONGEST_TEXT);
}

export function outlineOf(regex: ParsedRegex, text: string, notation: Notation): Outline {
  let boxes = 0;
  const rest = (start: number, end: number): Outline => ({
    kind: "rest",
    text: cut(text.slice(start, end)),
  });

  function partsOf(node: ParsedRegex, depth: number): Outline[] {
    const children = childrenOf(node);
    const parts: Outline[] = [];
    for (const [index, child] of children.entries()) {
      const last = parts.at(-1);
      const inWord = child.kind === "symbol" && children[index - 1]?.kind === "symbol";
      if (node.kind === "concat" && inWord && last?.kind === "word") {
        const longer = last.text + showSymbol(child.symbol);
        parts[parts.length - 1] = { kind: "word", text: cut(longer) };
      } else if (boxes >= MOST_BOXES) {
        return [...parts, rest(child.span[0], children.at(-1)!.span[1])];
      } else {
        parts.push(visit(child, depth + 1));
      }
    }
    return parts;
  }

  function visit(node: ParsedRegex, depth: number): Outline {
    boxes++;
    switch (node.kind) {
      case "symbol":
        return { kind: "word", text: showSymbol(node.symbol) };
      case "empty-word":
        return { kind: "constant", text: notation.emptyWord, meaning: "the empty word" };
      case "empty-set":
        return { kind: "constant", text: "∅", meaning: "no word at all" };
      case "class":
        return { kind: "class", text: cut(symbolsText(node.symbols, notation)) };
      case "repeat":
        if (depth >= MOST_DEPTH) return rest(...node.span);
        return { kind: "repeat", count: countOf(node), body: visit(node.body, depth + 1) };
      default: {
        if (depth >= MOST_DEPTH) return rest(...node.span);
        const parts = partsOf(node, depth);
        return parts.length === 1 ? parts[0]! : { kind: node.kind, parts };
      }
    }
  }
  return visit(regex, 0);
}

/** The boxes as a sentence, with backticks as in a note. Brackets stand for the inner boxes. */
export function inWords(outline: Outline): string {
  const inner = (part: Outline): string => ("parts" in part ? `(${inWords(part)})` : inWords(part));
  switch (outline.kind) {
    case "word":
    case "rest":
      return quote(outline.text);
    case "class":
      return `any one of ${quote(outline.text)}`;
    case "constant":
      return outline.meaning;
    case "union":
      return outline.parts.map(inner).join(" or ");
    case "concat":
      return outline.parts.map(inner).join(", then ");
    case "repeat":
      return `${outline.count} of ${inner(outline.body)}`;
  }
}
