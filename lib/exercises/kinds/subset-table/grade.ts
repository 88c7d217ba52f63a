import { subsetTable, type SubsetRow } from "../../../automata/determinize";
import type { Notation } from "../../../automata/notation";
import type { Context, Mark } from "../../contract";
import { columnsOf } from "../../worksheet/columns";
import { CELL_SCORING, markOf, type Gap, type Verdict } from "../../worksheet/marking";
import { quoteSet, sameSet, setKey } from "../../worksheet/set-text";
import { counted, listed } from "../../../text/wording";
import { rowCells, type SubsetAnswer } from "./form";
import { methodOf } from "./method";
import { ownRows, reachedFrom, type OwnRow } from "./own-table";
import { cellVerdicts, startVerdict, unreachableVerdict } from "./row-verdicts";
import type { SubsetSpec } from "./spec";

const ROW_SCORING =
  "A missing row counts as a row of blanks, except that of ∅, which costs one cell. A row that nothing leads to counts as one wrong cell. Rows that a slip hid from you are forgiven, one for each row that you worked without a mistake.";

export function gradeSubsets(spec: SubsetSpec, answer: SubsetAnswer, context: Context): Mark {
  const { budget, notation } = context;
  const moves = methodOf(spec, context);
  const { machine } = moves;
  const columns = columnsOf(machine);
  const powerSet = spec.rows === "all";
  const { rows } = subsetTable(moves.source, { budget, powerSet });
  const truths = new Map(rows.map((row) => [setKey(row.subset), row]));
  const own = ownRows(answer.rows, machine.states, columns);
  const marked = [...own.values()].find(({ typed }) => typed.start);
  const start = marked?.set ?? moves.start;
  const reached = reachedFrom(start, own, columns, moves, (key) => truths.has(key));
  const isOptional = (set: readonly string[]): boolean =>
    set.length === 0 && (spec.emptyRow === "optional" || !truths.has(setKey(set)));

  const judgeRow = (key: string, row: OwnRow): Verdict[] => {
    const { set, typed, begun } = row;
    if (isOptional(set) && !begun && !typed.accepting) return [];
    const namedCells = rowCells(row.index, set, columns, notation);
    const truth = truths.get(key);
    // The dead state is always welcome, even where no move leads to it.
    const due = truth !== undefined || set.length === 0;
    const head: Verdict = {
      ...namedCells.subset,
      sort: "row",
      copied: true,
      mark: due ? "right" : reached.has(key) ? "follows" : "wrong",
      fault: () => ({
        diagnosis: {
          code: "stray-row",
          message: `No word leads to ${quoteSet(set, notation)}, in the NFA or in your own table. Only sets that can be reached from the start get a row.`,
        },
        repair: `Remove the row for ${quoteSet(set, notation)}.`,
      }),
    };
    if (head.mark === "wrong") return [head];
    const cells = cellVerdicts(row, namedCells, columns, moves, !due);
    if (!due) return [head, ...cells.map(asFollowing)];
    if (!powerSet) return [head, ...cells];
    if (spec.unreachableRows === "unmarked") return cells;
    const how = { truly: truth!.reachable, byOwnTable: reached.has(key) };
    return [...cells, unreachableVerdict(row, namedCells, how, moves)];
  };
  const judged = [...own].map(([key, row]) => judgeRow(key, row));

  const missing = rows.filter(({ subset }) => !own.has(setKey(subset)) && !isOptional(subset));
  // The row of ∅ is the same in every table.
  const lacking = missing.filter(({ subset }) => subset.length > 0);
  const hidden = powerSet ? 0 : lacking.filter(({ subset }) => !reached.has(setKey(subset))).length;
  const flawless = judged.filter(
    (row) => row.length > 0 && row.every(({ mark }) => mark !== "wrong"),
  );
  const charged = lacking.length - Math.min(hidden, flawless.length);
  const undone =
    charged * (columns.length + (powerSet && spec.unreachableRows !== "unmarked" ? 2 : 1));
  const trifle = missing.some(
    ({ subset }) => subset.length === 0 && (powerSet || reached.has(setKey(subset))),
  );
  return markOf(
    [startVerdict(marked?.set, `rows.${marked?.index ?? 0}.start`, moves), ...judged.flat()],
    powerSet ? CELL_SCORING : `${CELL_SCORING} ${ROW_SCORING}`,
    {
      undone,
      trifle,
      gap: missing.length > 0 ? gapOf(missing, [...own.values()], powerSet, notation) : undefined,
    },
  );
}

function asFollowing(verdict: Verdict): Verdict {
  return verdict.mark === "right" ? { ...verdict, mark: "follows" } : verdict;
}

const MOST_NAMED = 6;

function gapOf(missing: SubsetRow[], own: OwnRow[], powerSet: boolean, notation: Notation): Gap {
  const named = missing.find(
    ({ subset }) => powerSet || own.some(({ on }) => on.some((set) => sameSet(subset, set))),
  );
  const why = powerSet ? "is a set of states too" : "appears in your table";
  const some = missing.slice(0, MOST_NAMED).map(({ subset }) => quoteSet(subset, notation));
  const more = missing.length - some.length;
  const dead = named?.subset.length === 0 ? " It is the DFA's dead state." : "";
  return {
    summary: "At least one set that needs a row has none.",
    diagnosis: named && {
      code: "missing-row",
      message: `${quoteSet(named.subset, notation)} ${why}, so it needs a row of its own.${dead}`,
    },
    repair: `Add a row for ${listed([...some, ...(more > 0 ? [counted(more, "more set")] : [])])}.`,
  };
}
