import { stringify } from "csv-stringify/sync";
import * as z from "zod";
import { compareIdentifiers } from "../../../policy/roster/identify";
import { listed } from "../../../text/wording";
import type { Actor } from "../../accounts/actor";
import { db } from "../../base/db";
import { ServiceError } from "../../base/service-error";
import { placeIn } from "../../courses/place";
import type { LtiCourse, LtiPlatform } from "../../generated/client";
import { exactId, looseText } from "../platform/fields";
import { SCOPE } from "../platform/names";
import { fetchList } from "../platform/services";
import { PERSON_FIELDS, personFrom, roleFrom, type LmsPerson } from "./lms-person";
import { matchPlaces } from "./match-place";

export type Tie = LtiCourse & { readonly platform: LtiPlatform };

const memberSchema = z.object({
  ...PERSON_FIELDS,
  // Moodle has sent it as a number.
  user_id: z.union([exactId, z.number().transform(String)]),
  roles: z.array(z.string()).catch([]),
  status: looseText,
  lis_person_sourcedid: looseText,
  ext_user_username: looseText,
});

type LmsStudent = LmsPerson & { readonly status: string | null };

/** Also inactive ones, whom an import names and leaves out. Canvas's test student is nobody. */
async function lmsStudents({ platform, membersUrl }: Tie): Promise<LmsStudent[]> {
  if (membersUrl === null) return [];
  const members = await fetchList(platform, membersUrl, {
    scope: SCOPE.members,
    mediaType: "application/vnd.ims.lti-nrps.v2.membershipcontainer+json",
    page: z.object({ members: z.array(memberSchema) }).transform((page) => page.members),
    what: "a list of members",
  });
  return [...new Map(members.map((member) => [member.user_id, member])).values()]
    .filter(({ status, roles }) => status !== "Deleted" && roleFrom(roles) === "student")
    .filter(({ roles }) => !roles.some((role) => role.endsWith("#TestUser")))
    .map((member) => ({
      ...personFrom(member.user_id, member, {
        studentId: member.lis_person_sourcedid,
        login: member.ext_user_username,
      }),
      status: member.status,
    }));
}

/** Finds out who the roster's students are in the LMS, so that they need no launch to get grades. */
export async function learnStudents(tie: Tie): Promise<void> {
  const people = await lmsStudents(tie);
  // What somebody typed when they came by the join link proves nothing.
  const where = { courseId: tie.courseId, role: "student", joinedByLink: false } as const;
  const pairs = matchPlaces(people, await db().member.findMany({ where }));
  const data = pairs.map(([{ sub }, { id }]) => ({ tieId: tie.id, sub, memberId: id }));
  await db().ltiMember.createMany({ data, skipDuplicates: true });
}

/** Somebody who has launched keeps their place, even if all that the LMS says of them has changed. */
async function asKnownHere(tie: Tie, people: readonly LmsStudent[]): Promise<LmsStudent[]> {
  const known = await db().ltiMember.findMany({
    where: { tieId: tie.id },
    include: { member: true },
  });
  const placeOf = new Map(known.map(({ sub, member }) => [sub, member]));
  return people.map((person) => {
    const place = placeOf.get(person.sub);
    if (!place || compareIdentifiers(person, place).same.length > 0) return person;
    const { email, login, studentId, lmsId } = place;
    return email || login || studentId || lmsId
      ? { ...person, email, login, studentId, lmsId }
      : person;
  });
}

const WITH_ROSTER = { membersUrl: { not: null } };

/** The name of the LMS that can list the course's students, if one can. */
export async function rosterSource(actor: Actor, courseId: string): Promise<string | null> {
  const { course } = await placeIn(actor, courseId, "manage");
  const platforms = await db().ltiPlatform.findMany({
    where: { courses: { some: { courseId: course.id, ...WITH_ROSTER } } },
  });
  return listed(platforms.map(({ name }) => name)) || null;
}

/** The students of every tied LMS course as a CSV file, to be previewed and imported like any other. */
export async function fetchRoster(actor: Actor, courseId: string): Promise<{ csv: string }> {
  const { course } = await placeIn(actor, courseId, "manage");
  const where = { courseId: course.id, ...WITH_ROSTER };
  const ties = await db().ltiCourse.findMany({ where, include: { platform: true } });
  if (ties.length === 0) {
    const message =
      "No LMS offers this course's roster. Open Statecraft from the LMS course first.";
    throw new ServiceError("conflict", message);
  }
  const lists = await Promise.all(
    ties.map(async (tie) => asKnownHere(tie, await lmsStudents(tie))),
  );
  if (lists.flat().length === 0) throw new ServiceError("conflict", "The LMS lists no students.");
  // The import may bring students whom the LMS has not been asked about yet.
  await db().ltiCourse.updateMany({ where, data: { askedAt: null } });
  const columns = {
    name: "Name",
    email: "Email",
    login: "Login",
    studentId: "Student ID",
    lmsId: "LMS id",
    status: "Status",
  };
  return { csv: stringify(lists.flat(), { header: true, columns, quoted: true }) };
}
