import type { ReactNode } from "react";
import { orNotFound } from "@/app/_http/page-guards";
import { openWork } from "@/lib/server/problems/open-work";
import { assignmentPage, editProblemPage } from "@/lib/text/addresses";
import { ProblemEditor } from "@/lib/ui/screens/authoring/editor/problem-editor";
import { starterLabel } from "@/lib/exercises/starters";
import { Page } from "@/lib/ui/primitives/page";
import type { CoursePageProps } from "../../../enter-course";
import { enterProblems, single, type Query } from "../../enter-problems";

export const metadata = { title: "Write a problem" };

export default async function EditProblem(
  props: CoursePageProps<{ problem: string }, Query<"start" | "from" | "assignment">>,
): Promise<ReactNode> {
  const { course: courseId, problem: problemId } = await props.params;
  const { actor, course, trail } = await enterProblems(
    courseId,
    editProblemPage(courseId, problemId),
    "manage",
  );
  const query = await props.searchParams;
  const [start, from, assignmentId] = [query.start, query.from, query.assignment].map(single);
  const wish = { start, from, assignment: assignmentId };
  const opened = await orNotFound(openWork(actor, courseId, problemId, wish));
  const { latest, assignment } = opened;
  const { kind, spec, title } = opened.start.problem;
  const holder = assignment && {
    href: assignmentPage(courseId, assignment.id),
    label: assignment.title,
  };
  return (
    <Page
      help="instructors/authoring"
      width="wide"
      title={latest ? `Edit: ${title}` : `New problem: ${starterLabel(kind, spec)}`}
      trail={holder ? [holder] : trail}
      lead={
        latest
          ? "A new wording reaches students on saving. Other changes need a regrade where students have answered."
          : "Change the example into your own problem. Your draft is kept as you write."
      }
    >
      <ProblemEditor
        key={`${actor.id}/${problemId}`}
        {...{ courseId, problemId, opened }}
        accountId={actor.id}
        notation={course.notation}
        restoring={from !== undefined}
      />
    </Page>
  );
}
