import type { ReactNode } from "react";
import { listProblems } from "@/lib/server/problems/list-problems";
import { addProblemsPage } from "@/lib/text/addresses";
import { ProblemBrowser } from "@/lib/ui/screens/authoring/browse/problem-browser";
import { Page } from "@/lib/ui/primitives/page";
import { add } from "../item-actions";
import { manageAssignment, type AssignmentPageProps } from "../manage-assignment";

export const metadata = { title: "Add problems" };

export default async function AddProblems(props: AssignmentPageProps): Promise<ReactNode> {
  const { actor, course, id, trail } = await manageAssignment(props, addProblemsPage);
  const { problems } = await listProblems(actor, course.id);
  return (
    <Page
      title="Add problems"
      trail={trail}
      lead="Tick them in the order that you want. A built-in problem leaves the public practice pages while it counts in your course."
    >
      <ProblemBrowser
        courseId={course.id}
        problems={problems}
        add={add.bind(null, course.id, id)}
      />
    </Page>
  );
}
