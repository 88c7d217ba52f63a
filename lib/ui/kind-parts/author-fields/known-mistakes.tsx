import type { ReactNode } from "react";
import { BEST_MISTAKE_SCORE } from "../../../exercises/known-mistakes/schema";
import { Card } from "../../primitives/card";
import { Hint } from "../../primitives/stack";
import { Optional } from "./choices";
import { MarkdownAt } from "./markdown-field";
import type { Path } from "./paths";
import { Rows } from "./rows";
import { NumberAt } from "./simple-fields";

interface KnownMistakesProps {
  /** The language that a new mistake starts from. */
  blank: unknown;
  /** The kind's field for a language. */
  children: (path: Path, label: string) => ReactNode;
}

export function KnownMistakes({ blank, children }: KnownMistakesProps): ReactNode {
  const first = { language: blank, comment: "" };
  return (
    <Card title="Known mistakes">
      <Optional
        field="knownMistakes"
        label="Comment on wrong answers that I expect"
        first={[first]}
      >
        <Hint>
          A student whose answer has exactly one of these languages gets your comment at once,
          however the answer is drawn or written. You can also add them from Insight.
        </Hint>
        <Rows path={["knownMistakes"]} noun="mistake" blank={first}>
          {(path, number) => (
            <>
              {children([...path, "language"], `Wrong language ${number}`)}
              <MarkdownAt path={[...path, "comment"]} label={`Comment on mistake ${number}`} />
              <NumberAt
                path={[...path, "score"]}
                percent
                max={100 * BEST_MISTAKE_SCORE}
                label={`Score for mistake ${number} (%)`}
                hint="Leave it empty for the usual partial credit."
              />
            </>
          )}
        </Rows>
      </Optional>
    </Card>
  );
}
