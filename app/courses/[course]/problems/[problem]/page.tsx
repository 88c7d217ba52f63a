import { Copy, Pencil, Trash2 } from "lucide-react";
import type { ReactNode } from "react";
import { orNotFound } from "@/app/_http/page-guards";
import { seedFrom } from "@/app/_http/practice-request";
import { getProblemHistory } from "@/lib/server/problems/problem-history";
import { getTrial } from "@/lib/server/work/practice/trial";
import { editProblemPage, problemPage } from "@/lib/text/addresses";
import { ActionButton } from "@/lib/ui/screens/authoring/action-button";
import { HeldItems, History } from "@/lib/ui/screens/authoring/problem-history";
import { DialogButton } from "@/lib/ui/primitives/forms/form-dialog";
import { buttonClass } from "@/lib/ui/primitives/button";
import { Callout } from "@/lib/ui/primitives/callout";
import { Link } from "@/lib/ui/primitives/link";
import type { CoursePageProps } from "../../enter-course";
import { duplicate, remove } from "../actions";
import { enterProblems, single, type Query } from "../enter-problems";
import { TrialPage } from "../trial-page";

export const metadata = { title: "Problem" };

export default async function Problem(
  props: CoursePageProps<{ problem: string }, Query<"revision" | "variant" | "saved">>,
): Promise<ReactNode> {
  const { course: courseId, problem: problemId } = await props.params;
  const query = await props.searchParams;
  const { actor, course, trail, edits } = await enterProblems(
    courseId,
    problemPage(courseId, problemId),
    "review",
  );
  const history = await orNotFound(getProblemHistory(actor, courseId, problemId));
  const latest = history.revisions.length;
  const revision = single(query.revision) ?? String(latest);
  const trial = { address: `${problemId}:${revision}`, seed: seedFrom(query.variant) };
  const question = await orNotFound(getTrial(actor, courseId, trial));
  const current = history.uses.filter(({ number }) => number === latest);
  const titlesOf = (uses: typeof history.uses): string =>
    [...new Set(uses.map(({ assignment }) => assignment.title))].join(", ");
  const holders = titlesOf(current);
  const origin = history.librarySlug ? ", which began as a built-in problem" : "";
  return (
    <TrialPage
      {...{ courseId, trial, question, trail }}
      query={{ revision }}
      lead={`Revision ${revision} of ${latest}${origin}. Try it as a student would.`}
      actions={
        edits && (
          <>
            <ActionButton action={duplicate.bind(null, courseId, trial.address)}>
              <Copy /> Duplicate
            </ActionButton>
            <DialogButton
              label={
                <>
                  <Trash2 /> Delete
                </>
              }
              title="Delete this problem?"
              submitLabel="Delete it"
              action={remove.bind(null, courseId, problemId)}
              danger
            >
              <p>All its revisions go with it. To keep a copy, export it first.</p>
              {history.uses.length > 0 && (
                <p>
                  It is also taken out of {titlesOf(history.uses)}. A problem that has submissions,
                  marks or students’ drafts cannot be deleted.
                </p>
              )}
            </DialogButton>
            <Link
              href={editProblemPage(courseId, problemId)}
              className={buttonClass({ variant: "primary" })}
            >
              <Pencil /> {history.hasDraft ? "Go on with your draft" : "Edit"}
            </Link>
          </>
        )
      }
      above={
        <>
          {query.saved === String(latest) && (
            <Callout tone="success" role="status" title={`Revision ${latest} is saved.`}>
              {holders && <p>It is now in {holders}.</p>}
              {history.uses.length === 0 && (
                <p>To set it, choose “Add problems” on an assignment.</p>
              )}
            </Callout>
          )}
          {edits && <HeldItems {...{ course, history }} />}
        </>
      }
    >
      <History {...{ course, problemId, history, edits }} shown={Number(revision)} />
    </TrialPage>
  );
}
