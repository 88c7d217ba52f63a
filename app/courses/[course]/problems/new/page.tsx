import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { newProblemId } from "@/lib/server/problems/problem-drafts";
import { StarterGrid } from "@/lib/ui/screens/authoring/starter-grid";
import { Page } from "@/lib/ui/primitives/page";
import type { CoursePageProps } from "../../enter-course";
import { enterProblems, single, type Query } from "../enter-problems";

export const metadata = { title: "New problem" };

export default async function NewProblem(
  props: CoursePageProps<object, Query<"start" | "assignment">>,
): Promise<ReactNode> {
  const { home, trail } = await enterProblems((await props.params).course, "/new", "manage");
  const query = await props.searchParams;
  const [chosen, assignment] = [single(query.start), single(query.assignment)];
  const queryFor = (start: string): string =>
    new URLSearchParams({ start, ...(assignment && { assignment }) }).toString();
  // The id is made only now, so that going back and choosing again starts another problem.
  if (chosen) redirect(`${home}/${newProblemId()}/edit?${queryFor(chosen)}`);
  return (
    <Page
      title="New problem"
      trail={trail}
      lead="Choose what students do. Each choice starts from a working example, for you to change."
    >
      <StarterGrid linkTo={(start) => `${home}/new?${queryFor(start)}`} />
    </Page>
  );
}
