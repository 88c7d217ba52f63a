import { useState, type ReactNode } from "react";
import type { DraftControls } from "../../drafts/use-draft";
import { Button } from "../../primitives/button";
import { Callout } from "../../primitives/callout";
import { Row } from "../../primitives/stack";
import { answerText } from "./answer-text";
import { goToAnswer } from "./workbench";

interface Restorer {
  readonly restore: (answer: unknown) => void;
  /** For the top of the answer. */
  readonly notice: ReactNode;
}

function Offer(props: { title: string; label: string; onTake: () => void }): ReactNode {
  return (
    <Callout title={props.title}>
      <Row>
        <Button size="small" onClick={props.onTake}>
          {props.label}
        </Button>
      </Row>
    </Callout>
  );
}

/** Puts an attempt in place of the draft. Most editors have no Undo, so the draft is offered back. */
export function useRestore(
  draft: DraftControls,
  last?: { answer: unknown; report: { sentBy?: string | null } },
): Restorer {
  const [swap, setSwap] = useState<{ before: unknown; after: unknown }>();
  const isUnedited = swap !== undefined && answerText(swap.after) === answerText(draft.answer);
  function put(answer: unknown): void {
    draft.sync.change(answer);
    goToAnswer();
  }
  function restore(after: unknown): void {
    const before = isUnedited ? swap.before : draft.answer;
    setSwap(before && answerText(before) !== answerText(after) ? { before, after } : undefined);
    put(after);
  }
  const notice = isUnedited ? (
    <Offer
      title="An attempt has replaced your draft"
      label="Bring my draft back"
      onTake={() => put(swap.before)}
    />
  ) : (
    !draft.answer &&
    last?.answer !== undefined &&
    last.report.sentBy && (
      <Offer
        title={`${last.report.sentBy} has submitted an answer for your group`}
        label="Continue from it"
        onTake={() => put(last.answer)}
      />
    )
  );
  return { restore, notice };
}
