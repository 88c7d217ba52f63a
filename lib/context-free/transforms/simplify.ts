// Each keeps the language, the empty word included.
import { Budget } from "../../automata/budget";
import { spendOnJson } from "../../automata/output";
import { bodiesOf, variableNamer, withRules, type Grammar, type Rule } from "../grammar";
import { startIsUsed } from "../normal-forms";
import { variableFacts, without } from "../variables";
import { listed, type Step, type Worked } from "../working";

export type Transform = (grammar: Grammar, budget: Budget) => Worked<Grammar>;

export function unchanged(grammar: Grammar, text?: string): Worked<Grammar> {
  return { result: grammar, steps: text === undefined ? [] : [{ text }] };
}

export function changed(result: Grammar, text: string, table?: Step["table"]): Worked<Grammar> {
  const before = table ? [{ text, table }] : [];
  return { result, steps: [...before, { text: table ? "This gives:" : text, grammar: result }] };
}

export function inTurn(grammar: Grammar, transforms: Transform[], budget: Budget): Worked<Grammar> {
  return transforms.reduce((before, transform) => {
    const { result, steps } = transform(before.result, budget);
    return { result, steps: [...before.steps, ...steps] };
  }, unchanged(grammar));
}

export function removeUseless(grammar: Grammar, budget = new Budget()): Worked<Grammar> {
  const { unproductive, unreachable } = variableFacts(grammar, budget);
  if (unproductive.length + unreachable.length === 0) {
    return unchanged(grammar, "Every variable is useful.");
  }
  const remove =
    (names: readonly string[], why: string): Transform =>
    (before) =>
      names.length === 0
        ? unchanged(before)
        : changed(without(before, names), `Remove each rule with ${why}: ${listed(names)}.`);
  const stages = [
    remove(unproductive, "a variable that derives no word"),
    remove(unreachable, "a variable that cannot be reached from the start"),
  ];
  return inTurn(grammar, stages, budget);
}

/** A start variable that is on no right side, so that it alone may have an empty rule. */
export function withFreshStart(grammar: Grammar): Worked<Grammar> {
  if (!startIsUsed(grammar)) return unchanged(grammar);
  const start = variableNamer(grammar)("S_0");
  const result = withRules({ ...grammar, start }, [[start, [grammar.start]], ...grammar.rules]);
  return changed(result, `Add a new start variable ${start}, which is on no right side.`);
}

/** Only a start that is on no right side keeps one. A rule with n nullable variables gives 2ⁿ. */
export function removeEmptyRules(grammar: Grammar, budget = new Budget()): Worked<Grammar> {
  const { nullable } = variableFacts(grammar, budget);
  if (nullable.length === 0) return unchanged(grammar, "No variable derives the empty word.");
  const first = nullable.includes(grammar.start) ? [withFreshStart] : [];
  return inTurn(grammar, [...first, leaveOutNullable], budget);
}

function leaveOutNullable(grammar: Grammar, budget: Budget): Worked<Grammar> {
  const { nullable } = variableFacts(grammar, budget);
  const mayGo = new Set(nullable);
  const rules = grammar.rules.flatMap(([head, body]) => {
    let versions: string[][] = [[]];
    for (const symbol of body) {
      budget.spend(versions.length * (48 + 4 * body.length));
      const next = versions.flatMap((v) =>
        mayGo.has(symbol) ? [[...v, symbol], v] : [[...v, symbol]],
      );
      versions = [...new Map(next.map((version) => [version.join("\0"), version])).values()];
    }
    return versions
      .filter((version) => version.length > 0 || head === grammar.start)
      .filter((version) => version.length !== 1 || version[0] !== head)
      .map((version): Rule => [head, version]);
  });
  const text =
    `The empty word is derived by ${listed(nullable)}. Write each rule in every way of leaving ` +
    `some of these out. Then remove the empty rules${mayGo.has(grammar.start) ? ", except the start's" : ""}.`;
  return changed(withRules(grammar, rules), text);
}

export function removeUnitRules(grammar: Grammar, budget = new Budget()): Worked<Grammar> {
  const bodies = bodiesOf(grammar);
  const isUnit = (body: readonly string[]): boolean => body.length === 1 && bodies.has(body[0]!);
  if (!grammar.rules.some(([, body]) => isUnit(body))) {
    return unchanged(grammar, "There are no unit rules.");
  }
  const rules: Rule[] = [];
  const rows = grammar.variables.map((head) => {
    const reached = new Set([head]);
    for (const variable of reached) {
      for (const body of bodies.get(variable)!) {
        spendOnJson(budget, 3 + body.length);
        if (isUnit(body)) reached.add(body[0]!);
        else rules.push([head, body]);
      }
    }
    return [head, [...reached].join(", ")];
  });
  const text =
    "Find what each variable can turn into by unit rules alone. Give it the other rules of all of " +
    "those, and remove the unit rules.";
  return changed(withRules(grammar, rules), text, { head: ["Variable", "Turns into"], rows });
}
