import type { Actor } from "../../accounts/actor";
import { db } from "../../base/db";
import { found } from "../../base/service-error";
import { asId } from "../../base/text";
import { currentStudents, inNameOrder } from "../../courses/people/class-list";
import { placeIn } from "../../courses/place";
import type { GroupsTarget } from "./staff-groups";

export interface GroupedStudent {
  readonly id: string;
  readonly name: string;
  readonly section: string | null;
  readonly group: string | null;
  /** How many of the group's hand-ins came before they joined, and so do not count for them. */
  readonly missed: number;
}

export interface Groups {
  readonly title: string;
  readonly size: number;
  readonly byStudents: boolean;
  /** Those with no group first, and then group by group. */
  readonly students: readonly GroupedStudent[];
  readonly groups: readonly { readonly name: string; readonly handIns: number }[];
  /** The course's other assignments that have groups. */
  readonly others: readonly { readonly id: string; readonly title: string }[];
}

export async function listGroups(actor: Actor, target: GroupsTarget): Promise<Groups> {
  const { courseId } = await placeIn(actor, target.courseId, "review");
  const id = asId(target.assignmentId);
  const submissions = { select: { memberId: true, shares: { select: { memberId: true } } } };
  const [row, students, others] = await Promise.all([
    db().assignment.findFirst({
      where: { id, courseId, groupSize: { not: null } },
      include: { groups: { include: { members: true, submissions } } },
    }),
    currentStudents(courseId),
    db().assignment.findMany({
      where: { courseId, id: { not: id }, groups: { some: { members: { some: {} } } } },
      select: { id: true, title: true },
      orderBy: { position: "desc" },
    }),
  ]);
  const { title, groupSize, groupsMadeBy, groups } = found(row, "assignment");
  const groupOf = new Map(
    groups.flatMap((group) => group.members.map(({ memberId }) => [memberId, group])),
  );
  const grouped = students.map(({ id, name, section }) => {
    const group = groupOf.get(id);
    const missed = group?.submissions.filter(
      (one) => ![one, ...one.shares].some(({ memberId }) => memberId === id),
    );
    return { id, name, section, group: group?.name ?? null, missed: missed?.length ?? 0 };
  });
  return {
    title,
    size: groupSize!,
    byStudents: groupsMadeBy === "students",
    students: grouped.sort((a, b) => inNameOrder(a.group ?? "", b.group ?? "")),
    groups: groups
      .map(({ name, submissions }) => ({ name, handIns: submissions.length }))
      .sort((a, b) => inNameOrder(a.name, b.name)),
    others,
  };
}

export interface GroupStatus {
  readonly size: number;
  /** Students make the groups, and this one's has not yet handed in. */
  readonly mayChange: boolean;
  readonly group: {
    readonly name: string;
    readonly members: readonly string[];
    /** While a classmate can join. */
    readonly joinCode: string | null;
  } | null;
}

export async function getOwnGroup(actor: Actor, target: GroupsTarget): Promise<GroupStatus> {
  const { id: memberId, courseId } = await placeIn(actor, target.courseId, "attend");
  const row = await db().assignment.findFirst({
    where: { id: asId(target.assignmentId), courseId, published: true, groupSize: { not: null } },
    include: {
      groups: {
        where: { members: { some: { memberId } } },
        include: {
          members: {
            where: { member: { droppedAt: null } },
            select: { member: { select: { name: true } } },
          },
          submissions: { select: { id: true }, take: 1 },
        },
      },
    },
  });
  const { groupSize, groupsMadeBy, groups } = found(row, "assignment");
  const [size, group] = [groupSize!, groups[0]];
  const mayChange = groupsMadeBy === "students" && !group?.submissions.length;
  if (!group) return { size, mayChange, group: null };
  const members = group.members.map(({ member }) => member.name).sort(inNameOrder);
  const joinCode = mayChange && members.length < size ? group.joinCode : null;
  return { size, mayChange, group: { name: group.name, members, joinCode } };
}
