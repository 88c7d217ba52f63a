import type { ReactNode } from "react";
import type { Work } from "../../../../server/problems/problem-drafts";
import { RivalChoice } from "../../../drafts/rival-notice";
import type { DraftControls } from "../../../drafts/use-draft";
import { Button } from "../../../primitives/button";
import { Callout } from "../../../primitives/callout";
import { Row, Stack } from "../../../primitives/stack";

interface OvertakenProps {
  number: number;
  author: string | null;
  href: string;
  onGoOn: () => void;
}

export function OvertakenNotice({ number, author, href, onGoOn }: OvertakenProps): ReactNode {
  return (
    <Callout
      tone="warning"
      role="alert"
      title={`${author ?? "Somebody"} saved revision ${number} after you began`}
    >
      <Stack gap={2}>
        <p>
          Your draft does not have those changes.{" "}
          <a href={href} target="_blank" rel="noreferrer">
            See revision {number} in a new tab
          </a>
          , then go on with yours or discard it. Revision {number} stays in the history either way.
        </p>
        <Row>
          <Button onClick={onGoOn}>Go on with mine</Button>
        </Row>
      </Stack>
    </Callout>
  );
}

export function OtherTabNotice({ draft }: { draft: DraftControls }): ReactNode {
  const [rival] = draft.rivals;
  if (!rival) return null;
  const { title } = (rival.answer as Work).problem;
  return (
    <Callout
      tone="warning"
      role="alert"
      title="You also changed this draft in another tab or on another device"
    >
      <Stack gap={2}>
        <p>Nothing has been overwritten. The other draft has the title “{title}”.</p>
        <RivalChoice draft={draft} rival={rival} />
      </Stack>
    </Callout>
  );
}
