import { phaseAt, termsFor } from "../../../policy/terms";
import { admitChanges } from "../../base/audit";
import { db, type Transaction } from "../../base/db";
import { lockAssignment, lockGroups } from "../../base/locks";
import { derivedSecret } from "../../base/secrets";
import { found, ServiceError } from "../../base/service-error";
import { asId } from "../../base/text";
import type { Place } from "../../courses/place";
import type { Group } from "../../generated/client";
import type { Ruled } from "../load-terms";
import { readableCode } from "../../base/secrets";

export interface Grouping {
  readonly transaction: Transaction;
  readonly place: Place;
  readonly assignment: Ruled & { readonly groupSize: number };
  readonly groups: readonly (Group & { readonly members: readonly { memberId: string }[] })[];
}

export interface Placement {
  readonly memberId: string;
  /** A name that no group has makes a new one. `null` is no group. */
  readonly group: string | null;
}

/** Runs one change at a time to an assignment's groups. The caller has checked the role. */
export function changeGroups<Value>(
  place: Place,
  assignmentId: string,
  change: (grouping: Grouping) => Promise<Value>,
): Promise<Value> {
  const where = { id: asId(assignmentId), courseId: place.courseId };
  return db().$transaction(async (transaction) => {
    await lockAssignment(transaction, where.courseId, where.id);
    const row = await transaction.assignment.findFirst({
      where: { ...where, published: place.role === "student" || undefined },
      include: { extensions: true, groups: { include: { members: true } } },
    });
    const { groups, groupSize, ...assignment } = found(row, "assignment");
    if (groupSize === null)
      throw new ServiceError("conflict", "This assignment is not group work.");
    return change({ transaction, place, assignment: { ...assignment, groupSize }, groups });
  });
}

export function groupOf(
  { groups }: Grouping,
  memberId: string,
): Grouping["groups"][number] | undefined {
  return groups.find(({ members }) => members.some((one) => one.memberId === memberId));
}

/** So many names of the form "Group 7" that no group has. */
export function freeNames({ groups }: Grouping, count: number): string[] {
  const taken = new Set(groups.map(({ name }) => name.toLowerCase()));
  return Array.from({ length: groups.length + count }, (_, index) => `Group ${index + 1}`)
    .filter((name) => !taken.has(name.toLowerCase()))
    .slice(0, count);
}

/** By their names in lower case, with those that the placements call for. */
async function withNewGroups(
  grouping: Grouping,
  placements: readonly Placement[],
): Promise<Map<string, Group>> {
  const assignmentId = grouping.assignment.id;
  const named = new Map<string, Group>(grouping.groups.map((one) => [one.name.toLowerCase(), one]));
  for (const { memberId, group: name } of placements) {
    if (name === null || named.has(name.toLowerCase())) continue;
    // A student who starts groups over and over gets the same variants each time.
    const origin = grouping.place.id === memberId ? memberId : name;
    const seed = derivedSecret(`group ${assignmentId} ${origin}`).readUInt32BE() >>> 1;
    const data = { assignmentId, name, seed, joinCode: readableCode(8) };
    named.set(name.toLowerCase(), await grouping.transaction.group.create({ data }));
  }
  return named;
}

/**
 * The one way into or out of a group. It touches no submission, so each still counts for those who
 * were in the group when it was received. Gives the number of students who moved.
 */
export async function placeStudents(
  grouping: Grouping,
  placements: readonly Placement[],
): Promise<number> {
  const { transaction, place, assignment } = grouping;
  const assignmentId = assignment.id;
  const named = await withNewGroups(grouping, placements);
  const moves = placements
    .map(({ memberId, group }) => ({
      memberId,
      from: groupOf(grouping, memberId),
      to: group === null ? undefined : named.get(group.toLowerCase()),
    }))
    .filter(({ from, to }) => from?.id !== to?.id);
  const touched = moves.flatMap(({ from, to }) => [from?.id ?? [], to?.id ?? []].flat());
  await lockGroups(transaction, touched);
  await transaction.groupMember.deleteMany({
    where: { assignmentId, memberId: { in: moves.map(({ memberId }) => memberId) } },
  });
  await transaction.groupMember.createMany({
    data: moves.flatMap(({ memberId, to }) =>
      to ? { assignmentId, memberId, groupId: to.id } : [],
    ),
  });
  await transaction.group.deleteMany({
    where: { id: { in: touched }, members: { none: {} }, submissions: { none: {} } },
  });
  await admitChanges(
    transaction,
    moves.map(({ memberId, from, to }) => ({
      actorId: place.accountId,
      courseId: place.courseId,
      action: "group.move",
      subjectId: memberId,
      details: { title: assignment.title, from: from?.name ?? null, to: to?.name ?? null },
    })),
  );
  return moves.length;
}

/** For a student who did the work with their group, but was put in it too late. */
export async function shareEarlierWork(grouping: Grouping, memberId: string): Promise<void> {
  const { transaction, place, assignment } = grouping;
  const where = { memberId_assignmentId: { memberId, assignmentId: assignment.id } };
  const own = await transaction.groupMember.findUnique({
    where,
    include: { member: true, group: true },
  });
  if (!own) return;
  const terms = termsFor(assignment, own.member, place.course.timeZone);
  const submissions = await transaction.submission.findMany({
    where: { groupId: own.groupId, memberId: { not: memberId } },
    select: { id: true, receivedAt: true },
    orderBy: { number: "asc" },
  });
  const { count } = await transaction.share.createMany({
    data: submissions.map(({ id, receivedAt }) => ({
      submissionId: id,
      memberId,
      afterClosing: phaseAt(terms, receivedAt) === "closed",
    })),
    skipDuplicates: true,
  });
  if (count === 0) return;
  const details = { title: assignment.title, group: own.group.name, count };
  const by = { actorId: place.accountId, courseId: place.courseId };
  await admitChanges(transaction, [{ ...by, action: "group.share", subjectId: memberId, details }]);
}
