import { Eye } from "lucide-react";
import type { ReactNode } from "react";
import type { Listing } from "../../../../server/problems/list-problems";
import { Button } from "../../../primitives/button";
import { Link } from "../../../primitives/link";
import { RowText } from "../row-list";
import styles from "./browse.module.css";

interface ProblemRowProps {
  problem: Listing;
  /** Without it the title ticks the box, so that choosing never leaves the page. */
  href?: string;
  chosen: boolean;
  onToggle: () => void;
  onPreview: () => void;
}

export function ProblemRow({
  problem,
  href,
  chosen,
  onToggle,
  onPreview,
}: ProblemRowProps): ReactNode {
  const { address, title, task, topic, difficulty, usedIn } = problem;
  const use = usedIn.length > 0 && `in ${usedIn.map((assignment) => assignment.title).join(", ")}`;
  // The built-in course names its assignments after the topics.
  const repeated = usedIn.some((assignment) => assignment.title === topic);
  return (
    <li>
      <label className={styles.box}>
        <input
          type="checkbox"
          id={address}
          aria-label={title}
          checked={chosen}
          onChange={onToggle}
        />
      </label>
      <RowText
        title={href ? <Link href={href}>{title}</Link> : <label htmlFor={address}>{title}</label>}
      >
        {[task, !repeated && topic, difficulty, use].filter(Boolean).join(" · ")}
      </RowText>
      <Button
        variant="quiet"
        size="icon"
        aria-label={`Preview ${title}`}
        title="Preview"
        onClick={onPreview}
      >
        <Eye />
      </Button>
    </li>
  );
}
