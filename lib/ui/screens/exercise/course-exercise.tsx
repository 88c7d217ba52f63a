"use client";

import { ArrowRight } from "lucide-react";
import { useState, type ReactNode } from "react";
import type { OpenItem } from "../../../server/work/exercise/open-item";
import type { SubmissionReport } from "../../../server/work/submissions/report";
import {
  assignmentPage,
  coursePage,
  itemDraftRoute,
  itemPage,
  itemPicturesRoute,
  solutionRoute,
  submitRoute,
} from "../../../text/addresses";
import { SignInAgain, type KnownAccount } from "../account/sign-in-again";
import { callApi } from "../../primitives/api";
import { DueSoon } from "../course/due-soon";
import { GradeBadge } from "../course/grade-badge";
import { QuizClock } from "../quiz/quiz-clock";
import { DraftSync } from "../../drafts/draft-sync";
import { localDrafts } from "../../drafts/local-drafts";
import { UploadsContext } from "../../kind-parts/pages/uploads";
import { useDraft } from "../../drafts/use-draft";
import { buttonClass } from "../../primitives/button";
import { Callout } from "../../primitives/callout";
import { Link } from "../../primitives/link";
import { AnotherOneButton } from "./another-one-button";
import { AttemptsCard } from "./attempts-card";
import { ProblemSteps, withStanding } from "./problem-steps";
import { SolutionOffer } from "./solution-offer";
import { StaffDecision } from "./staff-decision";
import { SubmitTerms } from "./submit-terms";
import { useLatestAttempt } from "./use-latest-attempt";
import { useRestore } from "./use-restore";
import { useStanding } from "./use-standing";
import { useSubmit } from "./use-submit";
import { Workbench } from "./workbench";
import { GroupNote } from "./group-note";

interface CourseExerciseProps extends OpenItem {
  courseTitle: string;
  statement: ReactNode;
  account: KnownAccount;
}

function openDraft({ item, savedDraft, account }: CourseExerciseProps): DraftSync {
  const path = itemDraftRoute(item.id);
  const accountId = account.id;
  const scope = `${accountId}/${item.id}/${item.round ?? 0}`;
  return new DraftSync(
    savedDraft,
    localDrafts(() => localStorage, scope),
    {
      load: () => callApi(path, { accountId }),
      save: (body) => callApi(path, { method: "PUT", body, accountId, keepalive: true }),
    },
  );
}

export function CourseExercise(props: CourseExerciseProps): ReactNode {
  const [uploading, onBusy] = useState(false);
  const path = itemPicturesRoute(props.item.id);
  return (
    <UploadsContext value={{ path, accountId: props.account.id, onBusy }}>
      <Exercise {...props} uploading={uploading} />
    </UploadsContext>
  );
}

function Exercise(props: CourseExerciseProps & { uploading: boolean }): ReactNode {
  const { item, account } = props;
  const { course, assignment, fingerprint } = item;
  const draft = useDraft(() => openDraft(props));
  const [standing, refresh] = useStanding(item, account.id);
  const path = submitRoute(item.id);
  const submitter = useSubmit<SubmissionReport>(
    { path, fingerprint, accountId: account.id },
    refresh,
  );

  const last = useLatestAttempt(standing.attempts, props, submitter.last);

  const { restore, notice } = useRestore(draft, last);

  const assignmentPath = assignmentPage(course.id, assignment.id);
  const nextPath = item.nextId && itemPage(course.id, item.nextId);
  const inQuiz = Boolean(standing.quiz) && standing.phase !== "closed";
  return (
    <Workbench
      trail={[
        { href: coursePage(course.id), label: props.courseTitle },
        { href: assignmentPath, label: assignment.title },
      ]}
      actions={
        <>
          <ProblemSteps
            courseId={course.id}
            currentId={item.id}
            steps={withStanding(props.steps, item.id, standing)}
          />
          {standing.quiz ? (
            <QuizClock quiz={standing.quiz} onLastSeconds={() => void draft.sync.send()} />
          ) : (
            standing.grade.status !== "excused" && <DueSoon terms={standing} />
          )}
          <GradeBadge grade={standing.grade} outOf={standing.outOf} />
          {item.round !== null && <AnotherOneButton itemId={item.id} accountId={account.id} />}
          {nextPath && (
            <Link href={nextPath} className={buttonClass()}>
              Next <span className="visually-hidden">problem</span> <ArrowRight />
            </Link>
          )}
          {inQuiz && !nextPath && (
            <Link href={assignmentPath} className={buttonClass()}>
              Review and finish <ArrowRight />
            </Link>
          )}
        </>
      }
      notices={
        <>
          <StaffDecision standing={standing} />
          <GroupNote standing={standing} assignmentPath={assignmentPath} />
        </>
      }
      answerNotice={notice}
      question={item}
      statement={props.statement}
      draft={draft}
      submitter={{ ...submitter, last }}
      terms={<SubmitTerms standing={standing} timeZone={course.timeZone} />}
      blocked={props.uploading || standing.phase === "closed" || standing.attemptsLeft === 0}
      onward={
        nextPath
          ? { href: nextPath, label: "On to the next problem" }
          : {
              href: assignmentPath,
              label: inQuiz ? "Review and finish" : "See the whole assignment",
            }
      }
      signIn={(submitAgain) => (
        <Callout
          tone="warning"
          role="alert"
          title="You were signed out, so this is not submitted yet"
        >
          <p>Your work is still here. Sign in to send it.</p>
          <SignInAgain account={account} then={submitAgain} />
        </Callout>
      )}
    >
      {standing.solutionOpen && <SolutionOffer question={item} path={solutionRoute(item.id)} />}
      <AttemptsCard
        attempts={standing.attempts}
        timeZone={course.timeZone}
        fingerprint={fingerprint}
        onRestore={restore}
        accountId={account.id}
        takesDisputes={standing.takesDisputes}
        onAsked={refresh}
      />
    </Workbench>
  );
}
