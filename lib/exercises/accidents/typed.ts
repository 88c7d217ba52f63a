import type { Grammar } from "../../context-free/grammar";
import type { Accidents, Trait } from "../contract";
import { colours, digest } from "./digest";
import { oddNames } from "./names";

const BITS = {
  typing: 2,
  order: 2,
  perSign: 0.3,
  perRuleSymbol: 0.35,
  perEntry: 2.5,
  perEntrySign: 0.2,
};
/** Long answers agree by chance far less often than short ones, so they are counted apart. */
const LONG_BITS = 9;
const GRAMMAR_ROUNDS = 8;

function build(value: string, bits: number): Trait {
  return { sort: "build", slot: bits < LONG_BITS ? "build" : "long build", value, bits };
}

/** Which signs are used, and where spaces are put round them. */
function typing(texts: readonly string[]): Trait[] {
  const habits = texts.flatMap((text) => text.match(/ *[^\p{L}\p{N}\s()*] *|[ελΛ]/gu) ?? []);
  if (habits.length === 0) return [];
  const value = digest([...new Set(habits)].sort());
  return [{ sort: "typing", slot: "typing", value, bits: BITS.typing }];
}

export function expressionAccidents(text: string): Accidents {
  const signs = text.replace(/\s/g, "").replace(/[|∪]/g, "+").replace(/[λΛ]/g, "ε");
  const form = digest(signs);
  const traits = [build(form, BITS.perSign * signs.length), ...typing([text])];
  return { form, bits: signs.length, traits };
}

/** Neither the names of the variables nor the order of the rules matter to its form. */
export function grammarAccidents(grammar: Grammar, text: string): Accidents {
  const { variables, rules, start, alphabet } = grammar;
  const bodies = new Map(variables.map((name) => [name, [] as (readonly string[])[]]));
  for (const [head, body] of rules) bodies.get(head)?.push(body);
  const named = colours(
    variables,
    (name, colourOf) => [
      name === start,
      bodies
        .get(name)!
        .map((body) => JSON.stringify(body.map((symbol) => colourOf(symbol) ?? [symbol])))
        .sort(),
    ],
    GRAMMAR_ROUNDS,
  );
  const form = digest([...named.values()].sort());
  const size = rules.reduce((sum, [, body]) => sum + 1 + body.length, 0);
  const order = digest(rules.map((rule) => rule.flat().map((sign) => named.get(sign) ?? sign)));
  const traits: Trait[] = [
    build(form, BITS.perRuleSymbol * size),
    { sort: "order", slot: "rules", value: order, bits: BITS.order, shown: "rules" },
    ...oddNames(variables, alphabet),
    ...typing([text]),
  ];
  return { form, bits: size, traits };
}

/** The texts and ticks of an answer, in an order that does not depend on how it was stored. */
function entriesOf(value: unknown): unknown[] {
  if (Array.isArray(value)) return [...value.flatMap(entriesOf), null];
  if (value === undefined) return [];
  if (typeof value !== "object" || value === null) return [value];
  return Object.entries(value)
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .flatMap(([, part]) => entriesOf(part));
}

function readSheet(answer: unknown): Accidents & { readonly signs: number } {
  const entries = entriesOf(answer);
  const isText = (entry: unknown): entry is string => typeof entry === "string";
  const plain = entries.map((entry) =>
    isText(entry)
      ? entry
          .replace(/[\s{}[\]∅]/g, "")
          .split(",")
          .sort()
          .join()
      : entry,
  );
  const distinct = [...new Set(plain.filter(isText))].filter(Boolean);
  return {
    form: digest(plain),
    bits: BITS.perEntry * distinct.length,
    traits: typing(entries.filter(isText)),
    signs: distinct.join("").length,
  };
}

/** For a table that a method fills in: right ones differ only in how they are typed. */
export function workedAccidents(_spec: unknown, answer: unknown): Accidents {
  const { form, bits, traits } = readSheet(answer);
  return { form, bits, traits };
}

/** For fields in which students choose their own words or examples. */
export function chosenAccidents(_spec: unknown, answer: unknown): Accidents {
  const { form, bits, traits, signs } = readSheet(answer);
  return { form, bits, traits: [build(form, BITS.perEntrySign * signs), ...traits] };
}
