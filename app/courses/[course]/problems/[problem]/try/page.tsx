import { Pencil } from "lucide-react";
import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { orNotFound } from "@/app/_http/page-guards";
import { seedFrom } from "@/app/_http/practice-request";
import { getTrial } from "@/lib/server/work/practice/trial";
import { isServiceError } from "@/lib/server/base/service-error";
import { editProblemPage, tryProblemPage } from "@/lib/text/addresses";
import { buttonClass } from "@/lib/ui/primitives/button";
import { Link } from "@/lib/ui/primitives/link";
import type { CoursePageProps } from "../../../enter-course";
import { enterProblems, type Query } from "../../enter-problems";
import { TrialPage } from "../../trial-page";

export const metadata = { title: "Try a draft" };

export default async function TryDraft(
  props: CoursePageProps<{ problem: string }, Query<"variant">>,
): Promise<ReactNode> {
  const { course: courseId, problem } = await props.params;
  const { actor, trail } = await enterProblems(
    courseId,
    tryProblemPage(courseId, problem),
    "manage",
  );
  const editor = editProblemPage(courseId, problem);
  const trial = { address: `draft:${problem}`, seed: seedFrom((await props.searchParams).variant) };
  const question = await orNotFound(getTrial(actor, courseId, trial)).catch((error: unknown) => {
    // The editor is where failed checks are shown.
    if (isServiceError(error) && error.code === "invalid") redirect(editor);
    throw error;
  });
  return (
    <TrialPage
      {...{ courseId, trial, question, trail }}
      lead="Your draft, as students would meet it, with every level of feedback."
      actions={
        <Link href={editor} className={buttonClass({ variant: "primary" })}>
          <Pencil /> Back to editing
        </Link>
      }
    />
  );
}
