import { Pencil } from "lucide-react";
import type { ReactNode } from "react";
import { orNotFound } from "@/app/_http/page-guards";
import { getRegrade } from "@/lib/server/grades/regrade/get-regrade";
import {
  assignmentPage,
  editProblemPage,
  insightPage,
  quizProgressPage,
  regradePage,
} from "@/lib/text/addresses";
import { ActionButton } from "@/lib/ui/screens/authoring/action-button";
import { courseTime } from "@/lib/text/course-wording";
import { DialogButton } from "@/lib/ui/primitives/forms/form-dialog";
import { buttonClass } from "@/lib/ui/primitives/button";
import { Card } from "@/lib/ui/primitives/card";
import { Row } from "@/lib/ui/primitives/stack";
import { RegradePreview } from "@/lib/ui/screens/grades/regrade/regrade-preview";
import { RegradeProgress } from "@/lib/ui/screens/grades/regrade/regrade-progress";
import { RenamedRows } from "@/lib/ui/screens/grades/regrade/renamed-rows";
import { Link } from "@/lib/ui/primitives/link";
import { Page } from "@/lib/ui/primitives/page";
import { enterCourse, type CoursePageProps } from "../../../enter-course";
import { Callout } from "@/lib/ui/primitives/callout";
import { counted } from "@/lib/text/wording";
import { apply, discard, preview, rename, undo } from "./actions";

export const metadata = { title: "Regrade" };

export default async function Regrade(
  props: CoursePageProps<{ item: string }>,
): Promise<ReactNode> {
  const { course: courseId, item: itemId } = await props.params;
  const { actor, course } = await enterCourse(courseId, regradePage(courseId, itemId), "manage");
  const target = { courseId, itemId };
  const { title, problemId, assignment, revision, newestRevision, stillWorking, latest } =
    await orNotFound(getRegrade(actor, target));
  const progress = latest && latest.left > 0 && (
    <RegradeProgress graded={latest.graded} left={latest.left} />
  );
  const previewed = latest?.status === "preview" ? latest : undefined;
  const isBehind = newestRevision > revision;
  return (
    <Page
      help="instructors/regrading#fix-a-wrong-key"
      title={`Regrade: ${title}`}
      trail={[{ href: assignmentPage(course.id, assignment.id), label: assignment.title }]}
      lead={`Students see revision ${revision}${isBehind ? `, and the newest is ${newestRevision}` : ", which is the newest"}.`}
      actions={
        <Link href={editProblemPage(course.id, problemId)} className={buttonClass()}>
          <Pencil /> Edit the problem
        </Link>
      }
    >
      {stillWorking > 0 && (
        <Callout
          tone="warning"
          title={`The quiz is running for ${counted(stillWorking, "student")}`}
        >
          <p>
            They see a regraded problem only when they reload it, but their drafts are marked
            against the new revision. If the question itself has changed, tell them to reload and{" "}
            <Link href={quizProgressPage(course.id, assignment.id)}>add time</Link>. If only the key
            was wrong, you can regrade after the quiz.
          </p>
        </Callout>
      )}
      {latest && !previewed && (
        <Card
          title={latest.status === "applied" ? "The regrade is applied" : "The regrade is undone"}
        >
          <p>
            Marks have followed revision {latest.toRevision} since{" "}
            {courseTime(latest.changedAt, course.timeZone)}.
            {latest.status === "applied" && latest.neverLower && " None was lowered."}
            {latest.status === "applied" &&
              latest.givesBack &&
              " The attempts used until then were given back."}
          </p>
          {progress}
          {latest.status === "applied" && latest.toRevision === revision && (
            <Row>
              <Link
                href={insightPage(course.id, itemId)}
                className={buttonClass({ variant: "primary" })}
              >
                See the new scores
              </Link>
              <DialogButton
                label="Undo"
                title="Undo the regrade?"
                submitLabel="Undo the regrade"
                action={undo.bind(null, target, latest.id)}
              >
                <p>
                  The earlier revision and its marks come back. What was submitted since is graded
                  by that revision too.
                  {latest.givesBack && " The attempts that were given back are used up again."}
                </p>
              </DialogButton>
            </Row>
          )}
        </Card>
      )}
      {previewed && (
        <Card
          title={`Preview of revision ${previewed.toRevision}`}
          actions={
            <DialogButton
              label="Discard"
              title="Discard the preview?"
              submitLabel="Discard the preview"
              action={discard.bind(null, target)}
            >
              <p>No mark has changed, and none will.</p>
            </DialogButton>
          }
        >
          {previewed.rubric && (
            <RenamedRows
              change={previewed.rubric}
              action={rename.bind(null, target, previewed.id)}
            />
          )}
          {progress || (
            <RegradePreview report={previewed} apply={apply.bind(null, target, previewed.id)} />
          )}
        </Card>
      )}
      {previewed?.toRevision !== newestRevision && (
        <Card
          title={
            isBehind ? `Regrade with revision ${newestRevision}` : "Regrade with the same revision"
          }
        >
          <p>
            {isBehind
              ? "Every submission is graded again, and you see who gains and who loses. No mark changes until you apply it."
              : "If the key is wrong, edit the problem first. Otherwise, this is needed only after you add a known mistake or the site is upgraded."}
          </p>
          <Row>
            <ActionButton
              variant={isBehind ? "primary" : "secondary"}
              action={preview.bind(null, target)}
            >
              Preview the regrade
            </ActionButton>
          </Row>
        </Card>
      )}
    </Page>
  );
}
