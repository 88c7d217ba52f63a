import { CircleCheck, CircleX, Clock, Inbox, UserCheck, type LucideIcon } from "lucide-react";
import type { ReactNode } from "react";
import type { Note } from "../../../exercises/feedback";
import { scorePercent } from "../../../text/wording";
import type { SubmissionReport, Verdict } from "../../../server/work/submissions/report";
import { pointsText } from "../course/verdict-badge";
import { classNames } from "../../primitives/class-names";
import { HelpLink } from "../../primitives/help-link";
import { Prose } from "../../primitives/prose";
import { Sentence } from "../../primitives/sentence";
import { Hint } from "../../primitives/stack";
import { AuthorsComment } from "./authors-comment";
import { NoteList } from "./note-list";
import { RubricTable } from "../../kind-parts/task/rubric-table";
import styles from "./verdict-card.module.css";

/** In public practice nothing is stored, so there is only a verdict. */
export type AnyReport = Verdict | SubmissionReport;

interface Headline {
  icon: LucideIcon;
  tone: "right" | "wrong" | "waiting";
  title: string;
  text?: string;
}

export function headlineOf(report: AnyReport): Headline {
  const stored = "id" in report;
  if (stored && report.replaced) {
    const text = "A later attempt counts, so this one needs no mark.";
    return { icon: Inbox, tone: "waiting", title: "Replaced", text };
  }
  if (report.status === "limit") {
    const next = stored ? "It is stored for the staff to mark, and used no attempt." : "";
    const text = `Checking this answer needs more work than the grader allows. ${next} A smaller answer can be checked at once.`;
    return { icon: Inbox, tone: "waiting", title: "Too large to check", text };
  }
  if (report.status === "pending" && !stored) {
    const text =
      "In a course, the staff mark this sort of answer. Compare yours with the solution.";
    return { icon: Inbox, tone: "waiting", title: "Check it yourself", text };
  }
  if (report.status === "pending" && stored) {
    const text = report.awaitsStaff
      ? "Your answer is stored, and the staff will mark it."
      : "Your answer is stored. The verdict will appear here; you need not wait for it.";
    return { icon: Clock, tone: "waiting", title: "Received", text };
  }
  if (report.correct === null) {
    const text = "Your answer is stored. Marks are shown once they are released.";
    return { icon: Inbox, tone: "waiting", title: "Received", text };
  }
  // Nine out of ten for a proof is a mark, and no call to try again.
  if (stored && report.markedByStaff && !report.correct) {
    return { icon: UserCheck, tone: "waiting", title: "Marked by the staff" };
  }
  return report.correct
    ? { icon: CircleCheck, tone: "right", title: "Correct" }
    : { icon: CircleX, tone: "wrong", title: "Not right yet" };
}

const TO_MARK: Headline = { icon: Clock, tone: "waiting", title: "To be marked" };

interface VerdictCardProps {
  report: AnyReport;
  /** The reader is the one who has to mark it. */
  toMark?: boolean;
  label?: string;
  /** The answer in the editor is no longer the one that was judged. */
  outdated?: boolean;
  note?: Note;
  onNote?: (note: Note) => void;
  /** It lies in a panel, and needs no frame of its own. */
  flush?: boolean;
  /** The controls of a counterexample that plays elsewhere. */
  player?: ReactNode;
  /** The answer with its evidence, such as the counterexample playing. */
  children?: ReactNode;
}

export function VerdictCard(props: VerdictCardProps): ReactNode {
  const { report, label = "Verdict", outdated, note, onNote, children } = props;
  const {
    icon: Icon,
    tone,
    title,
    text,
  } = props.toMark && report.status === "pending" ? TO_MARK : headlineOf(report);
  const { summary, diagnosis, repair, scoring, rubric } = report.feedback;
  return (
    <section
      aria-label={label}
      className={classNames(styles.verdict, styles[tone], props.flush && styles.flush)}
    >
      <div className={styles.head}>
        <Icon />
        <h2>{title}</h2>
        {report.score !== null && (
          <span className={styles.score}>
            {"id" in report ? pointsText(report) : scorePercent(report.score)}
          </span>
        )}
      </div>
      <div className={styles.body}>
        {outdated && (
          <Hint>
            {"id" in report && report.sentBy
              ? `This is about the answer that ${report.sentBy} sent, not your draft.`
              : "You have changed your answer since this verdict."}
          </Hint>
        )}
        {(text ?? summary) && (
          <p className={styles.summary}>
            <Sentence text={text ?? summary ?? ""} />
          </p>
        )}
        <AuthorsComment text={report.feedback.comment} />
        {rubric && <RubricTable label="How it was marked" rows={rubric} />}
        {"id" in report && report.comment && (
          <div>
            <h3>From the staff</h3>
            <Prose text={report.comment} compact />
          </div>
        )}
        {props.player}
        <NoteList title="What went wrong" notes={diagnosis} chosen={note} onChoose={onNote} />
        {children}
        <NoteList title="How to fix it" notes={repair} chosen={note} onChoose={onNote} folded />
        {scoring && !report.correct && (
          <details>
            <summary>How this is scored</summary>
            <Hint>
              <Sentence text={scoring} />{" "}
              <HelpLink topic="students/scores">More on scores</HelpLink>
            </Hint>
          </details>
        )}
      </div>
    </section>
  );
}
