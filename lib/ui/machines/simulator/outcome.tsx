import { Check, X } from "lucide-react";
import type { ReactNode } from "react";
import { Badge } from "../../primitives/badge";

/** Not green and red: rejecting a word is as often right as accepting it. */
export function Outcome({ accepted }: { accepted: boolean }): ReactNode {
  return (
    <Badge tone={accepted ? "accent" : "neutral"}>
      {accepted ? <Check /> : <X />} {accepted ? "Accepted" : "Rejected"}
    </Badge>
  );
}
