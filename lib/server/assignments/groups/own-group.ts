// Where students make their own groups: one starts it, and the others join with its code.
import { phaseAt, termsFor } from "../../../policy/terms";
import type { Actor } from "../../accounts/actor";
import { requireUnarchived } from "../../base/archived";
import { creditedTo } from "../../base/credited";
import { lockGroups } from "../../base/locks";
import { countUse, type Rate } from "../../base/rate-limit";
import { found, ServiceError } from "../../base/service-error";
import { placeIn } from "../../courses/place";
import { changeGroups, freeNames, groupOf, placeStudents, type Grouping } from "./change-groups";
import type { GroupsTarget } from "./staff-groups";

const CHANGES: Rate = {
  name: "groups",
  times: 20,
  seconds: 600,
  message: "You have tried many times to change your group.",
};

const refusal = (message: string): ServiceError => new ServiceError("conflict", message);

/** `choose` gives the name of the student's next group, or `null` for none. */
async function moveSelf(
  actor: Actor,
  { courseId, assignmentId }: GroupsTarget,
  choose: (grouping: Grouping) => Promise<string | null>,
): Promise<void> {
  const place = await placeIn(actor, courseId, "attend");
  found(place.role === "student" || null, "group");
  requireUnarchived(place.course);
  await countUse(CHANGES, actor.id);
  await changeGroups(place, assignmentId, async (grouping) => {
    const { assignment } = grouping;
    if (assignment.groupsMadeBy !== "students") {
      throw new ServiceError("forbidden", "The staff make the groups for this assignment.");
    }
    if (phaseAt(termsFor(assignment, place, place.course.timeZone), new Date()) === "closed") {
      throw new ServiceError("closed", "This assignment has closed.");
    }
    await placeStudents(grouping, [{ memberId: place.id, group: await choose(grouping) }]);
  });
}

/** Or a student could use up attempts alone, and then get more in a group. */
async function requireFree(grouping: Grouping): Promise<void> {
  const { transaction, place, assignment } = grouping;
  if (groupOf(grouping, place.id)) throw refusal("You are in a group already.");
  const capped = assignment.maxAttempts === null && { maxAttempts: { not: null } };
  const where = { ...creditedTo(place.id), item: { assignmentId: assignment.id, ...capped } };
  if ((await transaction.submission.count({ where })) === 0) return;
  throw refusal("You have used attempts already, so only the staff can put you in a group.");
}

async function requireNoWork({ transaction }: Grouping, groupId: string): Promise<void> {
  await lockGroups(transaction, [groupId]);
  if ((await transaction.submission.count({ where: { groupId } })) === 0) return;
  throw refusal("This group has handed in work, so only the staff can change who is in it.");
}

export function startGroup(actor: Actor, target: GroupsTarget): Promise<void> {
  return moveSelf(actor, target, async (grouping) => {
    await requireFree(grouping);
    return freeNames(grouping, 1)[0]!;
  });
}

export function joinGroup(actor: Actor, target: GroupsTarget, code: string): Promise<void> {
  return moveSelf(actor, target, async (grouping) => {
    await requireFree(grouping);
    const typed = code.toLowerCase().replace(/[\s-]/g, "");
    const group = grouping.groups.find(({ joinCode }) => joinCode === typed);
    if (!group) throw new ServiceError("invalid", "No group of this assignment has this code.");
    await requireNoWork(grouping, group.id);
    const where = { groupId: group.id, member: { droppedAt: null } };
    if (
      (await grouping.transaction.groupMember.count({ where })) >= grouping.assignment.groupSize
    ) {
      throw refusal("This group is full.");
    }
    return group.name;
  });
}

export function leaveGroup(actor: Actor, target: GroupsTarget): Promise<void> {
  return moveSelf(actor, target, async (grouping) => {
    const group = groupOf(grouping, grouping.place.id);
    if (group) await requireNoWork(grouping, group.id);
    return null;
  });
}
