import { quote } from "../../automata/defect-list";
import { EPSILON, type Machine } from "../../automata/machine";
import { freshName } from "../../automata/names";
import { symbolsOf, type Regex } from "../../automata/regex/syntax";
import { FINITE, type Drawing, type Sort } from "../../drawing/sort";
import { WriteError } from "../output-formats";
import { spellsEmptyWord } from "../signs";
import { escapeXml, fitsXml } from "../xml-text";
import { alphabetComment } from "./alphabet-comment";
import { writeExpression } from "./expression";

/** Leaves room in JFLAP's window for the start arrow and for loops. */
const MARGIN = 80;

/** JFLAP has one initial state. Several become a new one, with an ε-move to each. */
export function withOneStart(machine: Machine): Machine {
  if (machine.start.length <= 1) return machine;
  const start = freshName("start", new Set(machine.states));
  const moves = machine.start.map((state) => [start, EPSILON, state] as const);
  return {
    ...machine,
    states: [start, ...machine.states],
    start: [start],
    transitions: [...moves, ...machine.transitions],
  };
}

/** A JFLAP 7 file, for a machine with at most one start state and a position for every state. */
export function writeJflap(machine: Machine): string {
  return writeJflapDrawing("fa", machine, FINITE, { fieldsOf: (read) => [field("read", read)] });
}

/** The same for a machine of any sort. `header` is what stands before the automaton. */
export function writeJflapDrawing<T, L>(
  type: string,
  machine: Drawing<T>,
  sort: Sort<T, L>,
  { fieldsOf, header = [] }: { fieldsOf: (label: L) => string[]; header?: readonly string[] },
): string {
  const moves = machine.transitions.map((transition) => sort.split(transition));
  const used = new Set(moves.map(([, label]) => sort.symbolOf(label)));
  const unfit = [...used].find((symbol) => !fitsXml(symbol));
  if (unfit) throw new WriteError(`A JFLAP file cannot hold the symbol ${quote(unfit)}.`);

  const placed = machine.layout?.states ?? [];
  const positions = new Map(placed.map((state) => [state.name, state]));
  const shift = (axis: "x" | "y"): number =>
    Math.max(0, MARGIN - placed.reduce((least, state) => Math.min(least, state[axis]), MARGIN));
  const [right, down] = [shift("x"), shift("y")];
  const [start, accept] = [new Set(machine.start), new Set(machine.accept)];
  const states = machine.states.flatMap((name, id) => {
    const { x = 0, y = 0 } = positions.get(name) ?? {};
    return element(`state id="${id}" name="${escapeXml(name)}"`, [
      `<x>${(x + right).toFixed(1)}</x>`,
      `<y>${(y + down).toFixed(1)}</y>`,
      ...(start.has(name) ? ["<initial/>"] : []),
      ...(accept.has(name) ? ["<final/>"] : []),
    ]);
  });

  const ids = new Map(machine.states.map((name, id) => [name, id]));
  const transitions = moves.flatMap(([from, label, to]) =>
    element("transition", [
      `<from>${ids.get(from)}</from>`,
      `<to>${ids.get(to)}</to>`,
      ...fieldsOf(label),
    ]),
  );
  const isLost = (symbol: string): boolean => !used.has(symbol) || spellsEmptyWord(symbol);
  const alphabet = machine.alphabet.some(isLost) ? machine.alphabet : [];
  return structure(type, alphabet, [
    ...header,
    ...element("automaton", [...states, ...transitions]),
  ]);
}

export function writeJflapRegex(regex: Regex): string {
  const symbols = symbolsOf(regex);
  const alphabet = symbols.some((symbol) => /[\s|∪]/.test(symbol)) ? symbols : [];
  const expression = `<expression>${escapeXml(writeExpression(regex))}</expression>`;
  return structure("re", alphabet, [expression]);
}

export function structure(type: string, alphabet: readonly string[], content: string[]): string {
  const comment = alphabet.length > 0 ? [alphabetComment(alphabet)] : [];
  const root = element("structure", [`<type>${type}</type>`, ...comment, ...content]);
  return ['<?xml version="1.0" encoding="UTF-8" standalone="no"?>', ...root, ""].join("\n");
}

export function field(name: string, text: string): string {
  return text === "" ? `<${name}/>` : `<${name}>${escapeXml(text)}</${name}>`;
}

export function element(tag: string, lines: readonly string[]): string[] {
  return [`<${tag}>`, ...lines.map((line) => `\t${line}`), `</${tag.split(" ", 1)[0]}>`];
}
