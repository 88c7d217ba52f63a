import { moveStudents } from "@/lib/server/assignments/groups/staff-groups";
import { getItem } from "@/lib/server/work/exercise/get-item";
import { submit } from "@/lib/server/work/submissions/submit";
import { enrol, newCourse } from "./course";

/** Asks for a regex, so that a test can make as many different answers as it likes. */
export const regexProblem = (regex = "0*1") => ({
  title: "Zeros, then one",
  statement: "Any number of 0s, and then a 1.",
  kind: "construct",
  spec: { preset: "describe", answer: "regex", alphabet: ["0", "1"], key: { regex } },
  points: 10,
});

/** Group work, with four students who are in no group yet. */
export async function groupCourse({ assignment = {}, problem = regexProblem() } = {}) {
  const course = await newCourse({ assignment: { groupSize: 3, ...assignment }, problem });
  const { instructor, courseId, assignmentId, itemId } = course;
  const target = { courseId, assignmentId };
  const students = [];
  for (const name of ["Ada", "Bo", "Cy", "Di"])
    students.push(await enrol(courseId, "student", { name }));
  return {
    ...{ ...course, target, students },
    move: (group, who, withEarlierWork = false) =>
      moveStudents(instructor, target, {
        group,
        memberIds: who.map((one) => one.memberId),
        withEarlierWork,
      }),
    async send(who, given, receivedAt = new Date(), idempotencyKey = undefined) {
      const answer = typeof given === "string" ? { regex: given } : given;
      return (await submit(who, itemId, { answer, receivedAt, idempotencyKey })).report;
    },
    standing: async (who) => (await getItem(who, itemId)).standing,
  };
}
