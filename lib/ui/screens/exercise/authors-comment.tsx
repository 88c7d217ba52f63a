import type { ReactNode } from "react";
import { Prose } from "../../primitives/prose";

/** What the problem's author wrote about this very mistake, if it is a known one. */
export function AuthorsComment({ text }: { text?: string }): ReactNode {
  if (!text) return null;
  return (
    <div>
      <h3>About this mistake</h3>
      <Prose text={text} compact />
    </div>
  );
}
