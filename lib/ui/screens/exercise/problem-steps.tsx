import { Check } from "lucide-react";
import type { ReactNode } from "react";
import { progressOf } from "../../../policy/progress";
import type { Step } from "../../../server/work/exercise/steps";
import type { Standing } from "../../../server/work/submissions/standing";
import { itemPage } from "../../../text/addresses";
import { Link } from "../../primitives/link";
import styles from "./problem-steps.module.css";

const WORDS = { open: "not submitted", submitted: "submitted", correct: "correct" };

/** The page's own problem follows its standing, which is newer than the list. */
export function withStanding(steps: readonly Step[], id: string, standing: Standing): Step[] {
  const inTime = standing.attempts.filter(({ tooLate }) => !tooLate);
  const verdicts = inTime.map(({ correct }) => correct).reverse();
  const state = progressOf(verdicts, standing.countedAttempt);
  return steps.map((step) => (step.id === id ? { ...step, state } : step));
}

interface ProblemStepsProps {
  courseId: string;
  steps: readonly Step[];
  currentId: string;
}

/** The problems of the assignment, each with how far the student has got. */
export function ProblemSteps({ courseId, steps, currentId }: ProblemStepsProps): ReactNode {
  if (steps.length < 2) return null;
  const correct = steps.filter(({ state }) => state === "correct").length;
  const sent = steps.filter(({ state }) => state !== "open").length;
  return (
    <nav aria-label="Progress" className={styles.steps}>
      {steps.map(({ id, title, state }, index) => {
        const label = `Problem ${index + 1}, ${WORDS[state]}: ${title}`;
        return (
          <Link
            key={id}
            href={itemPage(courseId, id)}
            className={styles[state]}
            title={label}
            aria-label={label}
            aria-current={id === currentId ? "page" : undefined}
          >
            {index + 1}
            {state === "correct" && <Check />}
          </Link>
        );
      })}
      <span>
        {/* Where marks are hidden, nothing is known to be correct. */}
        {correct || sent} of {steps.length} {correct > 0 ? "correct" : "submitted"}
      </span>
    </nav>
  );
}
