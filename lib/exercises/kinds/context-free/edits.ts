import type { Notation } from "../../../automata/notation";
import { withRules, type Grammar, type Rule } from "../../../context-free/grammar";
import { stackSymbols, type Pda, type PdaTransition } from "../../../context-free/pda";
import { printLabel } from "../../../context-free/pushdown/label";
import { grammarPrinter } from "../../../context-free/text/print";
import { quote } from "../../../text/wording";
import type { Note } from "../../feedback";
import type { Built } from "./form";

/** One small change to an answer. */
export interface Edit {
  readonly result: Built;
  readonly note: () => Note;
}

/** Additions cannot take a word away, and removals cannot bring one. */
export interface Needs {
  readonly more: boolean;
  readonly fewer: boolean;
}

/** The lists with one symbol left out, changed, moved past the next, or put in. */
function* nearLists(list: readonly string[], symbols: readonly string[]): Generator<string[]> {
  for (const [at, own] of list.entries()) {
    yield list.toSpliced(at, 1);
    for (const symbol of symbols) if (symbol !== own) yield list.with(at, symbol);
    if (at > 0 && list[at - 1] !== own) yield list.toSpliced(at - 1, 2, own, list[at - 1]!);
  }
  for (let at = 0; at <= list.length; at++) {
    for (const symbol of symbols) if (symbol !== list[at]) yield list.toSpliced(at, 0, symbol);
  }
}

export function* grammarEdits(grammar: Grammar, needs: Needs, notation: Notation): Generator<Edit> {
  const { rules, variables, alphabet } = grammar;
  const print = grammarPrinter(grammar, notation);
  const shown = (rule: Rule): string => quote(print.rule(rule));
  const edit = (changed: readonly Rule[], code: string, message: () => string): Edit => ({
    result: withRules(grammar, changed),
    note: () => ({ code, message: message() }),
  });
  const adding = (rule: Rule): Edit =>
    edit([...rules, rule], "add-rule", () => `Add the rule ${shown(rule)}.`);
  const symbols = [...alphabet, ...variables];

  for (const start of variables.filter((name) => name !== grammar.start)) {
    const message = `Put the rules of ${quote(print.symbol(start))} first, so that it is the start.`;
    yield { result: { ...grammar, start }, note: () => ({ code: "change-start", message }) };
  }
  for (const [i, rule] of needs.more ? [] : rules.entries()) {
    yield edit(rules.toSpliced(i, 1), "remove-rule", () => `Remove the rule ${shown(rule)}.`);
  }
  for (const head of needs.fewer ? [] : variables) {
    for (const body of [[], ...symbols.map((symbol) => [symbol])]) yield adding([head, body]);
  }
  for (const [i, rule] of rules.entries()) {
    for (const body of nearLists(rule[1], symbols)) {
      const other: Rule = [rule[0], body];
      yield edit(
        rules.with(i, other),
        "change-rule",
        () => `Change ${shown(rule)} to ${shown(other)}.`,
      );
    }
  }
  for (const head of needs.fewer ? [] : variables) {
    for (const first of symbols) {
      for (const second of symbols) yield adding([head, [first, second]]);
    }
    for (const first of alphabet) {
      for (const last of alphabet) yield adding([head, [first, head, last]]);
    }
  }
}

export function showMove(move: PdaTransition, notation: Notation): string {
  return `${quote(printLabel(move, { notation }))} from ${quote(move.from)} to ${quote(move.to)}`;
}

function* moveChanges(
  move: PdaTransition,
  states: readonly string[],
  reads: readonly string[],
  symbols: readonly string[],
): Generator<Partial<PdaTransition>> {
  for (const to of states) if (to !== move.to) yield { to };
  for (const read of reads) if (read !== move.read) yield { read };
  for (const push of nearLists(move.push, symbols)) yield { push };
  for (const pop of move.pop.length > 2 ? [] : nearLists(move.pop, symbols)) {
    if (pop.length < 2) yield { pop };
  }
}

/** The usual moves leave the stack alone, pop one symbol, or push one. */
function* stackEffects(symbols: readonly string[]): Generator<Pick<PdaTransition, "pop" | "push">> {
  const tops = [[], ...symbols.map((symbol) => [symbol])];
  for (const pop of tops) {
    if (pop.length > 0) yield { pop, push: [] };
    for (const top of tops) yield { pop, push: [...top, ...pop] };
  }
}

export function* machineEdits(pda: Pda, needs: Needs, notation: Notation): Generator<Edit> {
  const { states, accept, transitions } = pda;
  const symbols = stackSymbols(pda);
  const reads = ["", ...pda.alphabet];
  const edit = (
    change: Partial<Pda>,
    code: string,
    state: string,
    message: () => string,
  ): Edit => ({
    result: { ...pda, ...change },
    note: () => ({ code, message: message(), states: [state] }),
  });

  for (const state of pda.acceptBy === "empty" ? [] : states) {
    const isFinal = accept.includes(state);
    if (isFinal ? needs.more : needs.fewer) continue;
    const changed = isFinal ? accept.filter((other) => other !== state) : [...accept, state];
    const message = `Make ${quote(state)} ${isFinal ? "no longer " : ""}a final state.`;
    yield edit({ accept: changed }, "toggle-accept", state, () => message);
  }
  for (const [i, move] of needs.more ? [] : transitions.entries()) {
    const message = (): string => `Remove the move ${showMove(move, notation)}.`;
    yield edit({ transitions: transitions.toSpliced(i, 1) }, "remove-move", move.from, message);
  }
  for (const [i, move] of transitions.entries()) {
    for (const change of moveChanges(move, states, reads, symbols)) {
      const other = { ...move, ...change };
      const message = (): string =>
        `Change the move ${showMove(move, notation)} into ${showMove(other, notation)}.`;
      yield edit({ transitions: transitions.with(i, other) }, "change-move", move.from, message);
    }
  }
  for (const effect of needs.fewer ? [] : stackEffects(symbols)) {
    for (const from of states) {
      for (const move of states.flatMap((to) =>
        reads.map((read) => ({ from, read, ...effect, to })),
      )) {
        const message = (): string => `Add the move ${showMove(move, notation)}.`;
        yield edit({ transitions: [...transitions, move] }, "add-move", from, message);
      }
    }
  }
}
