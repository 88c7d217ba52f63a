// A mark by staff is kept as shares, never as points, so that it can be added up again when a saved
// comment or the rubric changes.

export interface RubricRow {
  readonly title: string;
  readonly points: number;
}

/** A problem without a rubric is marked as if it had this one. */
export const IN_PERCENT: readonly RubricRow[] = [{ title: "", points: 100 }];

/** What the marker entered. */
export interface Working {
  /** From 0 to 1, before comments. Rows that have left the rubric stay, in case they come back. */
  readonly rows: readonly { readonly title: string; readonly share: number }[];
  readonly commentIds: readonly number[];
  /** The marker's own words, for this answer alone. */
  readonly note: string;
}

export interface SavedComment {
  readonly id: number;
  readonly text: string;
  /** Every title that its row has had, oldest first. None, if it is on the whole answer. */
  readonly rowTitles: readonly string[];
  /** Of its row's points, or of the whole answer's. Below 0 it takes points off. */
  readonly share: number;
}

export interface PlacedComment extends SavedComment {
  readonly row: string | null;
  readonly points: number;
}

export type RenamedRow = { readonly from: string; readonly to: string };

export interface Tally {
  /** `null` while a row has no points. */
  readonly score: number | null;
  /** The rows that have points, after their comments. */
  readonly rows: readonly (RubricRow & { readonly earned: number })[];
  readonly applied: readonly PlacedComment[];
}

const sum = (values: readonly number[]): number => values.reduce((a, b) => a + b, 0);
/** Rounded, so that tenths which add up to full marks are full marks. */
const asShare = (value: number): number => Math.max(0, Math.min(1, Number(value.toFixed(12))));

export const pointsIn = (rubric: readonly RubricRow[]): number =>
  sum(rubric.map(({ points }) => points));

export const signed = (points: number): string =>
  `${points < 0 ? "−" : "+"}${Number(Math.abs(points).toFixed(2))}`;

export function isSameRubric(left: readonly RubricRow[], right: readonly RubricRow[]): boolean {
  const key = (rubric: readonly RubricRow[]): string =>
    JSON.stringify(rubric.map(({ title, points }) => [title, points]));
  return key(left) === key(right);
}

/** With their points by this rubric. One whose row has gone is left out. */
export function placeComments<Comment extends SavedComment>(
  comments: readonly Comment[],
  rubric: readonly RubricRow[],
): (Comment & PlacedComment)[] {
  return comments.flatMap((comment): (Comment & PlacedComment)[] => {
    const { rowTitles, share } = comment;
    if (rowTitles.length === 0)
      return [{ ...comment, row: null, points: share * pointsIn(rubric) }];
    const row = rowTitles.flatMap((title) => rubric.filter((one) => one.title === title)).at(-1);
    return row ? [{ ...comment, row: row.title, points: share * row.points }] : [];
  });
}

export function shareOf(working: Pick<Working, "rows">, title: string): number | undefined {
  return working.rows.find((row) => row.title === title)?.share;
}

/** No row goes below 0 or above its points, and neither does the whole. */
export function tally(
  working: Omit<Working, "note">,
  rubric: readonly RubricRow[],
  comments: readonly SavedComment[],
): Tally {
  const applied = placeComments(comments, rubric).filter(({ id }) =>
    working.commentIds.includes(id),
  );
  const change = (row: string | null): number =>
    sum(applied.filter((comment) => comment.row === row).map(({ share }) => share));
  const rows = rubric.flatMap(({ title, points }) => {
    const share = shareOf(working, title);
    return share === undefined
      ? []
      : [{ title, points, earned: asShare(share + change(title)) * points }];
  });
  const share = sum(rows.map(({ earned }) => earned)) / pointsIn(rubric);
  return {
    score: rows.length === rubric.length ? asShare(share + change(null)) : null,
    rows: rows.map((row) => ({ ...row, earned: Number(row.earned.toFixed(3)) })),
    applied,
  };
}

export function withRowsRenamed(working: Working, renamed: readonly RenamedRow[]): Working {
  const added = renamed.flatMap(({ from, to }) => {
    const share = shareOf(working, from);
    return share === undefined ? [] : [{ title: to, share }];
  });
  const others = working.rows.filter(({ title }) => shareOf({ rows: added }, title) === undefined);
  return { ...working, rows: [...others, ...added] };
}

export function titlesAfter(titles: readonly string[], renamed: readonly RenamedRow[]): string[] {
  const to = renamed.find(({ from }) => from === titles.at(-1))?.to;
  return to === undefined ? [...titles] : [...titles.filter((title) => title !== to), to];
}
