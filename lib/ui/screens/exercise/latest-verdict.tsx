import { ArrowRight, Play } from "lucide-react";
import type { ReactNode } from "react";
import type { Note } from "../../../exercises/feedback";
import type { Question } from "../../../server/work/items/question";
import { useKind } from "../../kind-parts/task/kind-ui";
import { Button, buttonClass } from "../../primitives/button";
import { Link } from "../../primitives/link";
import { Row } from "../../primitives/stack";
import { headlineOf, VerdictCard, type AnyReport } from "./verdict-card";
import styles from "./workbench.module.css";

export interface Onward {
  href: string;
  label: string;
}

interface LatestVerdictProps {
  question: Question;
  answer: unknown;
  report: AnyReport;
  outdated: boolean;
  note?: Note;
  onNote: (note: Note) => void;
  onward?: Onward;
  /** Where the answer form's `InVerdict` goes, if that is here. */
  slot?: ReactNode;
  onWatch: () => void;
}

/** The verdict beside the answer. Give it a `key`, so that each new one fades in and plays. */
export function LatestVerdict(props: LatestVerdictProps): ReactNode {
  const { question, answer, report, outdated, note, onward } = props;
  const { form, Evidence } = useKind();
  const { view, notation } = question;
  const hasEvidence =
    Evidence && report.correct === false && form.answerSchema.safeParse(answer).success;
  return (
    <div className={styles.verdict}>
      <VerdictCard
        flush
        {...{ report, outdated, note }}
        onNote={outdated && !hasEvidence ? undefined : props.onNote}
        player={
          props.slot ?? (
            <div className={styles.watch}>
              <Button onClick={props.onWatch}>
                <Play /> Watch it on your answer
              </Button>
            </div>
          )
        }
      >
        {hasEvidence && (
          <Evidence {...{ view, notation, note, answer }} feedback={report.feedback} />
        )}
        {onward && headlineOf(report).tone !== "wrong" && report.status !== "limit" && (
          <Row>
            <Link href={onward.href} className={buttonClass()}>
              {onward.label} <ArrowRight />
            </Link>
          </Row>
        )}
      </VerdictCard>
    </div>
  );
}
