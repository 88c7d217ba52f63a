import { Budget } from "../../automata/budget";
import { quote } from "../../automata/defect-list";
import { escapeSymbol } from "../../automata/regex/signs";
import { foldRegex, type Regex } from "../../automata/regex/syntax";
import { WriteError } from "../output-formats";
import { refuse, type FoundRegex, type ReadOptions } from "../reading";
import { checkRegex } from "../regex-text";
import { Remarks } from "../remarks";
import { fitsXml } from "../xml-text";

/** JFLAP's operators, as the textbook dialect writes them. It takes all else for a symbol. */
const OPERATORS: ReadonlyMap<string, string> = new Map([
  ...Array.from("()+*", (sign): [string, string] => [sign, sign]),
  ["!", "ε"],
]);

/** What people mean by signs that could be symbols too. */
const MEANINGS: ReadonlyMap<string, readonly [sign: string, reading?: string]> = new Map([
  ["λ", ["ε"]],
  ["ε", ["ε"]],
  ["ø", ["∅"]],
  ["∅", ["∅"]],
  ["|", ["+", "is read as union"]],
  ["∪", ["+", "is read as union"]],
  [" ", [" ", "is ignored"]],
]);

/** Reads the `<expression>` of an `re` file into the textbook dialect. */
export function readExpression(given: string, line: number, options: ReadOptions): FoundRegex {
  const { alphabet = [] } = options;
  const remarks = new Remarks(options);
  const expression = alphabet.some((symbol) => /\s/.test(symbol)) ? given : given.trim();
  if (expression === "") refuse("The expression is empty. For the empty word, write !.", line);

  const regex = Array.from(expression, (character) => {
    const operator = OPERATORS.get(character);
    if (operator !== undefined) return operator;
    if (alphabet.includes(character)) return escapeSymbol(character);
    const [sign = escapeSymbol(character), reading] =
      MEANINGS.get(/\s/.test(character) ? " " : character) ?? [];
    const isSymbolOnlyHere = sign.startsWith("\\") || character === ",";
    const said = reading ?? (isSymbolOnlyHere ? "is read as a symbol, as JFLAP does" : undefined);
    if (said) remarks.warn(`In the expression, ${quote(character)} ${said}.`, line);
    return sign;
  }).join("");
  const found = checkRegex(regex, () => line, { dialect: "textbook" });
  return { ...found, format: "jff", warnings: remarks.settle() };
}

const [UNION, CONCAT, STAR, ATOM] = [0, 1, 2, 3];

interface Printed {
  readonly text: string;
  readonly binding: number;
}

/** JFLAP has only union, concatenation and star, so powers and classes are written out. */
export function writeExpression(regex: Regex): string {
  const budget = new Budget();
  const bound = (binding: number, part: Printed): string =>
    part.binding >= binding ? part.text : `(${part.text})`;
  const join = (binding: number, texts: string[]): Printed => {
    budget.spend(texts.reduce((sum, text) => sum + text.length, 0));
    return { text: texts.join(binding === UNION ? "+" : "") || "!", binding };
  };
  return foldRegex<Printed>(regex, (node, parts) => {
    switch (node.kind) {
      case "empty-set":
        return { text: "ø", binding: ATOM };
      case "empty-word":
        return { text: "!", binding: ATOM };
      case "symbol":
        return { text: literal(node.symbol), binding: ATOM };
      case "class":
        return join(UNION, node.symbols.map(literal));
      case "union":
      case "concat": {
        const binding = node.kind === "union" ? UNION : CONCAT;
        return join(
          binding,
          parts.map((part) => bound(binding, part)),
        );
      }
      case "repeat": {
        const { min, max } = node;
        const body = parts[0]!;
        const rest = max === null ? `${bound(ATOM, body)}*` : `(!+${body.text})`.repeat(max - min);
        if (min === 0 && max === null) return { text: rest, binding: STAR };
        return join(CONCAT, [bound(CONCAT, body).repeat(min), rest]);
      }
    }
  }).text;
}

function literal(symbol: string): string {
  if (!OPERATORS.has(symbol) && !/[λεø∅]/.test(symbol) && fitsXml(symbol)) return symbol;
  throw new WriteError(`JFLAP has no way to write the symbol ${quote(symbol)} in an expression.`);
}
