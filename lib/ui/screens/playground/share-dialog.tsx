import { Copy } from "lucide-react";
import { useEffect, useState, type ReactNode } from "react";
import { Button } from "../../primitives/button";
import { Callout } from "../../primitives/callout";
import { Dialog } from "../../primitives/dialog";
import { TextField } from "../../primitives/field";
import { Row, Stack } from "../../primitives/stack";
import type { Obstacle } from "../../machines/simulator/subject";
import { writeFragment } from "./link";
import type { Work } from "./work";

function Address({ link }: { link: string }): ReactNode {
  const [said, setSaid] = useState("");
  // There is no clipboard on a site without HTTPS, and a browser may refuse it anywhere.
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(link);
      setSaid("Copied.");
    } catch {
      setSaid("The browser did not allow it. Select the link and copy it yourself.");
    }
  };
  return (
    <Stack>
      <TextField
        code
        readOnly
        label="Link"
        hint="The link itself holds A, B and the notation as they are now. Nothing is stored on the site."
        value={link}
        onFocus={(event) => event.target.select()}
      />
      <Row gap={3}>
        <Button variant="primary" onClick={() => void copy()}>
          <Copy /> Copy the link
        </Button>
        <p role="status">{said}</p>
      </Row>
    </Stack>
  );
}

export function ShareDialog({ work, onClose }: { work: Work; onClose: () => void }): ReactNode {
  const [fragment, setFragment] = useState<string | Obstacle>();
  useEffect(() => void writeFragment(work).then(setFragment), [work]);
  return (
    <Dialog title="Share this work" onClose={onClose}>
      {typeof fragment === "string" && (
        <Address link={`${location.origin}${location.pathname}#${fragment}`} />
      )}
      {typeof fragment === "object" && (
        <Callout tone="warning" role="alert" title="This work does not fit in a link.">
          {fragment.obstacle}
        </Callout>
      )}
    </Dialog>
  );
}
