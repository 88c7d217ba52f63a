import type { Budget } from "../../../automata/budget";
import { Engine } from "../../../turing/engine";
import type { TuringMachine } from "../../../turing/machine";
import { outputOf, runWord, verdictOf, type Ending, type OutputRule } from "../../../turing/run";
import { outputRulesOf, posed, type TuringSpec } from "./spec";
import type { Case } from "./suite";

export type FaultCode = "wrong-answer" | "wrong-output" | "endless" | "too-slow";

/** One machine, tried on the cases of one problem. */
export class Tester {
  readonly engine: Engine;
  private readonly rules: readonly OutputRule[];

  constructor(
    machine: TuringMachine,
    private readonly spec: TuringSpec,
  ) {
    this.engine = new Engine(posed(machine, spec));
    this.rules = outputRulesOf(spec);
  }

  fault(one: Case, budget: Budget): FaultCode | undefined {
    return this.judge(one, runWord(this.engine, one.word, this.spec.stepLimit, budget));
  }

  firstFailure(cases: readonly Case[], budget: Budget): Case | undefined {
    return cases.find((one) => this.fault(one, budget));
  }

  /** Of the run that the engine has just made. */
  judge({ wanted }: Case, ending: Ending): FaultCode | undefined {
    if (ending.end === "endless") return "endless";
    if (ending.end === "limit") return "too-slow";
    if (typeof wanted === "boolean")
      return verdictOf(ending) === wanted ? undefined : "wrong-answer";
    // Hopcroft and Ullman's machines for functions end by having no move.
    if (ending.end === "reject" || ending.end === "fell") return "wrong-answer";
    const isRight = this.rules.some((rule) => outputOf(this.engine, rule) === wanted);
    return isRight ? undefined : "wrong-output";
  }
}
