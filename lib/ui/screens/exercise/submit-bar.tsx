import { Send } from "lucide-react";
import type { ReactNode } from "react";
import { DraftStatus } from "../../drafts/draft-status";
import type { DraftState } from "../../drafts/draft-sync";
import { Button } from "../../primitives/button";
import { headlineOf, type AnyReport } from "./verdict-card";
import styles from "./workbench.module.css";

export interface SubmitConditions {
  /** The draft never leaves the browser. */
  localOnly?: boolean;
  /** What submitting now would cost, or why it is not possible. */
  terms?: ReactNode;
  blocked?: boolean;
}

interface SubmitBarProps extends SubmitConditions {
  draft: DraftState;
  busy: boolean;
  /** A verdict that has just come, for a screen reader to say. */
  news?: AnyReport;
  onSubmit: () => void;
}

export function SubmitBar(props: SubmitBarProps): ReactNode {
  const { draft, localOnly = false, terms, blocked, busy, news, onSubmit } = props;
  return (
    <>
      <div className={styles.terms}>
        <p>{busy ? "Sending your answer…" : terms}</p>
        <DraftStatus {...{ draft, localOnly }} />
      </div>
      <Button variant="primary" disabled={blocked} aria-disabled={busy} onClick={onSubmit}>
        <Send /> Submit
      </Button>
      <p role="status" className="visually-hidden">
        {news &&
          !busy &&
          `${headlineOf(news).title}. ${news.feedback.summary?.replaceAll("`", "") ?? ""}`}
      </p>
    </>
  );
}
