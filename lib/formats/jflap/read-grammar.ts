import { quote } from "../../automata/defect-list";
import { sortedSymbols } from "../../automata/symbols";
import { withRules, type Grammar, type Rule } from "../../context-free/grammar";
import { refuse } from "../reading";
import type { Remarks } from "../remarks";
import { spellsEmptyWord } from "../signs";
import { partsOf, type JflapFile } from "./frame";
import { childText } from "./xml";

export function isJflapVariable(symbol: string): boolean {
  return /^\p{Lu}$/u.test(symbol) && !spellsEmptyWord(symbol);
}

/** One capital is a variable, and the first rule gives the start. */
export function readJflapGrammar(
  file: JflapFile,
  alphabet: readonly string[],
  remarks: Remarks,
): Grammar {
  const rules = partsOf(file, "production").flatMap((element): Rule[] => {
    const [left = "", right = ""] = ["left", "right"].map((side) => childText(element, side));
    const head = left.trim();
    const line = file.lineOf(element);
    if (head === "" && right.trim() === "") return [];
    if (!isJflapVariable(head)) {
      const fault = "is not one variable, so the grammar is not context-free";
      remarks.error(
        `The left side ${quote(left)} ${fault}. In JFLAP a variable is one capital.`,
        line,
      );
      return [];
    }
    return bodiesIn(right, alphabet, (message) => remarks.warn(message, line)).map((body) => [
      head,
      body,
    ]);
  });
  remarks.settle();
  const [first] = rules;
  if (!first) refuse("The grammar has no rules.");
  const used = rules.flatMap(([, body]) => body.filter((symbol) => !isJflapVariable(symbol)));
  const given = [...file.own, ...alphabet].filter((symbol) => !isJflapVariable(symbol));
  const grammar = withRules({ alphabet: sortedSymbols(used, given), start: first[0] }, rules);
  const heads = new Set(rules.map(([head]) => head));
  for (const name of grammar.variables.filter((variable) => !heads.has(variable))) {
    remarks.warn(`${name} is read as a variable, but it has no rule.`);
  }
  if (grammar.start !== "S" && heads.has("S")) {
    remarks.warn(
      `The start is ${grammar.start}, not S, since the first rule is for ${grammar.start}.`,
    );
  }
  return grammar;
}

/** JFLAP takes a typed λ, bar or space for a terminal. People mean that only if it is in the alphabet. */
function bodiesIn(
  right: string,
  alphabet: readonly string[],
  warn: (message: string) => void,
): string[][] {
  const parts = alphabet.includes("|") ? [right] : right.split("|");
  const isSymbol = (sign: string): boolean =>
    alphabet.includes(sign) || !(spellsEmptyWord(sign) || /\s/.test(sign));
  const bodies = parts.map((part) => [...part].filter(isSymbol));
  if (bodies[0]!.join("") !== right) {
    const shown = bodies
      .slice(0, 20)
      .map((body) => (body.length > 0 ? quote(body.join("")) : "the empty word"));
    warn(
      `The right side ${quote(right)} is read as ${shown.join(" or ")}, though JFLAP takes each character as a symbol.`,
    );
  }
  return bodies;
}
