// When a regrade brings another rubric, each row of a mark by staff keeps its share.
import {
  IN_PERCENT,
  isSameRubric,
  titlesAfter,
  withRowsRenamed,
} from "../../../policy/rubric-mark";
import type { RenamedRow } from "../../../policy/rubric-mark";
import type { Transaction } from "../../base/db";
import { lockSubmissionsTo } from "../../base/locks";
import type { Prisma, Regrade } from "../../generated/client";
import { commentsOf } from "../../work/marking/saved-comments";
import { giveReworked, markFrom, rubricOf, workedMarks } from "../../work/marking/worked-marks";
import type { Reworked } from "../../work/marking/worked-marks";

type Move = Pick<Regrade, "itemId" | "toRevisionId" | "neverLower" | "renamedRows">;

export const renamedIn = (move: Pick<Move, "renamedRows">): RenamedRow[] =>
  move.renamedRows as RenamedRow[];

/** What waits for a row might earn anything, so it counts as lower. */
export function isLowered({ before, after }: Reworked): boolean {
  return before.score !== null && (after.score ?? -1) < before.score;
}

/** The preview and the change both ask here. A mark that lacks a row comes out with no score. */
export async function carriedMarks(
  client: Transaction,
  move: Omit<Move, "neverLower">,
  among: Prisma.SubmissionWhereInput = {},
): Promise<Reworked[]> {
  const { itemId, toRevisionId: revisionId } = move;
  const rubric = await rubricOf(client, revisionId);
  if (rubric === IN_PERCENT) return [];
  const renamed = renamedIn(move);
  const comments = (await commentsOf(client, itemId)).map((comment) => ({
    ...comment,
    rowTitles: titlesAfter(comment.rowTitles, renamed),
  }));
  return (await workedMarks(client, { AND: [{ itemId }, among] }))
    .filter((mark) => mark.rubric !== IN_PERCENT && !isSameRubric(mark.rubric, rubric))
    .map((before) => {
      const working = withRowsRenamed(before.working, renamed);
      return { before, after: { ...markFrom(working, rubric, comments), revisionId } };
    });
}

/** Follows each swap of the grader's results, under the item's lock. */
export async function carryMarks(
  transaction: Transaction,
  move: Move,
  actorId: string | null,
): Promise<void> {
  const { itemId, toRevisionId: revisionId, neverLower } = move;
  if ((await rubricOf(transaction, revisionId)) === IN_PERCENT) return;
  await lockSubmissionsTo(transaction, itemId);
  const moved = { results: { some: { inForce: true, graderVersion: { not: null }, revisionId } } };
  const marks = await carriedMarks(transaction, move, moved);
  const { courseId } = await transaction.assignment.findFirstOrThrow({
    where: { items: { some: { id: itemId } } },
  });
  await giveReworked(
    transaction,
    { actorId, courseId, reason: "The rubric changed" },
    marks.filter((mark) => !(neverLower && isLowered(mark))),
  );
  for (const { id, rowTitles: old } of await commentsOf(transaction, itemId)) {
    const rowTitles = titlesAfter(old, renamedIn(move));
    if (rowTitles.at(-1) === old.at(-1)) continue;
    await transaction.savedComment.update({ where: { id }, data: { rowTitles } });
  }
}

export interface RubricChange {
  /** Titles that only the new rubric has, and that only the old one has. */
  readonly added: readonly string[];
  readonly removed: readonly string[];
  readonly renamed: readonly RenamedRow[];
}

/** `undefined` unless the two revisions have different rubrics. */
export async function rubricChange(
  client: Transaction,
  regrade: Regrade,
): Promise<RubricChange | undefined> {
  const from = await rubricOf(client, regrade.fromRevisionId);
  const to = await rubricOf(client, regrade.toRevisionId);
  if (from === IN_PERCENT || to === IN_PERCENT || isSameRubric(from, to)) return undefined;
  const [old, fresh] = [from.map(({ title }) => title), to.map(({ title }) => title)];
  return {
    added: fresh.filter((title) => !old.includes(title)),
    removed: old.filter((title) => !fresh.includes(title)),
    renamed: renamedIn(regrade),
  };
}
