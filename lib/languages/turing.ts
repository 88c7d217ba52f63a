import { LimitError, type Budget } from "../automata/budget";
import { quote } from "../automata/defect-list";
import { sortedSymbols } from "../automata/symbols";
import { showTapeSymbol } from "../drawing/turing-labels";
import { TURING_FILES } from "../formats/turing/files";
import { describeHalt, describeLoop } from "../text/turing-wording";
import { counted } from "../text/wording";
import { Engine } from "../turing/engine";
import type { TuringMachine } from "../turing/machine";
import { Recording } from "../turing/recording";
import {
  DEFAULT_STEP_LIMIT,
  LARGEST_STEP_LIMIT,
  outputOf,
  runWord,
  verdictOf,
} from "../turing/run";
import { testWords, wordsUpTo } from "../turing/test-words";
import { checkedTuring } from "../turing/validate";
import type { Acceptor, Language, LanguageType } from "./contract";

const MOST_ROWS = 200;
const SEARCH = { longest: 30, given: [], effort: 6 };

export const TURING_MACHINE: LanguageType<TuringMachine> = {
  name: "a Turing machine",
  files: TURING_FILES,
  checked: checkedTuring,

  acceptor(machine, budget) {
    const engine = new Engine(machine);
    return (word) => verdictOf(runWord(engine, word, LARGEST_STEP_LIMIT, budget)) ?? null;
  },

  trace(given, word, budget) {
    // The word may have symbols that the machine never reads, and the tape must show them too.
    const machine = checkedTuring({ ...given, alphabet: sortedSymbols(given.alphabet, [...word]) });
    const recording = new Recording(machine, word, LARGEST_STEP_LIMIT, budget);
    const { ending, last } = recording;
    const rows = Array.from({ length: Math.min(last + 1, MOST_ROWS) }, (_, step) => [
      String(step),
      recording.at(step).state,
      ...tapesOf(recording.at(step)),
    ]);
    const cut = last < MOST_ROWS ? "" : ` The first ${MOST_ROWS} configurations follow.`;
    const engine = recording.at(last);
    const accepted = verdictOf(ending) ?? null;
    if (ending.end === "endless" || ending.end === "limit") {
      const remark =
        ending.end === "endless"
          ? `It never halts: ${describeLoop(ending.loop)}.`
          : `It does not halt within ${counted(last, "step")}.`;
      return { accepted, details: { end: ending.end }, remark: remark + cut, rows };
    }
    const under = engine.symbols.map((symbol) => showTapeSymbol(symbol)).join(",");
    const why = describeHalt(ending.end, engine.state, under).replaceAll("`", '"');
    const details = {
      end: ending.end,
      steps: last,
      state: engine.state,
      tape: outputOf(engine, "tape"),
      output: outputOf(engine, "head"),
    };
    const remark = `It halts after ${counted(last, "step")}: ${why}. The tape holds "${details.tape}".${cut}`;
    return { accepted, details, remark, rows };
  },

  compare(left, right, setting) {
    const { budget, upTo } = setting;
    const [inLeft, inRight] = [left, right].map((language: Language) =>
      "type" in language && language.type === "turing"
        ? recogniser(language, budget)
        : setting.acceptorOf(language, budget),
    ) as [Acceptor, Acceptor];
    const alphabet = sortedSymbols(left.alphabet, right.alphabet);
    const search =
      upTo === undefined ? chosenWords(alphabet, inLeft) : allWords(alphabet, upTo, budget);
    let open: string | undefined;
    for (const word of [...search.short, ...search.long]) {
      const [one, other] = [inLeft(word), inRight(word)];
      if (one === null || other === null) open ??= word;
      else if (one !== other)
        return { equal: false, witness: word, acceptedBy: one ? "left" : "right" };
    }
    if (open === undefined) return { equal: true, upTo: search.upTo };
    const message = `On ${quote(open)} a machine does not halt within ${counted(DEFAULT_STEP_LIMIT, "step")}. No other word that was tried tells the two apart.`;
    throw new LimitError(message, DEFAULT_STEP_LIMIT);
  },
};

/** A word on which the machine provably never halts is not in its language. */
function recogniser(machine: TuringMachine, budget: Budget): Acceptor {
  const engine = new Engine(machine);
  return (word) => {
    const { end } = runWord(engine, word, DEFAULT_STEP_LIMIT, budget);
    return end === "limit" ? null : end === "accept";
  };
}

function chosenWords(alphabet: readonly string[], accepts: Acceptor): ReturnType<typeof testWords> {
  let seed = 1;
  const draw = (count: number): number =>
    Math.floor(((seed = (seed * 48_271) % 0x7fff_ffff) / 0x7fff_ffff) * count);
  return testWords({ ...SEARCH, alphabet, draw, isInside: (word) => accepts(word) === true });
}

function allWords(
  alphabet: readonly string[],
  upTo: number,
  budget: Budget,
): ReturnType<typeof testWords> {
  // They are all held at once, so they are paid for first.
  budget.spend(40 * alphabet.length ** upTo + upTo ** 2);
  return { upTo, short: wordsUpTo(alphabet, upTo), long: [] };
}

/** Each tape, with brackets around the symbol under its head. */
function tapesOf({ tapes, program }: Engine): string[] {
  return tapes.map(({ cells, low, high, head }) =>
    Array.from(cells.subarray(low, high + 1), (code, at) => {
      const symbol = program.symbols[code] || "⊔";
      return low + at === head ? `[${symbol}]` : symbol;
    }).join(""),
  );
}
