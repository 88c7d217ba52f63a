import type { Budget } from "../../../automata/budget";
import type { Notation } from "../../../automata/notation";
import { describeHalt, describeLoop } from "../../../text/turing-wording";
import { showTapeSymbol } from "../../../drawing/turing-labels";
import { counted, listed, quoteWord } from "../../../text/wording";
import { explainWord, outputOf, verdictOf } from "../../../turing/run";
import type { Context } from "../../contract";
import type { Note } from "../../feedback";
import { within } from "../../within";
import type { FaultCode, Tester } from "./faults";
import { outputRulesOf, type TuringSpec } from "./spec";
import type { Case } from "./suite";

const SEARCH_STEPS = 300_000;

export interface Finding {
  readonly code: FaultCode;
  /** What goes wrong on the word. */
  readonly summary: string;
  /** Where the run is by then. */
  readonly note: Note;
}

/** For a case that the machine fails. */
export function findingOf(
  tester: Tester,
  one: Case,
  spec: TuringSpec,
  budget: Budget,
  notation: Notation,
): Finding {
  const { engine } = tester;
  const ending = explainWord(engine, one.word, spec.stepLimit, budget);
  const code = tester.judge(one, ending)!;
  const word = `${one.word === "" ? "the empty word " : ""}${quoteWord(one.word, notation)}`;
  const finding = (summary: string, message: string, states: string[]): Finding => ({
    code,
    summary,
    note: { code, message, states, words: [one.word] },
  });

  if (ending.end === "endless" || ending.end === "limit") {
    const visited = new Set<string>();
    const period = ending.end === "endless" ? ending.loop.period : Math.min(spec.stepLimit, 1000);
    for (let i = 0; i < period && engine.step(); i++) visited.add(engine.state);
    budget.spend(period);
    const states = visited.size > 0 ? [...visited] : [engine.state];
    const names = listed(states.map((state) => quoteWord(state, notation)));
    return ending.end === "endless"
      ? finding(
          `Your machine never halts on ${word}: ${describeLoop(ending.loop)}.`,
          `On ${word} it stays in ${names} for ever.`,
          states,
        )
      : finding(
          `Your machine has not halted on ${word} after ${counted(spec.stepLimit, "step")}, which is this problem's limit. It is too slow, or it never halts.`,
          `When the steps for ${word} run out, it goes on in ${names}.`,
          states,
        );
  }

  const under = engine.symbols.map((symbol) => showTapeSymbol(symbol, notation)).join(",");
  const where = `On ${word} it halts after ${counted(engine.steps, "step")}: ${describeHalt(ending.end, engine.state, under)}.`;
  const halted = (summary: string): Finding => finding(summary, where, [engine.state]);
  if (typeof one.wanted === "boolean") {
    const [does, should] = verdictOf(ending) ? ["accepts", "reject"] : ["rejects", "accept"];
    return halted(`Your machine ${does} ${word}, but it should ${should} it.`);
  }
  const wanted = quoteWord(one.wanted, notation);
  if (code === "wrong-answer") {
    return halted(`Your machine rejects ${word}, but it should give the output ${wanted}.`);
  }
  const output = quoteWord(outputOf(engine, outputRulesOf(spec)[0]!), notation);
  return halted(
    `On ${word} your machine gives the output ${output}, but it should give ${wanted}.`,
  );
}

/** The first word for each other way in which the machine fails, as far as a short search gets. */
export function otherFaults(
  tester: Tester,
  cases: readonly Case[],
  first: FaultCode,
  spec: TuringSpec,
  context: Context,
): Note[] {
  const found = new Map<FaultCode, Note | undefined>([[first, undefined]]);
  within(context, SEARCH_STEPS, (budget) => {
    for (const one of cases) {
      const fault = tester.fault(one, budget);
      if (!fault || found.has(fault)) continue;
      const { code, summary, note } = findingOf(tester, one, spec, budget, context.notation);
      if (!found.has(code)) found.set(code, { ...note, message: summary });
    }
  });
  return [...found.values()].filter((note) => note !== undefined);
}
