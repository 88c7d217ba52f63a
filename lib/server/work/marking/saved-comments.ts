import * as z from "zod";
import { IN_PERCENT, placeComments, pointsIn } from "../../../policy/rubric-mark";
import type { PlacedComment, RubricRow } from "../../../policy/rubric-mark";
import type { Actor } from "../../accounts/actor";
import { admitChange } from "../../base/audit";
import { db, type Transaction } from "../../base/db";
import { lockItem, lockSubmissionsTo } from "../../base/locks";
import { badField, parseInput, ServiceError } from "../../base/service-error";
import { requiredText } from "../../base/text";
import type { SavedComment } from "../../generated/client";
import { staffItem } from "../items/staff-item";
import { giveReworked, markFrom, rubricOf, workedMarks } from "./worked-marks";

const MOST_COMMENTS = 100;

const commentSchema = z.object({
  text: requiredText("a comment", 2000),
  /** The title of a row, or `null` for the whole answer. */
  row: z.string().nullable().default(null),
  /** Of the rubric, or per cent without one. Below 0 it takes them off. */
  points: z.number("Give the points, which may be 0."),
});

/** As the marker saw it, so that a colleague's change is not undone unawares. */
export type SeenComment = Pick<SavedComment, "id" | "version">;

export interface OfferedComment extends PlacedComment {
  readonly version: number;
  /** The number of answers that have it. */
  readonly uses: number;
}

export function commentsOf(client: Transaction, itemId: string): Promise<SavedComment[]> {
  return client.savedComment.findMany({ where: { itemId }, orderBy: { id: "asc" } });
}

/** Oldest first, so that a new one changes nobody's number keys. */
export async function listSavedComments(
  actor: Actor,
  courseId: string,
  itemId: string,
): Promise<OfferedComment[]> {
  const item = await staffItem(actor, courseId, itemId, "review");
  const comments = await commentsOf(db(), item.id);
  if (comments.length === 0) return [];
  const counts = await db().$queryRaw<{ id: number; uses: number }[]>`
    SELECT used::int AS id, count(*)::int AS uses FROM (
      SELECT DISTINCT ON (s.id) r.working FROM "Submission" s
      JOIN "Result" r ON r."submissionId" = s.id AND r."graderVersion" IS NULL
      WHERE s."itemId" = ${item.id} ORDER BY s.id, r.id DESC
    ) mark, jsonb_array_elements_text(working -> 'commentIds') used GROUP BY used`;
  return placeComments(comments, await rubricOf(db(), item.revisionId)).map((comment) => ({
    ...comment,
    uses: counts.find(({ id }) => id === comment.id)?.uses ?? 0,
  }));
}

function fieldsOf(
  input: unknown,
  rubric: readonly RubricRow[],
  earlierTitles: readonly string[] = [],
): Pick<SavedComment, "text" | "rowTitles" | "share"> {
  const { text, row, points } = parseInput(commentSchema, input);
  const most = row === null ? pointsIn(rubric) : rubric.find(({ title }) => title === row)?.points;
  if (most === undefined) throw badField("row", "The rubric has no such row now. Reload the page.");
  if (Math.abs(points) > most) {
    throw badField("points", `Give at most ${most}${rubric === IN_PERCENT ? "%" : ""}.`);
  }
  const rowTitles = row === null ? [] : earlierTitles.at(-1) === row ? [...earlierTitles] : [row];
  return { text, rowTitles, share: points / most };
}

/**
 * Adds a saved comment, changes the one that was `seen`, or with no input deletes that. Every
 * answer that has it is added up again in the same transaction. Gives the number of those answers.
 */
export async function changeSavedComment(
  actor: Actor,
  courseId: string,
  itemId: string,
  seen: SeenComment | null,
  input: object | null,
): Promise<number> {
  const { id, course } = await staffItem(actor, courseId, itemId, "review");
  return db().$transaction(async (transaction) => {
    await lockItem(transaction, id);
    const { revisionId } = await transaction.item.findUniqueOrThrow({ where: { id } });
    const rubric = await rubricOf(transaction, revisionId);
    const all = await commentsOf(transaction, id);
    const before = seen && all.find((one) => one.id === seen.id && one.version === seen.version);
    if (before === undefined) {
      throw new ServiceError("conflict", "A colleague has changed this comment. Reload the page.");
    }
    let after: SavedComment | null = null;
    if (!before) {
      if (all.length >= MOST_COMMENTS) {
        throw new ServiceError("invalid", `A problem may have ${MOST_COMMENTS} saved comments.`);
      }
      const data = { ...fieldsOf(input, rubric), itemId: id };
      after = await transaction.savedComment.create({ data });
    } else if (input) {
      const data = { ...fieldsOf(input, rubric, before.rowTitles), version: before.version + 1 };
      after = await transaction.savedComment.update({ where: { id: before.id }, data });
    } else await transaction.savedComment.delete({ where: { id: before.id } });

    const change = { actorId: actor.id, courseId: course.id };
    const answers = before ? await addUpAgain(transaction, change, before) : 0;
    const told = (comment: SavedComment | null): object | null => {
      const [placed] = placeComments(comment ? [comment] : [], rubric);
      return placed ? { text: placed.text, row: placed.row, worth: placed.points } : null;
    };
    await admitChange(transaction, {
      ...change,
      action: `saved-comment.${before ? (after ? "update" : "delete") : "create"}`,
      subjectId: id,
      details: { before: told(before), after: told(after), answers },
    });
    return answers;
  });
}

async function addUpAgain(
  transaction: Transaction,
  change: { actorId: string; courseId: string },
  { id, itemId }: SavedComment,
): Promise<number> {
  await lockSubmissionsTo(transaction, itemId);
  const comments = await commentsOf(transaction, itemId);
  const marks = (await workedMarks(transaction, { itemId }))
    .filter(({ working }) => working.commentIds.includes(id))
    .map((before) => ({ before, after: markFrom(before.working, before.rubric, comments) }));
  await giveReworked(transaction, { ...change, reason: "A saved comment changed" }, marks);
  return marks.length;
}
