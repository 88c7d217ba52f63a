import { Check, CornerDownRight, X } from "lucide-react";
import type { ReactNode } from "react";
import type { CellMark } from "../../../exercises/feedback";
import styles from "./cell.module.css";

type CellVerdict = CellMark["mark"];

export const MARKS = {
  right: { Icon: Check, text: "Right" },
  wrong: { Icon: X, text: "Not right" },
  follows: { Icon: CornerDownRight, text: "Follows from an earlier slip" },
} as const;

/** Says in words what the icons in use mean. */
export function Legend({ marks }: { marks: readonly CellVerdict[] }): ReactNode {
  const used = Object.entries(MARKS).filter(([mark]) => marks.includes(mark as CellVerdict));
  if (used.length === 0) return null;
  return (
    <ul className={styles.legend} aria-label="What the marks mean">
      {used.map(([mark, { Icon, text }]) => (
        <li key={mark} data-mark={mark}>
          <Icon /> {text}
        </li>
      ))}
    </ul>
  );
}
