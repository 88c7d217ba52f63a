import * as z from "zod";
import type { Defect } from "../../../automata/defect";
import type { Notation } from "../../../automata/notation";
import type { Form } from "../../contract";
import { blanks, defectAt, isBlank, setDefects, setIn, tableDefects } from "../../worksheet/cells";
import { textsSchema, type NamedCell } from "../../worksheet/cells";
import { quoteSet, setKey, type StateSet } from "../../worksheet/set-text";
import { columnSchema, methodViewSchema, type Column } from "../../worksheet/view";
import { quote } from "../../../text/wording";

/** Twice as many as a right table may have, which leaves room for slips. */
export const MOST_ROWS = 128;

const viewSchema = methodViewSchema.extend({
  columns: z.array(columnSchema),
  /** Every subset, written out, if the whole power set is asked for. */
  powerSet: z.array(z.string()).optional(),
  /** Students need not say which rows of the power set cannot be reached. */
  unreachableUnmarked: z.literal(true).optional(),
});

const rowSchema = z.object({
  subset: z.string(),
  on: textsSchema,
  start: z.boolean().default(false),
  accepting: z.boolean().default(false),
  /** Read only when the whole power set is asked for. */
  unreachable: z.boolean().default(false),
});

const answerSchema = z.object({ rows: z.array(rowSchema).max(MOST_ROWS) });

export type SubsetView = z.infer<typeof viewSchema>;
export type SubsetAnswer = z.infer<typeof answerSchema>;
export type AnswerRow = z.infer<typeof rowSchema>;

export type RowCells = Record<"subset" | "start" | "accepting" | "unreachable", NamedCell> & {
  on: NamedCell[];
};

/** A row is called by its set, or by its number while it has none. */
export function rowCells(
  index: number,
  set: StateSet | undefined,
  columns: readonly Column[],
  notation: Notation,
): RowCells {
  const row = set ? quoteSet(set, notation) : `row ${index + 1}`;
  const namedCell = (field: string, name: string): NamedCell => ({
    cell: `rows.${index}.${field}`,
    name,
  });
  return {
    subset: namedCell("subset", `the set of row ${index + 1}`),
    on: columns.map(({ label }, a) =>
      namedCell(`on.${a}`, `the cell for ${row} on ${quote(label)}`),
    ),
    start: namedCell("start", `the start mark of ${row}`),
    accepting: namedCell("accepting", `the accepting mark of ${row}`),
    unreachable: namedCell("unreachable", `the unreachable mark of ${row}`),
  };
}

export function blankRow(columns: readonly Column[], subset = ""): AnswerRow {
  return { subset, on: blanks(columns.length), start: false, accepting: false, unreachable: false };
}

function validate(
  { machine: { states }, columns }: SubsetView,
  { rows }: SubsetAnswer,
  notation: Notation,
): Defect[] {
  const defects = tableDefects(
    rows.every(({ on }) => on.length <= columns.length),
    rows.flatMap(({ on }) => on),
  );
  const rowOf = new Map<string, number>();
  const firstStart = rows.findIndex(({ start }) => start);
  for (const [index, row] of rows.entries()) {
    const set = setIn(row.subset, states);
    const namedCells = rowCells(index, set, columns, notation);
    const earlier = set && rowOf.get(setKey(set));
    if (earlier !== undefined) {
      defects.push(
        defectAt(namedCells.subset, "repeated-row", `Row ${earlier + 1} has the same set.`),
      );
    } else if (set) {
      rowOf.set(setKey(set), index);
    } else if (!isBlank(row.subset)) {
      defects.push(...setDefects(namedCells.subset, row.subset, states));
    } else if (row.start || row.accepting || !row.on.every(isBlank)) {
      defects.push(defectAt(namedCells.subset, "no-subset", "Say which set this row is for."));
    }
    if (row.start && index > firstStart) {
      const message = `A DFA has one start state, and row ${firstStart + 1} is marked as the start too.`;
      defects.push(defectAt(namedCells.start, "several-starts", message));
    }
    defects.push(
      ...namedCells.on.flatMap((namedCell, a) => setDefects(namedCell, row.on[a], states)),
    );
  }
  return defects;
}

export const subsetForm: Form<SubsetView, SubsetAnswer> = {
  viewSchema,
  answerSchema,
  blank: ({ columns, powerSet = [""] }) => ({
    rows: powerSet.map((set) => blankRow(columns, set)),
  }),
  validate,
};
