import * as z from "zod";
import { kindNamed } from "../../exercises/registry";
import type { Actor } from "../accounts/actor";
import { admitChange } from "../base/audit";
import { placeIn } from "../courses/place";
import { db, type Transaction } from "../base/db";
import type { Item } from "../generated/client";
import { pointsSchema } from "../problems/problem-input";
import { found, parseInput, ServiceError } from "../base/service-error";
import { asId } from "../base/text";
import { WITH_WORK } from "./items-with-work";
import { wholeNumber } from "./term-fields";
import { LATEST } from "../problems/problem-at";
import { freezeItem, lockProblems } from "../base/locks";
import { mergeEdit } from "../base/merge-edit";

export interface ManagedItem {
  readonly id: string;
  readonly problemId: string;
  readonly title: string;
  readonly kind: string;
  readonly points: number;
  /** Its own cap on attempts, in place of the assignment's. */
  readonly maxAttempts: number | null;
  /** Its answer can be found by trying. */
  readonly isGuessable: boolean;
  /** The problem has a later revision, to which only a regrade moves this item. */
  readonly outdated: boolean;
  /** Students have worked on it or staff have given marks, and so it cannot be removed. */
  readonly hasWork: boolean;
  /** A published practice assignment in which students can try the same problem for free. */
  readonly practisedIn?: { readonly id: string; readonly title: string };
}

export async function listItems(
  actor: Actor,
  courseId: string,
  assignmentId: string,
): Promise<ManagedItem[]> {
  await placeIn(actor, courseId, "manage");
  const where = { assignment: { id: asId(assignmentId), courseId } };
  const worked = await db().item.findMany({
    where: { ...where, ...WITH_WORK },
    select: { id: true },
  });
  const problem = {
    select: { librarySlug: true, revisions: { select: { number: true }, ...LATEST } },
  };
  const items = await db().item.findMany({
    where,
    include: { revision: { include: { problem } } },
    orderBy: { position: "asc" },
  });
  const practice = await db().item.findMany({
    where: {
      assignment: { courseId, isPractice: true, published: true, id: { not: where.assignment.id } },
    },
    select: {
      assignment: { select: { id: true, title: true } },
      revision: { select: { problem: { select: { id: true, librarySlug: true } } } },
    },
  });
  // Copies of one built-in problem count as the same problem.
  const practised = new Map(
    practice.map(({ assignment, revision: { problem } }) => [
      problem.librarySlug ?? problem.id,
      assignment,
    ]),
  );
  return items.map(({ id, points, maxAttempts, revision }) => ({
    id,
    points,
    maxAttempts,
    problemId: revision.problemId,
    title: revision.title,
    kind: revision.kind,
    isGuessable: kindNamed(revision.kind).isGuessable(revision.spec),
    outdated: revision.problem.revisions.some(({ number }) => number > revision.number),
    hasWork: worked.some((item) => item.id === id),
    practisedIn: practised.get(revision.problem.librarySlug ?? revision.problemId),
  }));
}

/** `change` returns the details for the audit trail, or nothing if it changed nothing. */
async function changeItem(
  actor: Actor,
  courseId: string,
  itemId: string,
  action: string,
  change: (transaction: Transaction, item: Item) => Promise<object | undefined>,
): Promise<void> {
  await placeIn(actor, courseId, "manage");
  await db().$transaction(async (transaction) => {
    await lockProblems(transaction, courseId);
    const row = await transaction.item.findFirst({
      where: { id: asId(itemId), assignment: { courseId } },
      include: { revision: { select: { title: true } } },
    });
    const item = found(row, "exercise");
    const changed = await change(transaction, item);
    if (!changed) return;
    const details = { assignmentId: item.assignmentId, title: item.revision.title, ...changed };
    await admitChange(transaction, {
      actorId: actor.id,
      courseId,
      action,
      subjectId: item.id,
      details,
    });
  });
}

export function setItemPoints(
  actor: Actor,
  courseId: string,
  itemId: string,
  input: unknown,
): Promise<void> {
  return changeItem(actor, courseId, itemId, "item.points", async (transaction, item) => {
    const typed = parseInput(z.object({ points: pointsSchema }), input);
    const { points } = mergeEdit(input, item, typed);
    if (points === item.points) return undefined;
    await transaction.item.update({ where: { id: item.id }, data: { points } });
    return { before: item.points, after: points };
  });
}

export function setItemAttempts(
  actor: Actor,
  courseId: string,
  itemId: string,
  input: unknown,
): Promise<void> {
  return changeItem(actor, courseId, itemId, "item.attempts", async (transaction, item) => {
    const typed = parseInput(z.object({ maxAttempts: wholeNumber(1, 1000).nullable() }), input);
    const after = mergeEdit(input, item, typed);
    if (after.maxAttempts === item.maxAttempts) return undefined;
    await transaction.item.update({ where: { id: item.id }, data: after });
    return { before: { maxAttempts: item.maxAttempts }, after };
  });
}

export function moveItem(
  actor: Actor,
  courseId: string,
  itemId: string,
  input: unknown,
): Promise<void> {
  return changeItem(actor, courseId, itemId, "item.reorder", async (transaction, item) => {
    const direction = parseInput(z.enum(["up", "down"]), input);
    const { id, assignmentId, position } = item;
    const neighbour = await transaction.item.findFirst({
      where: { assignmentId, position: direction === "up" ? { lt: position } : { gt: position } },
      orderBy: { position: direction === "up" ? "desc" : "asc" },
    });
    if (!neighbour) return undefined;
    await transaction.item.update({ where: { id }, data: { position: neighbour.position } });
    await transaction.item.update({ where: { id: neighbour.id }, data: { position } });
    return { direction };
  });
}

/** The problem stays among the course's problems. */
export function removeItem(actor: Actor, courseId: string, itemId: string): Promise<void> {
  return changeItem(actor, courseId, itemId, "item.remove", async (transaction, item) => {
    // This waits for any submission that is being stored, so that the search below finds it.
    await freezeItem(transaction, item.id);
    if (await transaction.item.findFirst({ where: { id: item.id, ...WITH_WORK } })) {
      throw new ServiceError(
        "conflict",
        "This problem has submissions or marks, or is in a quiz that has been started, so it stays. To keep it from counting, give it 0 points.",
      );
    }
    await transaction.variant.deleteMany({ where: { itemId: item.id } });
    await transaction.item.delete({ where: { id: item.id } });
    return { revisionId: item.revisionId, points: item.points };
  });
}
