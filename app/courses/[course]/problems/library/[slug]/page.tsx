import { Copy } from "lucide-react";
import type { ReactNode } from "react";
import { orNotFound } from "@/app/_http/page-guards";
import { seedFrom } from "@/app/_http/practice-request";
import { getTrial } from "@/lib/server/work/practice/trial";
import { libraryProblemPage } from "@/lib/text/addresses";
import { ActionButton } from "@/lib/ui/screens/authoring/action-button";
import type { CoursePageProps } from "../../../enter-course";
import { duplicate } from "../../actions";
import { enterProblems, type Query } from "../../enter-problems";
import { TrialPage } from "../../trial-page";

export const metadata = { title: "Built-in problem" };

export default async function BuiltInProblem(
  props: CoursePageProps<{ slug: string }, Query<"variant">>,
): Promise<ReactNode> {
  const { course: courseId, slug } = await props.params;
  const { actor, trail, edits } = await enterProblems(
    courseId,
    libraryProblemPage(courseId, slug),
    "review",
  );
  const trial = { address: `library:${slug}`, seed: seedFrom((await props.searchParams).variant) };
  const question = await orNotFound(getTrial(actor, courseId, trial));
  return (
    <TrialPage
      {...{ courseId, trial, question, trail }}
      lead="From the built-in library. Try it as a student would."
      actions={
        edits && (
          <ActionButton variant="primary" action={duplicate.bind(null, courseId, trial.address)}>
            <Copy /> Copy and edit
          </ActionButton>
        )
      }
    />
  );
}
