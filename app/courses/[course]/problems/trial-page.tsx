import { Download, Shuffle } from "lucide-react";
import type { ReactNode } from "react";
import type { Trial, TrialQuestion } from "@/lib/server/work/practice/trial";
import { problemExportRoute, trialQuery, trialRoute } from "@/lib/text/addresses";
import { PracticeExercise } from "@/lib/ui/screens/exercise/practice-exercise";
import type { Head } from "@/lib/ui/screens/exercise/frame/screen";
import { WithKind } from "@/lib/ui/kinds/with-kind";
import { buttonClass } from "@/lib/ui/primitives/button";
import { Markdown } from "@/lib/ui/primitives/markdown";
import { Link } from "@/lib/ui/primitives/link";
import { Hint } from "@/lib/ui/primitives/stack";

interface TrialPageProps extends Head {
  lead: string;
  courseId: string;
  trial: Trial;
  question: TrialQuestion;
  /** The rest of the page's own query, which another variant keeps. */
  query?: Record<string, string>;
  above?: ReactNode;
  children?: ReactNode;
}

/** A problem as students meet it, with every level of feedback. */
export function TrialPage(props: TrialPageProps): ReactNode {
  const { courseId, trial, question, trail, lead } = props;
  const next = new URLSearchParams({ ...props.query, variant: String(trial.seed + 1) });
  // With the fingerprint, an answer to the problem as it was before an edit does not come back.
  const query = `${trialQuery(trial.address, trial.seed)}&view=${question.fingerprint}`;
  return (
    <WithKind kind={question.kind} key={query}>
      <PracticeExercise
        actions={
          <>
            {question.hasVariants && (
              <Link href={`?${next.toString()}`} className={buttonClass()}>
                <Shuffle /> Another variant
              </Link>
            )}
            {!trial.address.startsWith("draft:") && (
              <a
                href={problemExportRoute(courseId, [trial.address])}
                download
                className={buttonClass()}
              >
                <Download /> Export
              </a>
            )}
            {props.actions}
          </>
        }
        {...{ query, question, trail }}
        notices={
          <>
            <Hint>{lead}</Hint>
            {props.above}
          </>
        }
        appendix={props.children}
        api={trialRoute(courseId)}
        statement={<Markdown text={question.statement} />}
      />
    </WithKind>
  );
}
