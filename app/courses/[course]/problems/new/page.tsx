import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { STARTER_GROUPS } from "@/lib/exercises/starters";
import { newProblemId } from "@/lib/server/problems/problem-drafts";
import { editProblemPage, newProblemPage } from "@/lib/text/addresses";
import { StarterGrid } from "@/lib/ui/screens/authoring/starter-grid";
import { Page } from "@/lib/ui/primitives/page";
import type { CoursePageProps } from "../../enter-course";
import { enterProblems, single, type Query } from "../enter-problems";

export const metadata = { title: "New problem" };

export default async function NewProblem(
  props: CoursePageProps<object, Query<"start" | "assignment">>,
): Promise<ReactNode> {
  const { course: courseId } = await props.params;
  const { trail } = await enterProblems(courseId, newProblemPage(courseId), "manage");
  const query = await props.searchParams;
  const [chosen, assignment] = [single(query.start), single(query.assignment)];
  const queryFor = (start: string): string =>
    new URLSearchParams({ start, ...(assignment && { assignment }) }).toString();
  // The id is made only now, so that going back and choosing again starts another problem.
  if (chosen) redirect(`${editProblemPage(courseId, newProblemId())}?${queryFor(chosen)}`);
  return (
    <Page
      title="New problem"
      trail={trail}
      lead="Choose what students do. Each choice starts from a working example, for you to change."
    >
      <StarterGrid
        groups={STARTER_GROUPS}
        linkTo={(start) => `${newProblemPage(courseId)}?${queryFor(start)}`}
      />
    </Page>
  );
}
