import type { Dfa } from "../../../automata/dfa";
import type { Machine } from "../../../automata/machine";
import type { ConstructAnswer, ConstructView } from "./shapes";
import type { ConstructSpec } from "./spec";

/** What is known of a wrong answer once it has its verdict. Machines have the problem's alphabet. */
export interface WrongAttempt {
  readonly spec: ConstructSpec;
  readonly view: ConstructView;
  readonly answer: ConstructAnswer;
  /** The answer's own machine, or that of its regex. */
  readonly machine: Machine;
  readonly key: Machine;
  /** The key's complete minimal DFA, unless that is too large to build. */
  readonly minimal: Dfa | undefined;
  /** The same for the answer. */
  readonly own: Dfa | undefined;
  readonly witness: string;
  readonly shouldAccept: boolean;
}
