import { EPSILON } from "../automata/machine";

/** `[variable, right side]`. An empty right side is the empty word. */
export type Rule = readonly [head: string, body: readonly string[]];

/** Grammar JSON. A terminal is one character, a variable is any text, and nothing is both. */
export interface Grammar {
  readonly type: "grammar";
  readonly alphabet: readonly string[];
  readonly variables: readonly string[];
  readonly start: string;
  readonly rules: readonly Rule[];
}

/** A leaf has only its symbol. A variable that gives the empty word has no children. */
export interface ParseTree {
  readonly symbol: string;
  /** An index into the grammar's rules. */
  readonly rule?: number;
  readonly children?: readonly ParseTree[];
}

export function ruleKey([head, body]: Rule): string {
  return [head, ...body].join("\0");
}

export function distinctRules(rules: readonly Rule[]): Rule[] {
  return [...new Map(rules.map((rule) => [ruleKey(rule), rule])).values()];
}

/** The grammar with these rules, each once and grouped by variable, and the variables they use. */
export function withRules(
  { alphabet, start }: Pick<Grammar, "alphabet" | "start">,
  given: readonly Rule[],
): Grammar {
  const terminals = new Set(alphabet);
  const groups = new Map<string, Rule[]>([[start, []]]);
  for (const [head] of given) if (!groups.has(head)) groups.set(head, []);
  for (const rule of distinctRules(given)) {
    groups.get(rule[0])!.push(rule);
    for (const symbol of rule[1]) {
      if (!terminals.has(symbol) && !groups.has(symbol)) groups.set(symbol, []);
    }
  }
  const variables = [...groups.keys()];
  return { type: "grammar", alphabet, variables, start, rules: [...groups.values()].flat() };
}

/** Each variable's right sides, in order. */
export function bodiesOf({ variables, rules }: Grammar): Map<string, (readonly string[])[]> {
  const bodies = new Map(variables.map((variable) => [variable, [] as (readonly string[])[]]));
  for (const [head, body] of rules) bodies.get(head)?.push(body);
  return bodies;
}

/** Hands out names that nothing in the grammar has: the one wanted, or else it with a number. */
export function variableNamer(
  grammar: Pick<Grammar, "alphabet" | "variables">,
): (wanted: string) => string {
  const taken = new Set([EPSILON, ...grammar.alphabet, ...grammar.variables]);
  const counts = new Map<string, number>();
  return (wanted) => {
    let name = wanted;
    while (taken.has(name)) {
      const count = (counts.get(wanted) ?? 0) + 1;
      counts.set(wanted, count);
      name = wanted.endsWith(">") ? `${wanted.slice(0, -1)} ${count}>` : `${wanted}_${count}`;
    }
    taken.add(name);
    return name;
  };
}
