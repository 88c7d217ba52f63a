import { useState, type ReactNode } from "react";
import { lmsRosterRoute } from "../../../../text/addresses";
import { callApi } from "../../../primitives/api";
import { Button } from "../../../primitives/button";
import { Callout } from "../../../primitives/callout";
import { Card } from "../../../primitives/card";
import { Hint, Row } from "../../../primitives/stack";

interface Props {
  courseId: string;
  lms: string;
  onChoose: (name: string, file: Blob) => void;
}

/** The LMS's list becomes a file, so that what is imported is exactly what was previewed. */
export function LmsRosterCard({ courseId, lms, onChoose }: Props): ReactNode {
  const [state, setState] = useState<{ busy?: true; error?: string }>({});

  async function fetchRoster(): Promise<void> {
    setState({ busy: true });
    // As a file it has no time limit, and a large class comes in many pages.
    const call = { method: "POST", file: new Blob() } as const;
    const reply = await callApi<{ csv: string }>(lmsRosterRoute(courseId), call);
    setState(reply.ok ? {} : { error: reply.message });
    if (reply.ok) onChoose(`The roster of ${lms}`, new Blob([reply.value.csv]));
  }

  return (
    <Card title={`From ${lms}`}>
      {state.error && (
        <Callout tone="danger" role="alert">
          {state.error}
        </Callout>
      )}
      <Row gap={3}>
        <Button variant="primary" disabled={state.busy} onClick={() => void fetchRoster()}>
          {state.busy ? "Fetching…" : "Fetch the roster"}
        </Button>
        <Hint>Students get in by the LMS’s links, whether or not you import them first.</Hint>
      </Row>
    </Card>
  );
}
