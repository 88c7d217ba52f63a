import type { Fault, Verdict } from "../../worksheet/marking";
import type { Moves } from "../../worksheet/moves";
import { diagnoseClosure, diagnoseStep } from "../../worksheet/set-diagnosis";
import { quoteSet, sameSet, unionOf, type StateSet } from "../../worksheet/set-text";
import { flagVerdict, setVerdict } from "../../worksheet/set-verdicts";
import type { Column } from "../../worksheet/view";
import { quote } from "../../../text/wording";
import type { RowCells } from "./form";
import type { Method } from "./method";
import type { OwnRow } from "./own-table";

/** The moves and the accepting mark, judged for the row's own set. */
export function cellVerdicts(
  { set, on, typed, begun }: OwnRow,
  namedCells: RowCells,
  columns: readonly Column[],
  moves: Method,
  /** The set comes from a slip, so it may lack its closure, which the student may take late. */
  fromSlip: boolean,
): Verdict[] {
  const { machine, notation } = moves;
  const single = set.length === 1;
  const cells = columns.map(({ symbol }, a) =>
    setVerdict(
      namedCells.on[a]!,
      {
        sort: "move",
        column: a,
        written: on[a],
        truth: moves.step(set, symbol),
        following: () => (fromSlip ? [moves.step(moves.close(set), symbol)] : []),
        copies: set.length <= 1 ? [moves.move(set, symbol)] : [],
        diagnose: (written) => diagnoseCell(moves, set, symbol, written),
      },
      notation,
    ),
  );
  const member = set.find((state) => moves.source.accept.includes(state));
  const accepting = flagVerdict(namedCells.accepting, {
    sort: "accepting",
    ticked: begun || typed.accepting ? typed.accepting : undefined,
    truth: member !== undefined,
    following: fromSlip ? moves.accepts(moves.close(set)) : undefined,
    copy: single ? member !== undefined : undefined,
    diagnose: () =>
      member === undefined
        ? {
            code: "no-accepting-member",
            message: "None of the set's members is an accepting state.",
          }
        : {
            code: "accepting-member",
            message: machine.accept.includes(member)
              ? `${quote(member)} is an accepting state, and one accepting member is enough.`
              : `The NFA accepts the empty word, so its start state ${quote(member)} counts as accepting.`,
          },
    repair: `${quoteSet(set, notation)} should ${member === undefined ? "not " : ""}be marked as accepting.`,
  });
  return [...cells, accepting];
}

function diagnoseCell(
  { isLinz, usual }: Method,
  set: StateSet,
  symbol: string,
  written: StateSet,
): Fault["diagnosis"] {
  const closed = isLinz ? usual.close(set) : set;
  if (sameSet(closed, set)) return diagnoseStep(usual, set, symbol, written);
  const source = `the ${usual.notation.emptyWord}-closure of ${quoteSet(set, usual.notation)}`;
  if (!sameSet(written, usual.step(set, symbol)))
    return diagnoseStep(usual, closed, symbol, written, source);
  const message = `This leaves out the closure before the move. Move on ${quote(symbol)} from all of ${source}.`;
  return { code: "no-closure-before", message };
}

/** The start is one decision, shown at the row that is marked, or at the first row if none is. */
export function startVerdict(marked: StateSet | undefined, cell: string, moves: Method): Verdict {
  const { machine, notation } = moves;
  const bare = unionOf([machine.start], machine.states);
  const truth = moves.start;
  const diagnose = (set: StateSet): Fault["diagnosis"] => {
    if (moves.isLinz) {
      const message =
        "In Linz's construction the DFA starts in the set of just the NFA's start state, with no closure.";
      return { code: "wrong-start", message };
    }
    if (sameSet(set, bare)) {
      const message = `The NFA can follow ${notation.emptyWord}-moves before it reads anything, so the DFA starts in the closure of ${quoteSet(bare, notation)}.`;
      return { code: "no-start-closure", message };
    }
    if (!sameSet(bare, truth)) return diagnoseClosure(moves, bare, set);
    const message =
      "The DFA starts in the set of the states that the NFA can be in before it reads anything.";
    return { code: "wrong-start", message };
  };
  return {
    cell,
    name: "the start mark",
    sort: "start",
    mark: sameSet(truth, marked) ? "right" : "wrong",
    blank: !marked,
    copied: true,
    fault: () => ({
      diagnosis: marked && diagnose(marked),
      repair: `The start row should be ${quoteSet(truth, notation)}.`,
    }),
  };
}

export function unreachableVerdict(
  { set, typed, begun }: OwnRow,
  namedCells: RowCells,
  reached: { truly: boolean; byOwnTable: boolean },
  { notation }: Moves,
): Verdict {
  return flagVerdict(namedCells.unreachable, {
    sort: "unreachable",
    ticked: begun || typed.unreachable ? typed.unreachable : undefined,
    truth: !reached.truly,
    following: !reached.byOwnTable,
    diagnose: () =>
      reached.truly
        ? {
            code: "reachable-row",
            message:
              "Some word leads from the start row to this one. Follow the cells from the start, row by row.",
          }
        : {
            code: "unreachable-row",
            message:
              "No word leads from the start row to this one. Being named in a cell is not enough, unless that cell's row can be reached.",
          },
    repair: `${quoteSet(set, notation)} should ${reached.truly ? "not " : ""}be marked as unreachable.`,
  });
}
