import { reviseProblem } from "@/lib/server/problems/revise-problem";
import { getRegrade } from "@/lib/server/grades/regrade/get-regrade";
import { regradeJob } from "@/lib/server/grades/regrade/regrade-job";
import { previewRegrade } from "@/lib/server/grades/regrade/regrade-steps";
import { markSubmission } from "@/lib/server/work/marking/mark-submission";
import { changeSavedComment, listSavedComments } from "@/lib/server/work/marking/saved-comments";
import { submit } from "@/lib/server/work/submissions/submit";
import { enrol, newCourse } from "./course";
import { PROOF } from "./proof";

/** A proof for 8 points, with rows of 3 and 1, that each of these students has answered. */
export async function pileOf(names, assignment = {}) {
  const course = await newCourse({ problem: PROOF, assignment });
  const { instructor, courseId, itemId } = course;
  const target = { courseId, itemId };
  const [students, ids] = [[], []];
  for (const [index, name] of names.entries()) {
    const student = await enrol(courseId, "student", { name, section: "AB"[index % 2] });
    const request = { answer: { text: `Proof no${index}` }, receivedAt: new Date() };
    students.push(student);
    ids.push((await submit(student, itemId, request)).report.id);
  }
  const comments = () => listSavedComments(instructor, courseId, itemId);
  return {
    ...{ ...course, students, ids, target, comments },
    mark: (index, input, marker = instructor) =>
      markSubmission(marker, courseId, ids[index], input),
    async save(input, seen = null) {
      await changeSavedComment(instructor, courseId, itemId, seen, input);
      return (await comments()).at(-1);
    },
    /** Gives the problem these rows, and previews the regrade. */
    async preview(rows) {
      const rubric = Object.entries(rows).map(([title, points]) => ({ title, points }));
      const { problemId, newestRevision: basedOn } = await getRegrade(instructor, target);
      const revised = { ...PROOF, spec: { ...PROOF.spec, rubric }, basedOn };
      await reviseProblem(instructor, courseId, problemId, revised);
      await previewRegrade(instructor, target);
      const { id } = (await getRegrade(instructor, target)).latest;
      await regradeJob({ id });
      return id;
    },
  };
}
