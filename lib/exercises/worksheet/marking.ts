import type { Mark } from "../contract";
import type { CellMark, Note } from "../feedback";
import { counted } from "../../text/wording";
import { capitalised, type NamedCell } from "./cells";

export interface Fault {
  /** What went wrong, short of the value. Absent when nothing certain can be said. */
  readonly diagnosis?: Pick<Note, "code" | "message">;
  /** A sentence with the right value. */
  readonly repair: string;
}

/** The judgement of one cell. */
export interface Verdict extends NamedCell {
  readonly mark: CellMark["mark"];
  /** Nothing was entered, so the mark is "wrong". */
  readonly blank?: boolean;
  /** How many cells it counts as. By default 1. */
  readonly weight?: number;
  /** Cells of one sort could all be given the same entry. */
  readonly sort: string;
  /** Cells of one sort in different columns could each be given their column's one entry. */
  readonly column?: number;
  /** Equal for entries that mean the same. */
  readonly entry?: string;
  /** The entry only repeats the given or an earlier entry. */
  readonly copied?: boolean;
  /** Asked only of the first few wrong cells. */
  readonly fault: () => Fault;
}

/** Work that the answer has no cells for, such as missing rows. */
export interface Gap extends Fault {
  readonly summary: string;
}

const MOST_DIAGNOSES = 5;
const MOST_REPAIRS = 10;
/** So that a wrong answer is not rounded up to 100%. */
const BEST_WRONG_SCORE = 0.99;

export const CELL_SCORING =
  "The score is the share of cells that are right. A cell that follows correctly from an earlier slip of yours counts as right, and a blank does not. Right cells that take no working are left out of the count: those copied from the problem or from the step before, or those that one entry or one row, written everywhere, would get right, whichever are more. Full marks need every cell to be truly right.";

/**
 * `undone` is how many cells of work the answer lacks, besides its blanks. A `trifle` is something
 * missing that takes no working, and costs one cell of the whole table.
 */
export function markOf(
  verdicts: readonly Verdict[],
  scoring: string,
  { gap, undone = 0, trifle }: { gap?: Gap; undone?: number; trifle?: boolean } = {},
): Mark {
  const cells = verdicts.map(({ cell, mark }) => ({ cell, mark }));
  if (!gap && verdicts.every(({ mark }) => mark === "right")) {
    return { correct: true, score: 1, feedback: { scoring, cells } };
  }
  const wrong = verdicts.filter(({ mark, blank }) => mark === "wrong" && !blank);
  const blank = verdicts.filter((verdict) => verdict.blank);
  const faults = [...wrong, ...blank]
    .slice(0, MOST_REPAIRS)
    .map(({ cell, name, fault }) => ({ cell, name, ...fault() }));
  const diagnosis: Note[] = faults
    .flatMap(({ cell, name, diagnosis: note }) =>
      note ? [{ code: note.code, cell, message: `${capitalised(name)}: ${note.message}` }] : [],
    )
    .slice(0, MOST_DIAGNOSES);
  const repair: Note[] = faults.map(({ cell, repair }) => ({
    code: "cell-value",
    cell,
    message: repair,
  }));
  if (blank[0]) {
    const message = `${capitalised(blank[0].name)} is not filled in. A blank counts as no answer.`;
    diagnosis.push({ code: "blank-cell", cell: blank[0].cell, message });
  }
  if (gap?.diagnosis) diagnosis.push(gap.diagnosis);
  if (gap) repair.push({ code: "missing-work", message: gap.repair });

  const follows = verdicts.filter(({ mark }) => mark === "follows").length;
  const summary = summaryOf(wrong, blank, follows, gap);
  const kept = trifle ? 1 - 1 / (weightOf(verdicts) + undone + 1) : 1;
  const score = Math.min(BEST_WRONG_SCORE, kept * scoreOf(verdicts, undone));
  return { correct: false, score, feedback: { scoring, summary, cells, diagnosis, repair } };
}

function summaryOf(wrong: Verdict[], blank: Verdict[], follows: number, gap?: Gap): string {
  const cellsAre = (count: number): string =>
    `${counted(count, "cell")} ${count === 1 ? "is" : "are"}`;
  return [
    wrong.length === 1 && `${capitalised(wrong[0]!.name)} is not right.`,
    wrong.length > 1 && `${cellsAre(wrong.length)} not right. The first is ${wrong[0]!.name}.`,
    blank.length === 1 && `${capitalised(blank[0]!.name)} is not filled in yet.`,
    blank.length > 1 &&
      `${cellsAre(blank.length)} not filled in yet, starting with ${blank[0]!.name}.`,
    gap?.summary,
    follows > 0 && `${cellsAre(follows)} worked correctly from a slip, and not marked down again.`,
  ]
    .filter(Boolean)
    .join(" ");
}

function weightOf(verdicts: readonly Verdict[]): number {
  return verdicts.reduce((sum, { weight = 1 }) => sum + weight, 0);
}

/** Taking the effortless cells off both sides makes every lazy answer 0, and one more right cell never hurts. */
function scoreOf(verdicts: readonly Verdict[], missing: number): number {
  const earned = verdicts.filter(({ mark }) => mark !== "wrong");
  const free = [...new Set(earned.map(({ sort }) => sort))]
    .map((sort) => effortless(earned.filter((verdict) => verdict.sort === sort)))
    .reduce((sum, weight) => sum + weight, 0);
  const worked = weightOf(earned) - free;
  if (worked === 0) return 0;
  return worked / (weightOf(verdicts) + missing - free);
}

/** The most of these cells that copying, or one row written everywhere, accounts for. */
function effortless(earned: readonly Verdict[]): number {
  const repeated = [...new Set(earned.map(({ column }) => column))]
    .map((column) => commonest(earned.filter((verdict) => verdict.column === column)))
    .reduce((sum, weight) => sum + weight, 0);
  return Math.max(weightOf(earned.filter(({ copied }) => copied)), repeated);
}

function commonest(verdicts: readonly Verdict[]): number {
  const byEntry = new Map<string, number>();
  for (const { entry, weight = 1 } of verdicts) {
    if (entry !== undefined) byEntry.set(entry, (byEntry.get(entry) ?? 0) + weight);
  }
  return Math.max(0, ...byEntry.values());
}
