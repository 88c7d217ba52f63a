import { Budget } from "../../automata/budget";
import { spendOnJson } from "../../automata/output";
import { variableNamer, withRules, type Grammar, type Rule } from "../grammar";
import { hasForm } from "../normal-forms";
import { variableFacts } from "../variables";
import type { Worked } from "../working";
import { changed, inTurn, removeEmptyRules, removeUnitRules, removeUseless } from "./simplify";
import { unchanged, withFreshStart } from "./simplify";

/** With more nullable variables than this in a rule, leaving them out first makes too many rules. */
const MOST_NULLABLE = 4;

/** Chomsky normal form as every book accepts it: the start is on no right side. */
export function toChomsky(grammar: Grammar, budget = new Budget()): Worked<Grammar> {
  const nullable = new Set(variableFacts(grammar, budget).nullable);
  const wouldExplode = grammar.rules.some(
    ([, body]) => body.filter((symbol) => nullable.has(symbol)).length > MOST_NULLABLE,
  );
  const stages = [
    withFreshStart,
    ...(wouldExplode ? [splitLongRules] : []),
    removeEmptyRules,
    removeUnitRules,
    removeUseless,
    separateTerminals,
    splitLongRules,
  ];
  return inTurn(grammar, stages, budget);
}

function separateTerminals(grammar: Grammar, budget: Budget): Worked<Grammar> {
  if (hasForm(grammar, "chomsky")) return unchanged(grammar);
  const fresh = variableNamer(grammar);
  const terminals = new Set(grammar.alphabet);
  const names = new Map<string, string>();
  const standIn = (symbol: string): string => {
    if (!terminals.has(symbol)) return symbol;
    if (!names.has(symbol)) names.set(symbol, fresh(/[a-z\d]/i.test(symbol) ? `T_${symbol}` : "T"));
    return names.get(symbol)!;
  };
  spendOnJson(budget, 2 * grammar.rules.length);
  const rules = grammar.rules.map(([head, body]): Rule => {
    return [head, body.length > 1 ? body.map(standIn) : body];
  });
  if (names.size === 0) return unchanged(grammar);
  const added = Array.from(names, ([symbol, name]): Rule => [name, [symbol]]);
  const text = "Where a terminal is not alone, put a new variable that derives only that terminal.";
  return changed(withRules(grammar, [...rules, ...added]), text);
}

function splitLongRules(grammar: Grammar, budget: Budget): Worked<Grammar> {
  const fresh = variableNamer({ ...grammar, variables: [...grammar.variables, "X"] });
  const added = new Map<string, Rule>();
  const pair = (after: string, symbol: string): string => {
    spendOnJson(budget, 4);
    const key = `${symbol}\0${after}`;
    if (!added.has(key)) added.set(key, [fresh("X"), [symbol, after]]);
    return added.get(key)![0];
  };
  const rules = grammar.rules.map(([head, body]): Rule => {
    return [head, body.length > 2 ? [body[0]!, body.slice(1).reduceRight(pair)] : body];
  });
  if (added.size === 0) return unchanged(grammar);
  const text = "Split each right side of more than two symbols, with a new variable for its rest.";
  return changed(withRules(grammar, [...rules, ...added.values()]), text);
}
