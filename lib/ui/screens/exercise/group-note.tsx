import type { ReactNode } from "react";
import type { Standing } from "../../../server/work/submissions/standing";
import { listed } from "../../../text/wording";
import { Callout } from "../../primitives/callout";
import { Link } from "../../primitives/link";

/** For whom an answer counts, in group work. */
export function GroupNote({
  standing: { group, phase },
  assignmentPath,
}: {
  standing: Standing;
  assignmentPath: string;
}): ReactNode {
  if (group === undefined || phase === "closed") return null;
  if (group && group.others.length > 0) {
    return (
      <Callout>
        What you submit also counts for {listed(group.others)}, and you share the attempts.
      </Callout>
    );
  }
  return (
    <Callout
      tone="warning"
      title={group ? "Nobody else is in your group" : "You are not in a group"}
    >
      <p>
        What you submit now counts for you alone.{" "}
        <Link href={assignmentPath}>See about your group</Link> first.
      </p>
    </Callout>
  );
}
