import { ArrowRight, Send } from "lucide-react";
import { useEffect, useMemo, useRef, useState, type ReactNode } from "react";
import type { Note } from "../../../exercises/feedback";
import { readAnswer } from "../../../exercises/read-answer";
import type { Question } from "../../../server/work/items/question";
import { DraftStatus } from "../../drafts/draft-status";
import { RivalNotice } from "../../drafts/rival-notice";
import type { DraftControls } from "../../drafts/use-draft";
import { VerdictSlot } from "../../kind-parts/task/in-verdict";
import { useKind } from "../../kind-parts/task/kind-ui";
import { Button, buttonClass } from "../../primitives/button";
import { Callout } from "../../primitives/callout";
import { Card } from "../../primitives/card";
import { Hint, Row, Stack } from "../../primitives/stack";
import { Link } from "../../primitives/link";
import { SubmitFailure } from "./submit-failure";
import { TaskCard } from "./task-card";
import { useNote } from "./use-note";
import type { Submitter } from "./use-submit";
import { headlineOf, VerdictCard, type AnyReport } from "./verdict-card";
import styles from "./workbench.module.css";

export const EDITOR_ID = "your-answer";

const NO_FEEDBACK = {};

export interface Onward {
  href: string;
  label: string;
}

interface WorkbenchProps {
  question: Question;
  statement: ReactNode;
  draft: DraftControls;
  /** The draft never leaves the browser. */
  localOnly?: boolean;
  submitter: Submitter<AnyReport>;
  /** What submitting now would cost, or why it is not possible. */
  terms?: ReactNode;
  blocked?: boolean;
  /** Where to go once an answer is right, or has been taken for marking. */
  onward?: Onward;
  /** Shown in place of the refusal when the sign-in has expired. */
  signIn?: (submitAgain: () => void) => ReactNode;
  children?: ReactNode;
}

/** The problem beside the answer, with Submit and the verdict. Courses and practice share it. */
export function Workbench(props: WorkbenchProps): ReactNode {
  const { question, draft, submitter, onward } = props;
  const { view, notation } = question;
  const { form, Editor, Review, Evidence } = useKind();
  const answer = useMemo(
    () => (form.answerSchema.safeParse(draft.answer).success ? draft.answer : form.blank(view)),
    [form, view, draft.answer],
  );
  const defects = useMemo(() => {
    const read = readAnswer(form, view, answer, notation);
    return read.ok ? [] : read.defects;
  }, [form, view, answer, notation]);

  const { last, failure, busy } = submitter;
  const [note, setNote] = useNote(last?.answer, last?.report.feedback);
  const onSubmitted = last !== undefined && last.answer === answer;
  // The editor's first drawing is a valid machine, so a stray press would use up an attempt.
  const untouched = answer !== draft.answer && defects.length === 0;
  const [warned, setWarned] = useState(false);
  const submit = (): void =>
    untouched && !warned ? setWarned(true) : void submitter.submit(answer);

  function show(next: Note): void {
    // Asking for what is lit already goes to the editor. A sheet finds its own cell.
    if (next.message === note?.message && !next.cell) document.getElementById(EDITOR_ID)?.focus();
    setNote(next);
  }

  const [slot, setSlot] = useState<HTMLElement | null>(null);
  const outcome = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (!busy) outcome.current?.scrollIntoView({ block: "nearest", behavior: "smooth" });
  }, [busy, warned]);

  return (
    <div className={styles.workbench}>
      <div className={styles.task}>
        <TaskCard question={question} statement={props.statement} />
      </div>
      <Stack>
        <RivalNotice
          draft={draft}
          preview={(other) =>
            form.answerSchema.safeParse(other).success && (
              <Review view={view} notation={notation} answer={other} feedback={NO_FEEDBACK} />
            )
          }
        />
        <div id={EDITOR_ID} tabIndex={-1} className={styles.editor}>
          <Card
            title="Your answer"
            actions={<DraftStatus draft={draft} localOnly={props.localOnly ?? false} />}
          >
            <VerdictSlot value={slot}>
              <Editor
                {...{ view, notation, answer, defects }}
                onChange={draft.sync.change}
                feedback={onSubmitted ? last.report.feedback : NO_FEEDBACK}
                note={onSubmitted ? note : undefined}
              />
            </VerdictSlot>
            <div className={styles.submit}>
              <Button
                variant="primary"
                disabled={props.blocked}
                aria-disabled={busy}
                onClick={submit}
              >
                <Send /> Submit
              </Button>
              <Hint>{busy ? "Sending your answer…" : props.terms}</Hint>
            </div>
          </Card>
        </div>
        <p role="status" className="visually-hidden">
          {last &&
            !busy &&
            `${headlineOf(last.report).title}. ${last.report.feedback.summary?.replaceAll("`", "") ?? ""}`}
        </p>
        {warned && untouched && !last && !failure && (
          <div ref={outcome} className={styles.outcome}>
            <Callout tone="warning" role="alert" title="You have not begun your answer">
              Nothing was sent. To send it as it is, press Submit again.
            </Callout>
          </div>
        )}
        {failure && (
          <div ref={outcome} className={styles.outcome}>
            {failure.code === "unauthenticated" && props.signIn ? (
              props.signIn(submit)
            ) : (
              <SubmitFailure failure={failure} />
            )}
          </div>
        )}
        {last && (
          <div ref={outcome} className={styles.outcome}>
            <VerdictCard report={last.report} outdated={!onSubmitted} note={note} onNote={show}>
              <div ref={setSlot} />
              {Evidence && last.report.correct === false && (
                <Evidence
                  {...{ view, notation, note }}
                  answer={last.answer}
                  feedback={last.report.feedback}
                />
              )}
              {onward && last.report.correct !== false && last.report.status !== "limit" && (
                <Row>
                  <Link href={onward.href} className={buttonClass()}>
                    {onward.label} <ArrowRight />
                  </Link>
                </Row>
              )}
            </VerdictCard>
          </div>
        )}
        {props.children}
      </Stack>
    </div>
  );
}
