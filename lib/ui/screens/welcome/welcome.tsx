import { ArrowRight } from "lucide-react";
import type { ReactNode } from "react";
import type { ProblemListing } from "../../../server/problems/library";
import { practicePage, practiceProblemPage, signInPage } from "../../../text/addresses";
import { buttonClass } from "../../primitives/button";
import { Card } from "../../primitives/card";
import { Link } from "../../primitives/link";
import { LinkList } from "../../primitives/link-list";
import { Page } from "../../primitives/page";
import { Hint, Row } from "../../primitives/stack";
import { FeedbackExample } from "./feedback-example";
import styles from "./welcome.module.css";

const POINTS = {
  "For students":
    "Draw a machine or type an answer, and run words on it step by step. When it is wrong, you see a word that shows why.",
  "For instructors":
    "Set homework and timed quizzes from the built-in problems or your own. See which mistakes the class shares, and send the grades to your LMS.",
  "For the whole course":
    "Finite automata, regular expressions, grammars, pushdown automata, Turing machines and proofs, in the notation of your textbook.",
};

/** The first page, for a visitor who is not signed in. */
export function Welcome({ problems }: { problems: readonly ProblemListing[] }): ReactNode {
  const [first] = problems;
  return (
    <Page>
      <div className={styles.hero}>
        <div className={styles.pitch}>
          <h1>Learn automata theory by building machines</h1>
          <p className={styles.lead}>
            Statecraft has exercises for a first course in the theory of computation. It checks your
            answer at once, and shows where it goes wrong.
          </p>
          <Row>
            <Link href={signInPage()} className={buttonClass({ variant: "primary" })}>
              Sign in to your course
            </Link>
            {first && (
              <Link href={practiceProblemPage(first.slug)} className={buttonClass()}>
                Try a problem <ArrowRight />
              </Link>
            )}
          </Row>
          <Hint>New to a course? Your instructor has a link that lets you in.</Hint>
        </div>
        <FeedbackExample />
      </div>
      <div className={styles.points}>
        {Object.entries(POINTS).map(([title, text]) => (
          <div key={title}>
            <h2>{title}</h2>
            <p>{text}</p>
          </div>
        ))}
      </div>
      {first && (
        <Card
          title="Try one without an account"
          actions={<Link href={practicePage()}>All practice problems</Link>}
          flush
        >
          <LinkList
            rows={problems.map(({ slug, title, task }) => ({
              href: practiceProblemPage(slug),
              title,
              detail: task,
            }))}
          />
        </Card>
      )}
    </Page>
  );
}
