import type { Budget } from "../../../automata/budget";
import { DEFAULT_NOTATION } from "../../../automata/notation";
import { acceptor } from "../../../automata/run";
import { generator } from "../../../context-free/parse";
import { readGrammar } from "../../../context-free/text/read";
import { counted, quote, quoteWord } from "../../../text/wording";
import { turingDefects } from "../../../turing/defects";
import { Engine } from "../../../turing/engine";
import { GAP, outputOf, runWord, verdictOf } from "../../../turing/run";
import type { SpecIssue } from "../../contract";
import { machineOf, sourceIssues } from "../../language/source";
import { readLanguage } from "../../patterns/language";
import { hasWord } from "../../patterns/words";
import { posed, type Key, type TuringSpec } from "./spec";

/** What a word must come to: a verdict, or the output of a function. */
export type Wanted = boolean | string;

/** The key gives a word no answer. */
export class KeyError extends Error {
  override readonly name = "KeyError";
}

/** A student's machine may take this many times the steps of the author's. */
const LEEWAY = 4;

/** For a key that has no `keyIssues`. */
export function oracleOf(key: Key, spec: TuringSpec, budget: Budget): (word: string) => Wanted {
  if ("turing" in key) return machineOracle(new Engine(posed(key.turing, spec)), spec, budget);
  if ("pattern" in key) {
    const reading = readLanguage(key.pattern);
    if (!reading.ok) throw reading.error;
    return (word) => hasWord(reading.value, word, budget);
  }
  if ("grammar" in key) {
    const reading = readGrammar(key.grammar, { alphabet: spec.alphabet });
    if (!reading.ok) throw new KeyError("The grammar cannot be read.");
    return generator(reading.grammar, budget);
  }
  return acceptor(machineOf(key, spec, budget), budget);
}

function machineOracle(engine: Engine, spec: TuringSpec, budget: Budget): (word: string) => Wanted {
  const limit = Math.floor(spec.stepLimit / LEEWAY);
  return (word) => {
    const ending = runWord(engine, word, limit, budget);
    const fail = (fault: string): never => {
      throw new KeyError(`On ${quoteWord(word, DEFAULT_NOTATION)} the machine ${fault}`);
    };
    if (ending.end === "endless") fail("never halts.");
    const verdict =
      verdictOf(ending) ??
      fail(
        `takes more than ${counted(limit, "step")}. If it does halt, raise the step limit or test shorter words: students must have ${LEEWAY} times the steps that your machine needs.`,
      );
    if (spec.task === "decide") return verdict;
    if (ending.end === "reject" || ending.end === "fell") {
      fail("rejects, so it has no output. If this word is no input, say which words are.");
    }
    const output = outputOf(engine, spec.output ?? "tape");
    if (output.includes(GAP))
      fail(
        `leaves ${quote(output)}, which has a blank inside. Clear the tape, or read the output from the head.`,
      );
    return output;
  };
}

export function keyIssues(key: Key, spec: TuringSpec, path: SpecIssue["path"]): SpecIssue[] {
  const at = (field: string, messages: readonly string[]): SpecIssue[] =>
    messages.map((message) => ({ path: [...path, field], message }));
  if ("turing" in key) {
    const defects = turingDefects(posed(key.turing, spec));
    return at(
      "turing",
      defects.map(({ message }) => message),
    );
  }
  if (spec.task === "compute")
    return [{ path, message: "A function needs a Turing machine here." }];
  if ("grammar" in key) {
    const reading = readGrammar(key.grammar, { alphabet: spec.alphabet });
    return reading.ok
      ? []
      : at(
          "grammar",
          reading.defects.map(({ message }) => message),
        );
  }
  if (!("pattern" in key)) return sourceIssues(key, spec, path);
  const reading = readLanguage(key.pattern);
  if (!reading.ok) return at("pattern", [reading.error.located]);
  const foreign = reading.value.alphabet.filter((symbol) => !spec.alphabet.includes(symbol));
  return at(
    "pattern",
    foreign.map((symbol) => `${quote(symbol)} is not in the alphabet.`),
  );
}
