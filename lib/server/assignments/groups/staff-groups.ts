// The ways in which staff make groups: by hand, at random, from a file or as in another assignment.
import { randomInt } from "node:crypto";
import * as z from "zod";
import { IDENTIFIER_NAMES, peopleFinder } from "../../../policy/roster/identify";
import type { Actor } from "../../accounts/actor";
import { requireUnarchived } from "../../base/archived";
import { db } from "../../base/db";
import { found, parseInput, ServiceError } from "../../base/service-error";
import { asId, optionalText } from "../../base/text";
import { inThread } from "../../base/threads";
import { currentStudents } from "../../courses/people/class-list";
import { placeIn, type Place } from "../../courses/place";
import {
  changeGroups,
  freeNames,
  groupOf,
  placeStudents,
  shareEarlierWork,
  type Placement,
} from "./change-groups";
import { requireSeen } from "../../base/merge-edit";

export interface GroupsTarget {
  readonly courseId: string;
  readonly assignmentId: string;
}

const groupName = optionalText("the group's name", 60);

const moveSchema = z.object({
  memberIds: z.array(z.string().transform(asId)).min(1, "Choose a student.").max(1000),
  /** Empty for no group. */
  group: groupName,
  withEarlierWork: z.boolean().default(false),
});

async function staffPlace(actor: Actor, { courseId }: GroupsTarget): Promise<Place> {
  const place = await placeIn(actor, courseId, "review");
  requireUnarchived(place.course);
  return place;
}

/** Staff are not held to the size of groups. */
export async function moveStudents(
  actor: Actor,
  target: GroupsTarget,
  input: unknown,
): Promise<void> {
  const place = await staffPlace(actor, target);
  const { group, withEarlierWork, ...chosen } = parseInput(moveSchema, input);
  const ids = [...new Set(chosen.memberIds)];
  await changeGroups(place, target.assignmentId, async (grouping) => {
    const where = { id: { in: ids }, courseId: place.courseId, role: "student" } as const;
    found((await grouping.transaction.member.count({ where })) === ids.length || null, "student");
    const now = ids.map((id): [string, string] => [id, groupOf(grouping, id)?.name ?? ""]);
    requireSeen(input, Object.fromEntries(now));
    await placeStudents(
      grouping,
      ids.map((memberId) => ({ memberId, group: group || null })),
    );
    if (withEarlierWork) for (const id of ids) await shareEarlierWork(grouping, id);
  });
}

/** Makes as few new groups as hold all who have none, of sizes that differ by one at most. */
export async function dealStudents(actor: Actor, target: GroupsTarget): Promise<number> {
  const place = await staffPlace(actor, target);
  const students = await currentStudents(place.courseId);
  return changeGroups(place, target.assignmentId, (grouping) => {
    const shuffled = students
      .filter(({ id }) => !groupOf(grouping, id))
      .map(({ id }) => ({ id, lot: randomInt(2 ** 47) }))
      .sort((a, b) => a.lot - b.lot);
    const names = freeNames(grouping, Math.ceil(shuffled.length / grouping.assignment.groupSize));
    return placeStudents(
      grouping,
      shuffled.map(({ id }, index) => ({ memberId: id, group: names[index % names.length]! })),
    );
  });
}

export async function copyGroups(
  actor: Actor,
  target: GroupsTarget,
  fromId: string,
): Promise<number> {
  const place = await staffPlace(actor, target);
  const rows = await db().groupMember.findMany({
    where: { assignmentId: asId(fromId), member: { courseId: place.courseId, droppedAt: null } },
    include: { group: true },
  });
  found(rows[0], "assignment with groups");
  const placements = rows.map(({ memberId, group }) => ({ memberId, group: group.name }));
  return changeGroups(place, target.assignmentId, (grouping) =>
    placeStudents(grouping, placements),
  );
}

/** All or nothing. Students whom the file does not list, or lists with no group, stay as they are. */
export async function importGroups(
  actor: Actor,
  target: GroupsTarget,
  bytes: Uint8Array,
): Promise<number> {
  const place = await staffPlace(actor, target);
  const read = await inThread("slow", "readGroups", bytes);
  if (!read.ok) throw new ServiceError(read.code, read.message);
  const find = peopleFinder(await currentStudents(place.courseId));
  const placements = new Map<string, Placement>();
  const problems = read.value.flatMap((row) => {
    const fault = (text: string) => ({ code: "bad-row", message: `Line ${row.line}: ${text}` });
    const [student, namesake] = find(row);
    const who = IDENTIFIER_NAMES.map((field) => row[field]).find(Boolean);
    if (!who) return fault("it has no email address, login or student number.");
    if (!student) return fault(`“${who}” is not a student of this course.`);
    if (namesake) return fault(`it names both ${student.name} and ${namesake.name}.`);
    const name = groupName.safeParse(row.group);
    if (!name.success)
      return fault(`the group's name cannot be used. ${name.error.issues[0]!.message}`);
    const earlier = placements.get(student.id)?.group ?? name.data;
    if (earlier.toLowerCase() !== name.data.toLowerCase())
      return fault(`${student.name} is in “${earlier}” too.`);
    placements.set(student.id, { memberId: student.id, group: earlier });
    return [];
  });
  if (problems.length > 0) {
    const shown = problems.slice(0, 20);
    const message = `Nothing was imported, because of ${problems.length === 1 ? "this line" : `${problems.length} lines`}.`;
    throw new ServiceError("invalid", message, { problems: shown });
  }
  return changeGroups(place, target.assignmentId, (grouping) =>
    placeStudents(grouping, [...placements.values()]),
  );
}
