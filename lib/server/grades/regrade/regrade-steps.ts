import type { Actor } from "../../accounts/actor";
import { admitChange } from "../../base/audit";
import { db, type Transaction } from "../../base/db";
import type { Regrade } from "../../generated/client";
import { staffItem } from "../../work/items/staff-item";
import { ServiceError } from "../../base/service-error";
import { carryMarks, renamedIn, rubricChange } from "./carry-marks";
import { enqueueRegrade } from "./regrade-job";
import { swapBack, swapIn } from "./swap-results";
import { lockItem } from "../../base/locks";

export interface RegradeTarget {
  readonly courseId: string;
  readonly itemId: string;
}

interface Step {
  readonly transaction: Transaction;
  readonly itemId: string;
  readonly problemId: string;
  /** The item's revision, read under the lock. */
  readonly revisionId: string;
  readonly latest: Regrade | null;
}

/** Runs a step under the item's lock, and audits what it returns. */
async function takeStep(
  actor: Actor,
  target: RegradeTarget,
  action: string,
  act: (step: Step) => Promise<object>,
): Promise<void> {
  const {
    id: itemId,
    course,
    revision,
  } = await staffItem(actor, target.courseId, target.itemId, "manage");
  await db().$transaction(async (transaction) => {
    await lockItem(transaction, itemId);
    const { revisionId } = await transaction.item.findUniqueOrThrow({ where: { id: itemId } });
    const latest = await transaction.regrade.findFirst({
      where: { itemId },
      orderBy: { id: "desc" },
    });
    const details = await act({
      transaction,
      itemId,
      problemId: revision.problemId,
      revisionId,
      latest,
    });
    await admitChange(transaction, {
      actorId: actor.id,
      courseId: course.id,
      action,
      subjectId: itemId,
      details,
    });
  });
}

/** The page names the regrade that it showed, so that a step never acts on one that nobody saw. */
function expectLatest(
  { latest, revisionId }: Step,
  id: number,
  status: "preview" | "applied",
): Regrade {
  const standsOn = status === "preview" ? latest?.fromRevisionId : latest?.toRevisionId;
  if (latest?.id === id && latest.status === status && standsOn === revisionId) return latest;
  throw new ServiceError(
    "conflict",
    "This regrade has changed since the page was loaded. Reload it.",
  );
}

/** Grades every submission by the problem's newest revision, changing no mark yet. */
export function previewRegrade(actor: Actor, target: RegradeTarget): Promise<void> {
  return takeStep(
    actor,
    target,
    "regrade.preview",
    async ({ transaction, itemId, problemId, revisionId }) => {
      const newest = await transaction.revision.findFirstOrThrow({
        where: { problemId },
        orderBy: { number: "desc" },
      });
      await transaction.regrade.deleteMany({ where: { itemId, status: "preview" } });
      const { id } = await transaction.regrade.create({
        data: { itemId, fromRevisionId: revisionId, toRevisionId: newest.id },
      });
      await enqueueRegrade(transaction, id);
      return { revision: newest.number };
    },
  );
}

export function discardRegrade(actor: Actor, target: RegradeTarget): Promise<void> {
  return takeStep(actor, target, "regrade.discard", async ({ transaction, itemId }) => {
    await transaction.regrade.deleteMany({ where: { itemId, status: "preview" } });
    return {};
  });
}

/** For each row that only the new rubric has, in order: its old title, or "" if it is really new. */
export function renameRows(
  actor: Actor,
  target: RegradeTarget,
  id: number,
  oldTitles: readonly unknown[],
): Promise<void> {
  return takeStep(actor, target, "regrade.rows", async (step) => {
    const change = await rubricChange(step.transaction, expectLatest(step, id, "preview"));
    const renamedRows = (change?.added ?? []).flatMap((to, index) => {
      const from = change?.removed.find((title) => title === oldTitles[index]);
      return from === undefined ? [] : [{ from, to }];
    });
    await step.transaction.regrade.update({ where: { id }, data: { renamedRows } });
    return { renamedRows };
  });
}

/** Moves the item and its marks together. The job then catches up with what the preview missed. */
export function applyRegrade(
  actor: Actor,
  target: RegradeTarget,
  id: number,
  neverLower: boolean,
  givesBack = false,
): Promise<void> {
  return takeStep(actor, target, "regrade.apply", async (step) => {
    const { transaction, itemId } = step;
    const { toRevisionId } = expectLatest(step, id, "preview");
    await transaction.regrade.updateMany({ where: { itemId }, data: { hasWork: false } });
    const data = {
      status: "applied",
      neverLower,
      givesBack,
      changedAt: new Date(),
      hasWork: true,
    } as const;
    const { to, ...regrade } = await transaction.regrade.update({
      where: { id },
      data,
      include: { to: true },
    });
    await transaction.item.update({
      where: { id: itemId },
      data: { revisionId: toRevisionId, attemptsResetAt: givesBack ? data.changedAt : undefined },
    });
    await enqueueRegrade(transaction, id);
    const results = await swapIn(transaction, regrade);
    await carryMarks(transaction, regrade, actor.id);
    return { revision: to.number, neverLower, ...(givesBack && { givesBack }), results };
  });
}

/** Restores the revision and the marks from before. What came in since is graded by that revision. */
export function undoRegrade(actor: Actor, target: RegradeTarget, id: number): Promise<void> {
  return takeStep(actor, target, "regrade.undo", async (step) => {
    const { transaction, itemId } = step;
    const regrade = expectLatest(step, id, "applied");
    const { fromRevisionId, toRevisionId, neverLower } = regrade;
    await transaction.regrade.update({
      where: { id },
      data: { status: "undone", changedAt: new Date(), hasWork: false },
    });
    const earlier = await transaction.regrade.findFirst({
      where: { itemId, status: "applied", givesBack: true },
      orderBy: { id: "desc" },
    });
    const { revision } = await transaction.item.update({
      where: { id: itemId },
      data: { revisionId: fromRevisionId, attemptsResetAt: earlier?.changedAt ?? null },
      include: { revision: true },
    });
    const renamedRows = renamedIn(regrade).map(({ from, to }) => ({ from: to, to: from }));
    if (fromRevisionId !== toRevisionId) {
      const back = await transaction.regrade.create({
        data: {
          itemId,
          fromRevisionId: toRevisionId,
          toRevisionId: fromRevisionId,
          status: "undoing",
          neverLower,
          renamedRows,
        },
      });
      await enqueueRegrade(transaction, back.id);
    }
    const results = await swapBack(transaction, regrade);
    const back = { itemId, toRevisionId: fromRevisionId, neverLower: false, renamedRows };
    await carryMarks(transaction, back, actor.id);
    return { revision: revision.number, results };
  });
}
