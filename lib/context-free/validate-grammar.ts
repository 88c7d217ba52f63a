import type { Defect } from "../automata/defect";
import { DefectList, quote } from "../automata/defect-list";
import { isList, isRecord } from "../automata/json";
import { isCleanText, isSymbol } from "../automata/symbols";
import { MachineError, type ValidationOptions } from "../automata/validate";
import { distinctRules, type Grammar } from "./grammar";
import { LIMITS, overLimit } from "./limits";

export type GrammarValidation =
  | { readonly ok: true; readonly grammar: Grammar }
  | { readonly ok: false; readonly defects: Defect[] };

/** Gives a copy without unknown keys or repeats, or else every defect. */
export function validateGrammar(json: unknown, options: ValidationOptions = {}): GrammarValidation {
  const defects = grammarDefects(json, options);
  if (defects.length > 0) return { ok: false, defects };
  const given = json as Grammar;
  const grammar: Grammar = {
    type: "grammar",
    alphabet: [...new Set(given.alphabet)],
    variables: [...new Set(given.variables)],
    start: given.start,
    rules: distinctRules(given.rules).map(([head, body]) => [head, [...body]]),
  };
  return { ok: true, grammar };
}

/** The clean copy that the algorithms expect. Throws `MachineError`. */
export function checkedGrammar(json: unknown): Grammar {
  const result = validateGrammar(json);
  if (!result.ok) throw new MachineError(result.defects);
  return result.grammar;
}

export function isTextList(value: unknown): value is readonly string[] {
  return isList(value) && value.every((item) => typeof item === "string");
}

function grammarDefects(json: unknown, options: ValidationOptions): Defect[] {
  if (!isRecord(json) || json.type !== "grammar") {
    const message =
      'A grammar must be an object with "type": "grammar", alphabet, variables, start and rules.';
    return [{ code: "bad-shape", message }];
  }
  const found = new DefectList();
  const { alphabet, variables, start, rules } = json;
  const misshapen = (field: string, shape: string): void =>
    found.add("bad-shape", `The grammar's "${field}" must be ${shape}.`);
  if (!isTextList(alphabet)) misshapen("alphabet", "a list of symbols in quotes");
  if (!isTextList(variables)) misshapen("variables", "a list of names in quotes");
  if (typeof start !== "string") misshapen("start", "the name of one variable");
  if (!isList(rules)) misshapen("rules", "a list");
  if (!isTextList(alphabet) || !isTextList(variables) || !isList(rules)) return found.defects;

  const tooLarge = [
    ...overLimit("The grammar", rules.length, LIMITS.rules, "rules"),
    ...overLimit("The grammar", variables.length, LIMITS.variables, "variables"),
    ...overLimit("The alphabet", alphabet.length, LIMITS.symbols, "symbols"),
  ];
  if (tooLarge.length > 0) return tooLarge;
  const declared = {
    terminals: new Set(alphabet),
    variables: new Set(variables),
    allowed: new Set(options.alphabet ?? alphabet),
  };
  checkNames(declared, found);
  if (typeof start === "string" && !declared.variables.has(start)) {
    found.add("unknown-variable", `The start ${quote(start)} is not one of the variables.`);
  }
  rules.forEach((rule, index) => checkRule(rule, `Rule ${index + 1}`, declared, found));
  return found.defects;
}

type Declared = Record<"terminals" | "variables" | "allowed", ReadonlySet<string>>;

function checkNames({ terminals, variables }: Declared, found: DefectList): void {
  for (const symbol of terminals) {
    const has = `The alphabet has ${quote(symbol)}`;
    if (!isSymbol(symbol)) found.add("bad-symbol", `${has}, which is not one character.`);
    if (variables.has(symbol)) found.add("bad-name", `${has}, which is also a variable.`);
  }
  for (const name of variables) {
    if (name === "" || !isCleanText(name)) {
      found.add("bad-name", `The variable ${quote(name)} has an empty or broken name.`);
    }
  }
}

function checkRule(rule: unknown, name: string, declared: Declared, found: DefectList): void {
  const [head, body] = isList(rule) && rule.length === 2 ? rule : [];
  if (typeof head !== "string" || !isTextList(body)) {
    const example = '["S", ["a", "S"]]';
    return found.add("bad-shape", `${name} must be a variable and a list, such as ${example}.`);
  }
  const [tooLong] = overLimit(name, body.length, LIMITS.symbolsInARow, "symbols");
  if (tooLong) return found.add(tooLong.code, tooLong.message);
  if (!declared.variables.has(head)) {
    found.add("unknown-variable", `${name} is for ${quote(head)}, which is not a variable.`);
  }
  for (const symbol of body) {
    if (declared.variables.has(symbol)) continue;
    const fault = !declared.terminals.has(symbol)
      ? symbol === ""
        ? "but the empty word is written as an empty list"
        : "which is neither a variable nor in the alphabet"
      : !declared.allowed.has(symbol) && "which is not in the problem's alphabet";
    if (fault) {
      found.add("foreign-symbol", `${name} has ${quote(symbol)}, ${fault}.`, undefined, symbol);
    }
  }
}
