import { randomUUID } from "node:crypto";
import { hashPassword } from "@/lib/server/accounts/passwords";
import { saveAssignment } from "@/lib/server/assignments/assignment-settings";
import { createCourse } from "@/lib/server/assignments/create-course";
import { db } from "@/lib/server/base/db";
import { createProblem } from "@/lib/server/assignments/create-problem";
import { textbookMachine } from "./cases";

export const PASSWORD = "a password for tests";

export const RIGHT = { machine: textbookMachine("ends-with-01-dfa") };
export const ONE_SLIP = { machine: textbookMachine("ends-with-01-dfa-one-slip") };

export const CONVERSION = {
  title: "Ends with 01",
  kind: "construct",
  spec: { preset: "convert", given: [{ machine: textbookMachine("ends-with-01") }] },
  points: 10,
};

let passwordHash;

export async function newAccount(fields = {}) {
  passwordHash ??= await hashPassword(PASSWORD);
  const data = {
    name: "Sample Person",
    email: `${randomUUID()}@example.edu`,
    passwordHash,
    ...fields,
  };
  return db().account.create({ data });
}

/** An account with a place in the course. The place's id is its `memberId`. */
export async function enrol(courseId, role = "student", place = {}) {
  const account = await newAccount({ name: `Sample ${role}` });
  const { id, name, email } = account;
  const member = await db().member.create({
    data: { courseId, accountId: id, role, name, email, ...place },
  });
  return { ...account, memberId: member.id };
}

/** A course of its own, with one published assignment of one problem, and one student. */
export async function newCourse({ assignment = {}, problem = CONVERSION, course = {} } = {}) {
  const instructor = await newAccount({ name: "Sample Instructor", mayCreateCourses: true });
  const { id: courseId } = await createCourse(instructor, {
    title: "Sample course",
    timeZone: "America/New_York",
    ...course,
  });
  const settings = { title: "Homework", published: true, ...assignment };
  const { id: assignmentId } = await saveAssignment(instructor, courseId, null, settings);
  const { id: itemId } = await createProblem(instructor, courseId, assignmentId, problem);
  return {
    instructor,
    student: await enrol(courseId),
    courseId,
    assignmentId,
    itemId,
    itemPath: `/courses/${courseId}/items/${itemId}`,
    changeAssignment: (changes) =>
      saveAssignment(instructor, courseId, assignmentId, { ...settings, ...changes }),
  };
}
