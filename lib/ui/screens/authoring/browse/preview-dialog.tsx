import { Suspense, useEffect, useState, type ReactNode } from "react";
import type { Listing } from "../../../../server/problems/list-problems";
import type { Question } from "../../../../server/work/items/question";
import { trialQuery, trialRoute } from "../../../../text/addresses";
import { callApi, type Reply } from "../../../primitives/api";
import { TaskCard } from "../../exercise/task-card";
import { WithKind } from "../../../kinds/with-kind";
import { Prose } from "../../../primitives/prose";
import { Callout } from "../../../primitives/callout";
import { Dialog } from "../../../primitives/dialog";
import { Hint } from "../../../primitives/stack";

interface PreviewProps {
  courseId: string;
  problem: Listing;
  onClose: () => void;
}

/** The problem as students are shown it. */
export function PreviewDialog({ courseId, problem, onClose }: PreviewProps): ReactNode {
  const [reply, setReply] = useState<Reply<Question>>();
  const path = `${trialRoute(courseId)}?${trialQuery(problem.address, 0)}`;
  useEffect(() => void callApi<Question>(path).then(setReply), [path]);
  const loading = <Hint>Loading…</Hint>;
  return (
    <Dialog title={reply?.ok ? reply.value.title : problem.title} onClose={onClose}>
      {!reply && loading}
      {reply?.ok === false && <Callout tone="danger" role="alert" title={reply.message} />}
      {reply?.ok && (
        <Suspense fallback={loading}>
          <WithKind kind={problem.kind}>
            <TaskCard question={reply.value} statement={<Prose text={reply.value.statement} />} />
          </WithKind>
        </Suspense>
      )}
    </Dialog>
  );
}
