import type { ReactNode } from "react";
import { Button } from "../primitives/button";
import { Callout } from "../primitives/callout";
import { Row, Stack } from "../primitives/stack";
import type { DraftControls } from "./use-draft";

interface RivalChoiceProps {
  draft: DraftControls;
  rival: DraftControls["rivals"][number];
}

export function RivalChoice({ draft, rival }: RivalChoiceProps): ReactNode {
  return (
    <Row>
      <Button onClick={() => draft.sync.settle(rival, draft.answer)}>Keep this one</Button>
      <Button onClick={() => draft.sync.settle(rival, rival.answer)}>Use the other one</Button>
    </Row>
  );
}

interface RivalNoticeProps {
  draft: DraftControls;
  preview: (answer: unknown) => ReactNode;
}

export function RivalNotice({ draft, preview }: RivalNoticeProps): ReactNode {
  const [rival] = draft.rivals;
  if (!rival) return null;
  return (
    <Callout
      tone="warning"
      title="This answer was also changed in another tab or on another device"
    >
      <Stack gap={3}>
        <p>Nothing has been overwritten. Choose the draft to go on with.</p>
        <details>
          <summary>See the other draft</summary>
          {preview(rival.answer)}
        </details>
        <RivalChoice draft={draft} rival={rival} />
      </Stack>
    </Callout>
  );
}
