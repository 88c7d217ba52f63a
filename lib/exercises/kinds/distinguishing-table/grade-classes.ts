import { equivalentStates, separatingWord } from "../../../automata/distinguish";
import type { Machine } from "../../../automata/machine";
import type { Context, Mark } from "../../contract";
import { setIn } from "../../worksheet/cells";
import { markOf, type Fault, type Verdict } from "../../worksheet/marking";
import { quoteSet, sameSet, type StateSet } from "../../worksheet/set-text";
import { listed, quote, quoteWord } from "../../../text/wording";
import { classCell } from "./form";

const SCORING =
  "The score is the share of states that you put in exactly the right class. Right classes that take no working are left out of the count: a state on its own, all the accepting states, or all the others. Full marks need every class to be right.";

export function gradeClasses(dfa: Machine, typed: readonly string[], context: Context): Mark {
  const { budget, notation } = context;
  const { states } = dfa;
  const truths = equivalentStates(dfa, budget);
  const classOf = (state: string): StateSet => truths.find((members) => members.includes(state))!;
  const firstSplit = [true, false].map((flag) =>
    states.filter((state) => dfa.accept.includes(state) === flag),
  );
  const sets = typed.map((text) => setIn(text, states));

  const faultOf = (set: StateSet): Fault => {
    const first = set[0]!;
    const stranger = set.find((state) => !classOf(first).includes(state));
    const word = stranger === undefined ? undefined : separatingWord(dfa, first, stranger, budget);
    const classes = [...new Set(set.map(classOf))].map((members) => quoteSet(members, notation));
    return {
      diagnosis:
        word === undefined
          ? {
              code: "class-too-small",
              message: `These belong together, but some other state is equivalent to ${quote(first)} too.`,
            }
          : {
              code: "class-not-equivalent",
              message: `${quote(first)} and ${quote(stranger!)} are not equivalent: ${quoteWord(word, notation)} is accepted from just one of them.`,
            },
      repair: `In place of ${quoteSet(set, notation)}, the right answer has ${listed(classes)}.`,
    };
  };
  const verdicts = sets.flatMap((set, row): Verdict[] => {
    if (!set) return [];
    const mark = sameSet(set, classOf(set[0]!)) ? "right" : "wrong";
    const copied = set.length === 1 || firstSplit.some((half) => sameSet(half, set));
    return [
      {
        ...classCell(row),
        sort: "class",
        mark,
        weight: set.length,
        copied,
        fault: () => faultOf(set),
      },
    ];
  });

  const unplaced = states.filter((state) => !sets.some((set) => set?.includes(state)));
  if (unplaced.length === 0) return markOf(verdicts, SCORING);
  const lacking = [...new Set(unplaced.map(classOf))].map((members) => quoteSet(members, notation));
  const gap = {
    summary: `${listed(unplaced.map(quote))} ${unplaced.length === 1 ? "is" : "are"} in no class yet.`,
    repair: `The right answer has ${listed(lacking)}.`,
  };
  return markOf(verdicts, SCORING, { gap, undone: unplaced.length });
}
