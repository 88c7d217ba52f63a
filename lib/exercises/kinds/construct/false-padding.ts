import type { Budget } from "../../../automata/budget";
import { compare } from "../../../automata/compare";
import type { Notation } from "../../../automata/notation";
import { printRegex } from "../../../automata/regex/print";
import { childrenOf, symbolsOf } from "../../../automata/regex/syntax";
import type { ParsedRegex, Regex, Span } from "../../../automata/regex/syntax";
import { thompson } from "../../../automata/regex/thompson";
import type { Note } from "../../feedback";
import { parsed } from "../../language/source";
import { quote } from "../../../text/wording";
import type { WrongAttempt } from "./attempt";

const isStar = (part: Regex): boolean =>
  part.kind === "repeat" && part.min === 0 && part.max === null;

/** Such as `(01)*`, `0*1*` or `0*+1*`, where any word was meant. */
export function falsePadding(attempt: WrongAttempt, notation: Notation, budget: Budget): Note[] {
  const { answer, key, spec } = attempt;
  const { alphabet } = spec;
  if (!("regex" in answer)) return [];
  const body: Regex = { kind: "class", symbols: alphabet, any: true };
  const any: Regex = { kind: "repeat", body, min: 0, max: null };
  const found: { span: Span; missed: string }[] = [];

  /** Stars and nothing else, over each symbol once. */
  function standsIn(kind: "union" | "concat", parts: readonly ParsedRegex[]): boolean {
    const isPlain = (part: Regex): boolean => !isStar(part) && childrenOf(part).every(isPlain);
    if (!parts.every((part) => isStar(part) && childrenOf(part).every(isPlain))) return false;
    const whole: Regex = parts.length === 1 ? parts[0]! : { kind, parts };
    if (symbolsOf(whole).length < alphabet.length) return false;
    const words = compare(thompson(whole, { budget }), thompson(any, { budget }), budget);
    if (words.equal) return false;
    found.push({ span: [parts[0]!.span[0], parts.at(-1)!.span[1]], missed: words.witness });
    return true;
  }

  function widened(node: ParsedRegex): Regex {
    budget.spend(8);
    if (standsIn("union", node.kind === "union" ? node.parts : [node])) return any;
    if (node.kind === "repeat") return { ...node, body: widened(node.body) };
    if (node.kind !== "concat" && node.kind !== "union") return node;
    const parts: Regex[] = [];
    for (let at = 0; at < node.parts.length;) {
      let end = at;
      while (node.kind === "concat" && node.parts[end] && isStar(node.parts[end]!)) end++;
      const isRun = end > at + 1 && standsIn("concat", node.parts.slice(at, end));
      parts.push(isRun ? any : widened(node.parts[at]!));
      at = isRun ? end : at + 1;
    }
    return parts.length === 1 ? parts[0]! : { kind: node.kind, parts };
  }

  const wider = widened(parsed(answer.regex, { alphabet, dialect: notation.dialect }));
  if (!found[0] || !compare(thompson(wider, { budget }), key, budget).equal) return [];
  const { span, missed } = found[0];
  const message = `${quote(answer.regex.slice(...span))} does not match every word, as ${quote(printRegex(any, notation))} does: it misses ${quote(missed)}.`;
  return [{ code: "false-padding", message, span }];
}
