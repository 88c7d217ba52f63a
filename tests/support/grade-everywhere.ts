import { expect } from "vitest";
import { listAssignments } from "@/lib/server/grades/gradebook/list-assignments";
import { getGradebook } from "@/lib/server/grades/gradebook/get-gradebook";
import { getGradebookPage } from "@/lib/server/grades/gradebook/gradebook-page";
import {
  getAssignmentRecord,
  getStudentRecord,
} from "@/lib/server/grades/gradebook/student-record";
import { getItem } from "@/lib/server/work/exercise/get-item";

/** A student's grade on a course's first assignment, of one problem. Every screen must show the same. */
export async function gradeEverywhere(course, student = course.student) {
  const { instructor, courseId, assignmentId, itemId } = course;
  const { memberId } = student;
  const markIn = ({ rows }) => rows.find((row) => row.student.id === memberId).marks[0];
  const [first, ...others] = await Promise.all([
    getItem(student, itemId).then(({ standing }) => standing),
    listAssignments(student, courseId).then(([assignment]) => assignment),
    getGradebook(instructor, courseId).then(markIn),
    getGradebookPage(instructor, courseId).then(markIn),
    getGradebookPage(instructor, courseId, { assignment: assignmentId }).then(markIn),
    getStudentRecord(instructor, courseId, memberId).then((record) =>
      record.assignments.length > 1 ? record.assignments[0] : record,
    ),
    getAssignmentRecord(instructor, courseId, memberId, assignmentId),
  ]);
  for (const { grade } of others) expect(grade).toEqual(first.grade);
  return first.grade;
}
